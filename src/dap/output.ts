// One of the program's output streams. It and the inspector race each other, so at each pause the program
// writes a mark, and the pause is told only once that has arrived.
import { randomUUID } from "node:crypto";
import type { Readable } from "node:stream";

export class Output {
  static readonly MARK = `\0${randomUUID()}`;
  /** What may be the start of a mark. */
  private held = "";
  private readonly waiting: (() => void)[] = [];

  constructor(
    stream: Readable,
    private readonly onText: (text: string) => void,
  ) {
    stream.setEncoding("utf8");
    stream.on("data", (text: string) => this.take(text));
    stream.on("end", () => {
      this.pass(this.held);
      for (const resolve of this.waiting.splice(0)) resolve();
    });
  }

  nextMark(): Promise<void> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  private pass(text: string): void {
    if (text !== "") this.onText(text);
  }

  private take(text: string): void {
    const parts = (this.held + text).split(Output.MARK);
    const last = parts.pop() as string;
    for (const part of parts) {
      this.pass(part);
      this.waiting.shift()?.();
    }
    const start = last.lastIndexOf("\0");
    const end = start >= 0 && Output.MARK.startsWith(last.slice(start)) ? start : last.length;
    this.pass(last.slice(0, end));
    this.held = last.slice(end);
  }
}
