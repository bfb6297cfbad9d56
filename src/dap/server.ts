// `cy2js dap`: the debug adapter protocol, over standard streams.
import { basename, resolve } from "node:path";
import * as dap from "@vscode/debugadapter";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import type { LanguageName } from "../api.js";
import { attempt } from "../cli/failure.js";
import { formatDiagnostic } from "../source/render.js";
import { Breakpoints, type Wish } from "./breakpoints.js";
import { Debuggee, type Launch, type Terminal } from "./debuggee.js";
import { compileProgram, type Place, type Program } from "./program.js";
import { type Frame, type Halt, type Motion, Stepper } from "./stepper.js";
import { Variables } from "./variables.js";

interface LaunchArguments extends Protocol.LaunchRequestArguments, Partial<Launch> {
  program?: string;
  args?: string[];
  lang?: LanguageName;
  stopOnEntry?: boolean;
  console?: "internalConsole" | "integratedTerminal" | "externalTerminal";
}

/** A program that has been launched. */
interface Run {
  settings: LaunchArguments;
  program: Program;
  breakpoints: Breakpoints;
  stepper: Stepper;
  variables: Variables;
}

const THREAD = 1;
const ERRORS = "errors";
const LONGEST_TERMINAL_START_MS = 120_000;

const CAPABILITIES: Protocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsBreakpointLocationsRequest: true,
  supportsEvaluateForHovers: true,
  supportsSetVariable: true,
  supportsExceptionInfoRequest: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: [{ filter: ERRORS, label: "Errors", default: true }],
};

class Adapter extends dap.DebugSession {
  private readonly debuggee = new Debuggee();
  private client: Protocol.InitializeRequestArguments | undefined;
  private run: Run | undefined;
  private halt: Halt | undefined;
  /** Breakpoints that came before the launch. */
  private readonly early = new Map<string, Wish[]>();
  private lastBreakpoint = 0;
  private pausesOnErrors = true;
  private isConfigured = false;
  private queue: Promise<unknown> = Promise.resolve();

  /** What each request does. Its result is the body of the response, and what it throws is the message. */
  private readonly handlers: Record<string, (args: never) => unknown> = {
    initialize: (args: Protocol.InitializeRequestArguments) => {
      this.client = args;
      setImmediate(() => this.sendEvent(new dap.InitializedEvent()));
      return CAPABILITIES;
    },
    launch: (args: LaunchArguments) => this.launch(args),
    configurationDone: () => {
      this.isConfigured = true;
      return this.startIfReady();
    },
    setBreakpoints: (args: Protocol.SetBreakpointsArguments) => this.setBreakpoints(args),
    breakpointLocations: ({ source, line, endLine = line }: Protocol.BreakpointLocationsArguments) => {
      const stops = this.run?.program.dialect ? this.run.program.stopsIn(source.path ?? "") : [];
      const places = stops
        .map((stop) => this.toClient(stop))
        .filter((at) => at.line >= line && at.line <= endLine);
      return { breakpoints: [...new Map(places.map((at) => [`${at.line}:${at.column}`, at])).values()] };
    },
    setExceptionBreakpoints: ({ filters }: Protocol.SetExceptionBreakpointsArguments) => {
      this.pausesOnErrors = filters.length > 0;
      return this.applyErrorPauses();
    },
    threads: () => ({ threads: [new dap.Thread(THREAD, "main")] }),
    continue: () => this.go("resume"),
    next: () => this.go("stepOver"),
    stepIn: () => this.go("stepInto"),
    stepOut: () => this.go("stepOut"),
    pause: () => this.launched.stepper.pause(),
    stackTrace: ({ startFrame = 0, levels }: Protocol.StackTraceArguments) => {
      const { frames } = this.launched.stepper;
      const stackFrames = frames
        .slice(startFrame, levels ? startFrame + levels : undefined)
        .map((frame, index) => ({
          id: startFrame + index + 1,
          name: frame.name,
          source: this.sourceOf(frame.path),
          ...this.toClient(frame),
        }));
      return { stackFrames, totalFrames: frames.length };
    },
    scopes: async ({ frameId }: Protocol.ScopesArguments) => ({
      scopes: await this.launched.variables.scopes(this.frame(frameId)),
    }),
    variables: async (args: Protocol.VariablesArguments) => ({
      variables: await this.launched.variables.entries(args),
    }),
    evaluate: (args: Protocol.EvaluateArguments) =>
      this.launched.variables.evaluate(this.frame(args.frameId), args),
    setVariable: (args: Protocol.SetVariableArguments) => this.launched.variables.assign(args),
    exceptionInfo: () => ({ exceptionId: "error", description: this.halt?.text, breakMode: "unhandled" }),
  };

