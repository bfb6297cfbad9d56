// The REPL's evaluator. The build makes this an entry point of its own.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import * as system from "../../../runtime/shared/host.js";
import type { Dialect } from "../../service/commands.js";
import { briefly, EntryReader } from "../../service/entry.js";
import { type Host, startSession } from "../../service/session.js";
import { decodeUtf8, encodeUtf8 } from "../../service/text.js";
import { printDiagnostics, printError, STDERR, STDIN, STDOUT } from "../terminal.js";
import { fytEngine } from "./fyt-engine.js";
import {
  type Engine,
  HAS_INPUT,
  INTERRUPTED,
  type Outcome,
  type Reply,
  type Request,
  type Setup,
  type Submission,
} from "./protocol.js";

function cyEngine(dialect: Dialect, host: Host, isInterrupted: () => boolean): Engine {
  const session = startSession(dialect, host, isInterrupted);
  const reader = new EntryReader(dialect, session);
  return {
    poll: () => session.poll(),
    keysOf: (symbol) => session.keysOf(symbol),
    read: (submission) => reader.read(submission),
  };
}

/** A host with the real files, whose standard input is the prompt's. */
class ReplHost implements Host {
  open = system.hostOpen;
  close = system.hostClose;
  fileSize = system.hostFileSize;
  isTerminal = system.hostIsTerminal;
  variable = system.hostVariable;

  private readonly engine: Engine;
  private outcome: Outcome = "done";
  /** What has been written to the terminal since the last newline. */
  private openLine = "";
  /** What the unfinished entry was last said to lack. */
  private awaited: string | undefined;

  constructor(
    private readonly setup: Setup,
    private readonly reply: (reply: Reply) => void,
  ) {
    const { language, flags } = setup;
    const isInterrupted = (): boolean => Atomics.load(flags, INTERRUPTED) !== 0;
    this.engine =
      language === "fyt" ? fytEngine(this, isInterrupted) : cyEngine(language, this, isInterrupted);
  }

  arguments(): string[] {
    return [];
  }

  exitCode(): void {
    if (this.outcome === "done") this.outcome = "failed";
  }

  write(fd: number, bytes: string, position?: number): void {
    try {
      system.hostWrite(fd, bytes, position);
    } catch (error) {
      if (fd === STDOUT && (error as NodeJS.ErrnoException).code === "EPIPE") this.outcome = "closed";
      throw error;
    }
    if (fd !== STDOUT && fd !== STDERR) return;
    const lineStart = bytes.lastIndexOf("\n") + 1;
    this.openLine = (lineStart > 0 ? bytes.slice(lineStart) : this.openLine + bytes).slice(-1000);
  }

  read(fd: number, position?: number): string {
    if (fd !== STDIN) return system.hostRead(fd, position);
    const { flags, input } = this.setup;
    Atomics.store(flags, HAS_INPUT, 0);
    this.reply({ prompt: decodeUtf8(this.openLine) });
    Atomics.wait(flags, HAS_INPUT, 0);
    this.openLine = "";
    const line: string = receiveMessageOnPort(input)?.message;
    this.engine.poll();
    return encodeUtf8(line);
  }

  answer(request: Request): void {
    this.reply({
      answer: "keysOf" in request ? this.engine.keysOf(request.keysOf) : this.evaluate(request.evaluate),
    });
  }

  private evaluate(submission: Submission): Outcome {
    const { run, isUnfinished, awaited, diagnostics } = this.engine.read(submission);
    if (awaited && awaited !== this.awaited && this.isTerminal(STDIN))
      printError(`(${awaited}; Ctrl-C gives up)\n`);
    this.awaited = awaited;
    if (isUnfinished) return "unfinished";
    if (!run) {
      printDiagnostics(diagnostics);
      return "failed";
    }
    this.outcome = "done";
    const value = run();
    // The prompt would wipe out a line that has no end.
    if (this.openLine !== "" && this.isTerminal(STDOUT)) this.write(STDOUT, "\n");
    if (value !== undefined) this.show(value);
    // The report of a failure has shown the place already.
    if (this.outcome === "done") printDiagnostics(diagnostics);
    else printError(diagnostics.map(briefly).join(""));
    return this.outcome;
  }

  private show(value: string): void {
    try {
      this.write(STDOUT, `${value}\n`);
    } catch (error) {
      if (this.outcome !== "closed") throw error;
    }
  }
}

const host = new ReplHost(workerData, (reply) => parentPort?.postMessage(reply));
parentPort?.on("message", (request: Request) => host.answer(request));
