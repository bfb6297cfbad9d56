// The REPL's evaluator. The build makes this an entry point of its own.
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import type { Session } from "../../../runtime/cy/session.js";
import { decodeUtf8, encodeUtf8 } from "../../../runtime/shared/bytes.js";
import type { Host } from "../../../runtime/shared/embedded-host.js";
import * as system from "../../../runtime/shared/host.js";
import { Linker } from "../../codegen/js/link.js";
import { type Dialect, SPELLINGS } from "../../commands/commands.js";
import { pieces } from "../../generated/cy-runtime.js";
import { tokenize } from "../../parse/tokenize.js";
import { withSource } from "../../pipeline.js";
import { hasErrors } from "../../source/diagnostic.js";
import { printDiagnostics, STDERR, STDIN, STDOUT } from "../terminal.js";
import { areAllOpenings, lacksOperand, toEntry } from "./entry.js";
import {
  HAS_INPUT,
  INTERRUPTED,
  type Outcome,
  type Reply,
  type Request,
  type Setup,
  type Submission,
} from "./protocol.js";

type RuntimeName = keyof typeof pieces;

/** Links the whole interpreter to `host`, as it would be linked into an embedded program. */
function startSession(dialect: Dialect, host: Host, isInterrupted: () => boolean): Session {
  const linker = new Linker(pieces);
  const commands = Array.from(SPELLINGS[dialect], ([spelling, { name, effect, arity }]) => {
    const meaning =
      effect === "special" ? JSON.stringify([name, arity]) : linker.use(name as RuntimeName).name;
    return `${JSON.stringify(spelling)}: ${meaning}`;
  });
  const code = `"use strict";
    ${linker.link(["loadCommands", "Session"], true)}
    loadCommands({ ${commands.join(", ")} });
    return new Session(() => new Error(), isInterrupted);`;
  return new Function("host", "isInterrupted", code)(host, isInterrupted);
}

/** A host with the real files, whose standard input is the prompt's. */
class ReplHost implements Host {
  open = system.hostOpen;
  close = system.hostClose;
  fileSize = system.hostFileSize;
  isTerminal = system.hostIsTerminal;
  variable = system.hostVariable;

  private readonly session: Session;
  private outcome: Outcome = "done";
  /** What has been written to the terminal since the last newline. */
  private openLine = "";

  constructor(
    private readonly setup: Setup,
    private readonly reply: (reply: Reply) => void,
  ) {
    this.session = startSession(setup.dialect, this, () => Atomics.load(setup.flags, INTERRUPTED) !== 0);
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
    this.session.poll();
    return encodeUtf8(line);
  }

  answer(request: Request): void {
    this.reply({
      answer: "keysOf" in request ? this.session.keysOf(request.keysOf) : this.evaluate(request.evaluate),
    });
  }

  private evaluate({ name, source, kind }: Submission): Outcome {
    const { result, diagnostics } = withSource(source, { filename: name }, (file, found) => {
      const tree = tokenize(file, found, this.setup.dialect);
      if (hasErrors(found)) return undefined;
      const isOpen = kind === "partial" && lacksOperand(tree, (symbol) => this.session.peek(symbol));
      return isOpen ? undefined : toEntry(tree, kind !== "file");
    });
    if (!result && kind === "partial" && areAllOpenings(diagnostics)) return "unfinished";
    printDiagnostics(diagnostics);
    if (!result) return "failed";
    this.outcome = "done";
    this.session.evaluate(result);
    // The prompt would wipe out a line that has no end.
    if (this.openLine !== "" && this.isTerminal(STDOUT)) this.write(STDOUT, "\n");
    return this.outcome;
  }
}

const host = new ReplHost(workerData, (reply) => parentPort?.postMessage(reply));
parentPort?.on("message", (request: Request) => host.answer(request));