  constructor() {
    super();
    this.debuggee.on("output", (category, text) => this.sendEvent(new dap.OutputEvent(text, category)));
    this.debuggee.on("ended", (exitCode) => {
      if (exitCode !== undefined) this.sendEvent(new dap.ExitedEvent(exitCode));
      this.sendEvent(new dap.TerminatedEvent());
    });
  }

  /** Requests are answered in their order, but for those that end the program, which nothing may hold up. */
  protected override dispatchRequest({ seq, command, arguments: args = {} }: Protocol.Request): void {
    const response: Protocol.Response = {
      seq: 0,
      type: "response",
      request_seq: seq,
      command,
      success: true,
    };
    if (command === "terminate" || command === "disconnect") {
      this.debuggee.kill();
      this.sendResponse(response);
      if (command === "disconnect") this.shutdown();
      return;
    }
    this.queue = this.queue.then(async () => {
      try {
        if (!Object.hasOwn(this.handlers, command)) throw new Error(`cy2js dap has no request "${command}"`);
        this.sendResponse({ ...response, body: await this.handlers[command](args as never) });
      } catch (error) {
        const { message } = error as Error;
        const details = {
          id: 1,
          format: "{message}",
          variables: { message },
          showUser: command === "launch" || command === "setVariable",
        };
        this.sendResponse({ ...response, success: false, message, body: { error: details } });
      }
    });
  }

  private get launched(): Run {
    if (!this.run) throw new Error("no program has been launched");
    return this.run;
  }

  private frame(id = 1): Frame {
    const frame = this.launched.stepper.frames[id - 1];
    if (!frame) throw new Error("the program is not paused there");
    return frame;
  }

  private toClient({ line, column }: Pick<Place, "line" | "column">): { line: number; column: number } {
    return {
      line: line - Number(this.client?.linesStartAt1 === false),
      column: column - Number(this.client?.columnsStartAt1 === false),
    };
  }

  private sourceOf(path: string): Protocol.Source {
    return { name: basename(path), path };
  }

  private tell(text: string, category: string, place?: Place): void {
    const source = place && { source: this.sourceOf(place.path), ...this.toClient(place) };
    this.sendEvent(new dap.Event("output", { category, output: text, ...source }));
  }

  private terminal({ console, program = "" }: LaunchArguments): Terminal | undefined {
    if (console !== "integratedTerminal" && console !== "externalTerminal") return undefined;
    if (!this.client?.supportsRunInTerminalRequest)
      throw new Error("this editor cannot run a program in a terminal");
    const kind = console === "externalTerminal" ? "external" : "integrated";
    return (args, launch) =>
      new Promise((done, fail) =>
        this.runInTerminalRequest(
          { kind, title: basename(program), args, ...launch },
          LONGEST_TERMINAL_START_MS,
          ({ success, message }) =>
            success ? done() : fail(new Error(`the terminal did not start: ${message}`)),
        ),
      );
  }

