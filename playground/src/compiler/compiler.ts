import type { Reply, Request, Services } from "./services.js";

/** The compiler in its worker, which answers in the order in which it is asked. */
export class Compiler {
  private worker: Worker | undefined;
  private readonly waiting: ((reply: Reply) => void)[] = [];

  async ask<Name extends keyof Services>(
    name: Name,
    ...args: Parameters<Services[Name]>
  ): Promise<ReturnType<Services[Name]>> {
    this.worker ??= this.start();
    this.worker.postMessage({ name, args } satisfies Request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.push(resolve));
    if ("failure" in reply) throw new Error(`The compiler failed: ${reply.failure}`);
    return reply.result as ReturnType<Services[Name]>;
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.waiting.shift()?.(data);
    worker.onerror = ({ message = "it could not be loaded." }): void => {
      // The next request tries again.
      worker.terminate();
      this.worker = undefined;
      for (const resolve of this.waiting.splice(0)) resolve({ failure: message });
    };
    return worker;
  }
}
