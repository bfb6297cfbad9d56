// The prompt's handle on the worker. A worker can have a stack deep enough for a million calls, and
// leaves this thread free to hear Ctrl-C.
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { withLargestStack } from "../../../runtime/shared/worker.js";
import {
  HAS_INPUT,
  INTERRUPTED,
  type Outcome,
  type ReplLanguage,
  type Reply,
  type Request,
  type Setup,
  type Submission,
} from "./protocol.js";

const STACK_MB = 2000;

/** Gives the next line of input with its newline, or the empty string at the end. */
export type ReadLine = (prompt: string) => Promise<string>;

/** The worker has run out of memory, and the namespace is lost with it. */
export class Exhausted extends Error {}

export class Evaluator {
  private readonly flags = new Int32Array(new SharedArrayBuffer(8));
  private readonly input: MessagePort;
  private readonly worker: Worker;
  /** The worker answers in order. */
  private readonly waiting: { resolve(answer: unknown): void; reject(error: Error): void }[] = [];

  constructor(language: ReplLanguage, readLine: ReadLine) {
    [this.worker, this.input] = withLargestStack(STACK_MB, (resourceLimits) => {
      // A worker that fails to start still takes its port with it.
      const { port1, port2 } = new MessageChannel();
      const workerData: Setup = { language, flags: this.flags, input: port2 };
      const options = {
        workerData,
        transferList: [port2],
        resourceLimits,
        stdout: true,
        stderr: true,
      };
      return [new Worker(new URL("repl-worker.js", import.meta.url), options), port1] as const;
    });
    this.worker.on("message", async (reply: Reply) => {
      if ("answer" in reply) this.waiting.shift()?.resolve(reply.answer);
      else this.giveInput(await readLine(reply.prompt));
    });
    this.worker.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      for (const { reject } of this.waiting.splice(0)) reject(new Exhausted());
    });
  }

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  evaluate(submission: Submission): Promise<Outcome> {
    Atomics.store(this.flags, INTERRUPTED, 0);
    return this.ask({ evaluate: submission });
  }

  /** The keys of the map that a symbol gives. The empty symbol is the namespace. */
  keysOf(symbol: string): Promise<string[]> {
    return this.isBusy ? Promise.resolve([]) : this.ask({ keysOf: symbol });
  }

  /** Gives how often the running entry has now been asked to stop. */
  interrupt(): number {
    return Atomics.add(this.flags, INTERRUPTED, 1) + 1;
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private ask<Answer>(request: Request): Promise<Answer> {
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  private giveInput(line: string): void {
    this.input.postMessage(line);
    Atomics.store(this.flags, HAS_INPUT, 1);
    Atomics.notify(this.flags, HAS_INPUT);
  }
}
