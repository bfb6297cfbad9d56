// The program's process as the adapter sees it: its inspector, its output and its end.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { Debugger } from "node:inspector";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { fileURLToPath } from "node:url";
import { ADDRESS_VARIABLE, type Load, onLines, SCRIPT, send, type ToAdapter } from "./link.js";
import { Output } from "./output.js";

export interface Launch {
  cwd: string;
  /** `null` unsets a variable. */
  env: Record<string, string | null>;
}

/** Has the editor run a command in its terminal. */
export type Terminal = (command: string[], launch: Launch) => Promise<void>;

interface Events {
  paused: [Debugger.PausedEventDataType];
  output: [category: "stdout" | "stderr", text: string];
  /** Without a code if the process was killed in a terminal. */
  ended: [exitCode: number | undefined];
}

/** Optimised frames lose their variables. Windows gives a thread too little stack for the larger limit. */
const NODE_FLAGS = [
  "--no-opt",
  "--no-maglev",
  ...(process.platform === "win32" ? [] : ["--stack-size=3500"]),
];

const LONGEST_START_MS = 120_000;

export class Debuggee extends EventEmitter<Events> {
  scriptId = "";
  private socket: Socket | undefined;
  private child: ChildProcess | undefined;
  private outputs: Output[] = [];
  private exitCode: number | undefined;
  private lastId = 0;
  private readonly replies = new Map<
    number,
    { resolve(result: unknown): void; reject(error: Error): void }
  >();
  private readonly progress = new EventEmitter();
  private readonly gone = new AbortController();

  /** Resolves once the program is compiled in its process, and waits to be started. */
  async launch(load: Load, { cwd, env }: Launch, terminal: Terminal | undefined): Promise<void> {
    const secret = randomUUID();
    const server = createServer((socket) => this.greet(socket, secret)).listen(0, "127.0.0.1");
    const deadline = setTimeout(
      () => this.gone.abort(new Error("the program's process did not start")),
      LONGEST_START_MS,
    );
    try {
      await once(server, "listening");
      const address = `${(server.address() as AddressInfo).port}:${secret}`;
      const command = [
        process.execPath,
        ...NODE_FLAGS,
        fileURLToPath(new URL("dap-worker.js", import.meta.url)),
      ];
      // In an editor, this process may be Electron acting as Node.
      const { ELECTRON_RUN_AS_NODE = null } = process.env;
      const launch = { cwd, env: { ...env, ELECTRON_RUN_AS_NODE, [ADDRESS_VARIABLE]: address } };
      await Promise.all([
        this.reached("connection"),
        terminal ? terminal(command, launch) : this.spawn(command, launch),
      ]);
      await this.post("Debugger.enable");
      send(this.socket as Socket, { load });
      await this.reached("script");
    } finally {
      clearTimeout(deadline);
      server.close();
    }
  }

  private async reached(stage: "connection" | "script"): Promise<void> {
    const { signal } = this.gone;
    await once(this.progress, stage, { signal }).catch(() => Promise.reject(signal.reason));
  }

  private spawn([file, ...args]: string[], { cwd, env }: Launch): void {
    const variables = Object.entries({ ...process.env, ...env }).filter(([, value]) => value !== null);
    const child = spawn(file, args, {
      cwd,
      env: Object.fromEntries(variables) as NodeJS.ProcessEnv,
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.child = child;
    this.outputs = (["stdout", "stderr"] as const).map(
      (name) => new Output(child[name], (text) => this.emit("output", name, text)),
    );
    child.on("error", (error) => this.gone.abort(error));
    child.on("close", (code) => this.end(code ?? 1));
  }

  private greet(socket: Socket, secret: string): void {
    onLines(socket, (line) => {
      if (socket === this.socket) return this.receive(JSON.parse(line));
      if (this.socket || line !== JSON.stringify({ secret })) return void socket.destroy();
      this.socket = socket;
      if (!this.child) socket.on("close", () => this.end(this.exitCode));
      this.progress.emit("connection");
    });
  }

  private receive(message: ToAdapter): void {
    if ("exitCode" in message) this.exitCode = message.exitCode;
    else if ("id" in message) {
      const reply = this.replies.get(message.id);
      this.replies.delete(message.id);
      if (message.error === undefined) reply?.resolve(message.result);
      else reply?.reject(new Error(message.error));
    } else if ("method" in message && message.method === "Debugger.paused") {
      this.emit("paused", message.params as Debugger.PausedEventDataType);
    } else if ("method" in message && message.method === "Debugger.scriptParsed") {
      const { url, scriptId } = message.params as Debugger.ScriptParsedEventDataType;
      if (url !== SCRIPT) return;
      this.scriptId = scriptId;
      this.progress.emit("script");
    }
  }

  private end(exitCode: number | undefined): void {
    this.gone.abort(new Error("the program has ended"));
    for (const { reject } of this.replies.values()) reject(this.gone.signal.reason);
    this.emit("ended", exitCode);
  }

  get hasEnded(): boolean {
    return this.gone.signal.aborted;
  }

  post<Result = unknown>(method: string, params?: object): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.socket || this.hasEnded) return reject(new Error("the program is not running"));
      this.replies.set(++this.lastId, { resolve: (result) => resolve(result as Result), reject });
      send(this.socket, { id: this.lastId, method, params });
    });
  }

  /** The value of JavaScript, in a frame if one is given. */
  async evaluate<Result>(expression: string, callFrameId?: string): Promise<Result> {
    const method = callFrameId ? "Debugger.evaluateOnCallFrame" : "Runtime.evaluate";
    const settings = { expression, callFrameId, returnByValue: true, silent: true };
    const { result, exceptionDetails } = await this.post<Debugger.EvaluateOnCallFrameReturnType>(
      method,
      settings,
    );
    if (exceptionDetails) throw new Error(result.description?.split("\n")[0]);
    return result.value;
  }

  start(): void {
    if (this.socket) send(this.socket, { start: true });
  }

  /** Resolves once all that the paused program has written has come out. */
  async flush(): Promise<void> {
    const arrived = this.outputs.map((output) => output.nextMark());
    await this.evaluate(`cy2jsFlush(${JSON.stringify(this.child ? Output.MARK : "")})`);
    await Promise.all(arrived);
  }

  /** The process ends itself when its link breaks. */
  kill(): void {
    this.child?.kill("SIGKILL");
    this.socket?.destroy();
  }
}