  private async compile({ program: path, cwd = ".", lang }: LaunchArguments): Promise<Program> {
    if (typeof path !== "string" || path === "" || path === "-")
      throw new Error('launch needs "program": the path of the file to debug');
    attempt(`work in ${cwd}`, () => process.chdir(cwd));
    const { program, diagnostics } = await compileProgram(path, lang);
    for (const diagnostic of diagnostics) {
      const { file, start } = diagnostic.span;
      this.tell(formatDiagnostic(diagnostic), diagnostic.severity === "error" ? "stderr" : "console", {
        path: resolve(file),
        ...start,
      });
    }
    const error = diagnostics.find(({ severity }) => severity === "error");
    if (!program) throw new Error(error && formatDiagnostic(error).split("\n")[0]);
    return program;
  }

  private async launch(settings: LaunchArguments): Promise<void> {
    const { debuggee } = this;
    const { args = [], env = {} } = settings;
    if (this.run) throw new Error("a program has been launched already");
    if (!Array.isArray(args)) throw new Error('"args" must be a list of strings');
    const program = await this.compile(settings);
    await debuggee.launch(
      { code: program.code, args: args.map(String) },
      { cwd: process.cwd(), env },
      this.terminal(settings),
    );
    const breakpoints = new Breakpoints(program, debuggee);
    const stepper = new Stepper(program, debuggee, breakpoints, {
      halted: (halt) => this.halted(halt),
      tell: (text) => this.tell(`${text}\n`, "console"),
    });
    const variables = new Variables(program, debuggee, (text) => this.tell(text, "stdout"));
    await stepper.prepare();
    this.run = { settings, program, breakpoints, stepper, variables };
    for (const [path, wishes] of this.early) {
      for (const breakpoint of await this.bind(path, wishes))
        this.sendEvent(new dap.BreakpointEvent("changed", breakpoint));
    }
    await this.startIfReady();
  }

  private async startIfReady(): Promise<void> {
    if (!this.run || !this.isConfigured) return;
    const { settings, stepper } = this.run;
    await this.applyErrorPauses();
    if (settings.noDebug) await this.debuggee.post("Debugger.setSkipAllPauses", { skip: true });
    else if (settings.stopOnEntry) await stepper.stopOnEntry();
    this.debuggee.start();
  }

  private async applyErrorPauses(): Promise<void> {
    if (this.run)
      await this.debuggee.post("Debugger.setPauseOnExceptions", {
        state: this.pausesOnErrors ? "uncaught" : "none",
      });
  }

  private async bind(path: string, wishes: Wish[]): Promise<Protocol.Breakpoint[]> {
    const bound = await this.launched.breakpoints.set(path, wishes);
    return bound.map((each) => {
      const { line, column } = this.toClient({ line: each.line ?? 1, column: each.column ?? 1 });
      // A column would make an editor draw a second marker inside the line.
      return {
        ...each,
        line,
        column: wishes.find(({ id }) => id === each.id)?.column === undefined ? undefined : column,
      };
    });
  }

  private async setBreakpoints({
    source,
    breakpoints = [],
  }: Protocol.SetBreakpointsArguments): Promise<object> {
    const first = this.toClient({ line: 1, column: 1 });
    const wishes = breakpoints.map(({ line, column, ...rest }) => ({
      ...rest,
      id: ++this.lastBreakpoint,
      line: line + 1 - first.line,
      column: column === undefined ? column : column + 1 - first.column,
    }));
    if (this.run) return { breakpoints: await this.bind(source.path ?? "", wishes) };
    this.early.set(source.path ?? "", wishes);
    return { breakpoints: wishes.map(({ id }) => ({ id, verified: false, reason: "pending" })) };
  }

  private async go(motion: Motion): Promise<object> {
    this.launched.variables.forget();
    await this.launched.stepper.go(motion);
    return { allThreadsContinued: true };
  }

  /** The response to a step must come before the stop that ends it. */
  private halted(halt: Halt): void {
    this.halt = halt;
    const body = { ...halt, description: halt.text, threadId: THREAD, allThreadsStopped: true };
    this.queue = this.queue.then(() => this.sendEvent(new dap.Event("stopped", body)));
  }
}

export function serve(): void {
  new Adapter().start(process.stdin, process.stdout);
}
