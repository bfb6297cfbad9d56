import type { Compiler } from "../compiler/compiler.js";
import type { OutputPanel } from "../panels/output.js";
import type { Project } from "../project/project.js";
import type { Job, Report } from "./worker.js";
// Inline, so that a run needs no network.
import ProgramWorker from "./worker.js?worker&inline";

/** Runs one program at a time, each in a new worker. */
export class Runner {
  private current: { worker?: Worker } | undefined;

  constructor(
    private readonly compiler: Compiler,
    private readonly output: OutputPanel,
  ) {}

  async run(project: Project, optimize: boolean): Promise<void> {
    this.abandon();
    const attempt: Runner["current"] = {};
    this.current = attempt;
    this.output.begin(project.lang);
    const prepared = await this.compiler.ask("prepare", project, optimize).catch((error: Error) => error);
    if (this.current !== attempt) return;
    if (prepared instanceof Error) return this.fail("Not compiled", `${prepared.message}\n`);
    const { code, diagnostics } = prepared;
    this.output.showProblems(diagnostics, project.source);
    if (code === undefined) {
      this.abandon();
      return this.output.end("Not compiled", "failed");
    }

    const worker = new ProgramWorker();
    attempt.worker = worker;
    worker.onmessage = ({ data }: MessageEvent<Report>): void => {
      if (this.current !== attempt) return;
      if ("output" in data) this.output.write(data.output);
      else {
        this.abandon();
        this.output.finish(data.ending);
      }
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      this.fail("Failed", `The browser could not run this program: ${event.message}\n`);
    };
    worker.postMessage({ code, project } satisfies Job);
  }

  stop(): void {
    if (!this.current) return;
    this.abandon();
    this.output.end("Stopped", "stopped");
  }

  private fail(status: string, text: string): void {
    this.abandon();
    this.output.write({ pieces: [{ stream: "stderr", text }], dropped: false });
    this.output.end(status, "failed");
  }

  private abandon(): void {
    this.current?.worker?.terminate();
    this.current = undefined;
  }
}
