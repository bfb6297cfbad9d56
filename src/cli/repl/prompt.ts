// Lines from a terminal, with editing, history and completion, or plainly from a pipe.
import type { CompleterResult } from "node:readline";
import { createInterface, type Interface } from "node:readline/promises";
import { hostIsTerminal } from "../../../runtime/shared/host.js";
import { STDIN, STDOUT } from "../terminal.js";
import { HISTORY_SIZE, loadHistory, remember } from "./history.js";

export const CANCELLED = Symbol("Ctrl-C");
export const ENDED = Symbol("end of input");

type Answer = string | typeof CANCELLED | typeof ENDED;

export class Prompt {
  readonly isTerminal = hostIsTerminal(STDIN) && hostIsTerminal(STDOUT);
  private readline: Interface;
  /** Lines that came before they were asked for. */
  private early: string[] = [];
  private hasEnded = false;
  /** What is typed for a program is data, and is not saved with the history. */
  private isProgramReading = false;
  private asker: ((answer: Answer) => void) | undefined;

  constructor(
    private readonly complete: (line: string) => Promise<CompleterResult>,
    private readonly onInterrupt: () => void,
  ) {
    this.readline = this.open();
  }

  /** Whether nothing has been typed on the current line. */
  get isBlank(): boolean {
    return !this.readline.line;
  }

  ask(prompt: string): Promise<Answer> {
    const line = this.early.shift();
    if (line !== undefined || this.hasEnded) return Promise.resolve(line ?? ENDED);
    this.readline.setPrompt(prompt);
    this.readline.prompt(true);
    return new Promise((resolve) => {
      this.asker = resolve;
    });
  }

  /** For a program that reads. On a terminal, Ctrl-D ends its input and not the session. */
  async readLine(prompt: string): Promise<string> {
    this.isProgramReading = true;
    const line = await this.ask(prompt);
    this.isProgramReading = false;
    if (line === ENDED && this.isTerminal && process.stdin.readable) this.readline = this.open();
    return typeof line === "string" ? `${line}\n` : "";
  }

  /** Throws away all that has been typed and not yet taken. */
  cancel(): void {
    if (this.isTerminal && !this.hasEnded) {
      this.early = [];
      this.readline.write(null, { ctrl: true, name: "e" });
      process.stdout.write("^C\n");
      Object.assign(this.readline, { line: "", cursor: 0, prevRows: 0, historyIndex: -1 });
    }
    this.answer(CANCELLED);
  }

  close(): void {
    this.readline.close();
  }

  private open(): Interface {
    const editing = this.isTerminal && {
      output: process.stdout,
      completer: this.complete,
      history: loadHistory(),
      historySize: HISTORY_SIZE,
    };
    this.hasEnded = false;
    return createInterface({
      input: process.stdin,
      terminal: this.isTerminal,
      prompt: "",
      crlfDelay: Infinity,
      ...editing,
    })
      .on("SIGINT", this.onInterrupt)
      .on("line", (line) => this.receive(line))
      .on("close", () => {
        this.hasEnded = true;
        this.answer(ENDED);
      });
  }

  private receive(line: string): void {
    if (this.isTerminal && !this.isProgramReading) remember(line);
    if (this.asker) this.answer(line);
    // A terminal is never paused, as Ctrl-C comes in with the text.
    else if (this.early.push(line) > 1000 && !this.isTerminal) this.readline.pause();
  }

  private answer(answer: Answer): void {
    this.asker?.(answer);
    this.asker = undefined;
    this.readline.setPrompt("");
  }
}
