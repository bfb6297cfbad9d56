// A debugger that speaks the inspector protocol to a real node process, and thinks in source lines.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { SourceMap } from "node:module";
import { decode } from "@jridgewell/sourcemap-codec";
import { WebSocket } from "ws";
import { codeOf, ENV, inFolder } from "../support/process.js";
import { firstOnLine, inlineMap, mappingsOf } from "./mappings.js";

class Debugger {
  stdout = "";
  stderr = "";
  /** The JavaScript frames of the last pause, innermost first. */
  frames = [];
  /** The source lines of the breakpoints that caused the last pause. */
  hits = [];
  /** What was thrown, if that caused the last pause. */
  exception = undefined;
  #replies = new EventEmitter();
  #stops = on(this.#replies, "stop");
  #lastId = 0;
  #breakpoints = new Map();
  #scripts = new Map();
  #ignored = [];

  async attach(child) {
    this.closed = once(child, "close");
    child.stdout.on("data", (chunk) => (this.stdout += chunk));
    child.stderr.on("data", (chunk) => (this.stderr += chunk));
    while (!/ws:\S+\n/.test(this.stderr)) await once(child.stderr, "data");
    this.socket = new WebSocket(/ws:\S+/.exec(this.stderr)[0], { perMessageDeflate: false });
    this.socket.on("message", (text) => this.#receive(JSON.parse(text)));
    await once(this.socket, "open");
    await this.send("Debugger.enable");
    await this.send("NodeRuntime.notifyWhenWaitingForDisconnect", { enabled: true });
    await this.send("Runtime.runIfWaitingForDebugger");
    const [pause] = (await this.#stops.next()).value;
    await this.#load(pause.callFrames[0].location.scriptId);
  }

  /** Runs on until a script with an inline map is about to start, and turns to that one. */
  async untilMappedScript() {
    const instrumentation = "beforeScriptWithSourceMapExecution";
    await this.send("Debugger.setInstrumentationBreakpoint", { instrumentation });
    while (!this.map && (await this.go())) await this.#load(this.frames[0].location.scriptId);
  }

  #receive({ id, method, params, ...reply }) {
    if (id) this.#replies.emit(`reply ${id}`, reply);
    else if (method === "Debugger.scriptParsed") this.#scripts.set(params.scriptId, params);
    else if (method === "Debugger.paused") this.#replies.emit("stop", params);
    else if (method === "NodeRuntime.waitingForDisconnect") this.#replies.emit("stop", undefined);
  }

  /** The map is the one that the engine announces. */
  async #load(scriptId) {
    const comment = `${this.#scripts.get(scriptId).sourceMapURL}\n`;
    if (!comment.startsWith("data:")) return;
    this.scriptId = scriptId;
    const map = inlineMap(comment);
    this.map = new SourceMap(map);
    this.#ignored = map.ignoreList.map((index) => map.sources[index]);
    this.mappings = await mappingsOf(comment);
  }

  async send(method, params = {}) {
    const id = ++this.#lastId;
    this.socket.send(JSON.stringify({ id, method, params }));
    const [{ result, error }] = await once(this.#replies, `reply ${id}`);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** The source line of a location in the protocol's form, or undefined if it is unmapped or ignored. */
  lineOf({ scriptId, lineNumber, columnNumber }) {
    const entry = scriptId === this.scriptId && this.map.findEntry(lineNumber, columnNumber);
    const isShown = entry?.generatedLine === lineNumber && !this.#ignored.includes(entry.originalSource);
    return isShown ? entry.originalLine + 1 : undefined;
  }

  get line() {
    return this.lineOf(this.frames[0].location);
  }

  /** The mapped frames as `name:line`. A function's name is the one that is mapped at its start. */
  get stack() {
    return this.frames
      .filter(({ location }) => this.lineOf(location))
      .map(({ functionName, functionLocation: { lineNumber, columnNumber }, location }) => {
        const name = this.map.findEntry(lineNumber, columnNumber).name ?? functionName;
        return `${name}:${this.lineOf(location)}`;
      });
  }

  /** Gives the source line at which the breakpoint has bound, or undefined if the line has no code. */
  async breakAt(line) {
    const mapping = firstOnLine(this.mappings, line);
    if (!mapping) return undefined;
    const [lineNumber, columnNumber] = [mapping.generatedLine - 1, mapping.generatedColumn];
    const location = { scriptId: this.scriptId, lineNumber, columnNumber };
    const known = this.#breakpoints.get(`${lineNumber}:${columnNumber}`);
    const breakpoint = known ?? { lines: [], ...(await this.send("Debugger.setBreakpoint", { location })) };
    this.#breakpoints.set(`${lineNumber}:${columnNumber}`, breakpoint);
    breakpoint.lines.push(line);
    return this.lineOf(breakpoint.actualLocation);
  }

  /** Has the engine pass over what the map's `ignoreList` names, and over Node's own code, as DevTools does. */
  async ignoreRuntime() {
    const { mappings, ignoreList } = this.map.payload;
    const lineNumber = decode(mappings).findIndex(([first]) => ignoreList.includes(first?.[1]));
    const positions = [{ lineNumber, columnNumber: 0 }];
    await this.send("Debugger.setBlackboxPatterns", { patterns: ["/node_modules/|^node:"] });
    await this.send("Debugger.setBlackboxedRanges", { scriptId: this.scriptId, positions });
  }

  /** Lets a program that has ended exit. Gives its status, and its output without the inspector's notices. */
  async detach() {
    this.socket.close();
    const [status] = await this.closed;
    const stderr = this.stderr.replace(/^(Debugger \w+|For help, see|Waiting for the debugger).*\n/gm, "");
    return { status, stdout: this.stdout, stderr };
  }

  /** `action` is resume, stepOver, stepInto or stepOut. False once the program has ended. */
  async go(action = "resume") {
    await this.send(`Debugger.${action}`);
    const [pause] = (await this.#stops.next()).value;
    this.frames = pause?.callFrames;
    this.exception = pause?.reason === "exception" ? pause.data : undefined;
    this.hits = [...this.#breakpoints.values()]
      .filter(({ breakpointId }) => pause?.hitBreakpoints?.includes(breakpointId))
      .flatMap(({ lines }) => lines);
    return pause !== undefined;
  }

  /** What the watch pane would get for an expression. */
  async inspect(expression, { depth = 0, ...options } = {}) {
    const { callFrameId } = this.frames[depth];
    const reply = await this.send("Debugger.evaluateOnCallFrame", { callFrameId, expression, ...options });
    if (reply.exceptionDetails) throw new Error(reply.result.description);
    return reply.result;
  }

  async value(expression, depth = 0) {
    return (await this.inspect(expression, { depth, returnByValue: true })).value;
  }
}

/** Starts node with `args`, and calls `work` with a debugger that has paused it before its first statement. */
export async function debugNode(args, cwd, work) {
  const child = spawn(process.execPath, ["--inspect-brk=127.0.0.1:0", ...args], { cwd, env: ENV });
  const session = new Debugger();
  child.stdin.end();
  try {
    await session.attach(child);
    return await work(session);
  } finally {
    session.socket?.terminate();
    child.kill("SIGKILL");
    await session.closed;
  }
}

export function debug(source, work, options = {}) {
  return inFolder({ "out.js": codeOf(source, options) }, (cwd) => debugNode(["out.js"], cwd, work));
}
