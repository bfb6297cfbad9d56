// A thread that answers one question at a time. The server's own thread only routes, so it is never busy.
import { Worker } from "node:worker_threads";
import type { Depth } from "../service/editor/file.js";
import type { Answers } from "./answers.js";

export interface Snapshot {
  uri: string;
  languageId: string;
  text: string;
}

export type Params<Name extends keyof Answers> =
  Parameters<Answers[Name]> extends [unknown, unknown, infer Given] ? Given : unknown;

export interface Question<Name extends keyof Answers = keyof Answers> {
  name: Name;
  document: Snapshot;
  depth: Depth;
  params: Params<Name>;
}

export type Reply = { answer: unknown } | { failure: string };

interface Job {
  question: Question;
  resolve(answer: unknown): void;
  reject(reason: unknown): void;
}

/** Work that nobody waits for may go on this long. Ending it costs a new thread, which starts out slow. */
const GRACE_MS = 1000;

export class Lane {
  private worker: Worker | undefined;
  private waiting: Job[] = [];
  private running: Job | undefined;
  private answered: Snapshot | undefined;

  /** Rejects as soon as `signal` is aborted, and drops the work. */
  ask<Name extends keyof Answers>(
    question: Question<Name>,
    signal: AbortSignal,
  ): Promise<ReturnType<Answers[Name]>> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const job = { question, resolve, reject } as Job;
      signal.addEventListener("abort", () => this.drop(job, signal.reason));
      this.waiting.push(job);
      this.next();
    });
  }

  /** Whether it is idle, and still has this text in mind. */
  isReadyFor({ uri, text }: Snapshot): boolean {
    return !this.running && this.answered?.uri === uri && this.answered.text === text;
  }

  private drop(job: Job, reason: unknown): void {
    job.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== job);
    if (job === this.running) setTimeout(() => job === this.running && this.restart(reason), GRACE_MS);
  }

  private restart(reason: unknown): void {
    void this.worker?.removeAllListeners("message").terminate();
    this.worker = undefined;
    this.answered = undefined;
    this.running?.reject(reason);
    this.running = undefined;
    this.next();
  }

  private finish(reply: Reply): void {
    if ("answer" in reply) this.running?.resolve(reply.answer);
    else this.running?.reject(new Error(reply.failure));
    this.answered = this.running?.question.document;
    this.running = undefined;
    this.next();
  }

  private start(): Worker {
    const worker = new Worker(new URL("lsp-worker.js", import.meta.url));
    worker.on("message", (reply: Reply) => this.finish(reply));
    return worker.on("error", (error) => worker === this.worker && this.restart(error));
  }

  private next(): void {
    this.running ??= this.send(this.waiting.shift());
  }

  private send(job: Job | undefined): Job | undefined {
    if (!job) return undefined;
    this.worker ??= this.start();
    this.worker.postMessage(job.question);
    return job;
  }
}
