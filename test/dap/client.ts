// An editor's side of the debug adapter protocol, spoken to the built command.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { join } from "node:path";
import { CLI, ENV, inFolder } from "../support/process.js";

class Client {
  /** The text of the output events so far, by category. */
  output = { stdout: "", stderr: "", console: "" };
  events = [];
  exitCode = undefined;
  /** The process that `runInTerminal` has started, and what it has written. */
  terminal = undefined;
  #messages = new EventEmitter();
  #stops = on(this.#messages, "stop");
  #seq = 0;
  #unread = Buffer.alloc(0);

  constructor(folder, file) {
    this.folder = folder;
    this.path = join(folder, file);
    this.adapter = spawn(process.execPath, [CLI, "dap"], { env: ENV, stdio: ["pipe", "pipe", "inherit"] });
    this.closed = once(this.adapter, "close");
    this.adapter.stdout.on("data", (chunk) => this.#read(chunk));
    this.adapter.on("close", () => this.#messages.emit("stop", undefined));
  }

  #read(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (;;) {
      const head = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#unread.toString("latin1", 0, 40));
      const end = head ? head[0].length + Number(head[1]) : Infinity;
      if (this.#unread.length < end) return;
      this.#receive(JSON.parse(this.#unread.toString("utf8", head[0].length, end)));
      this.#unread = this.#unread.subarray(end);
    }
  }

  #receive(message) {
    const { type, event, body } = message;
    if (type === "response") this.#messages.emit(`response ${message.request_seq}`, message);
    else if (type === "request") this.#runInTerminal(message);
    else this.events.push(message);
    if (event === "output") this.output[body.category] += body.output;
    if (event === "exited") this.exitCode = body.exitCode;
    if (event === "stopped" || event === "terminated")
      this.#messages.emit("stop", event === "stopped" ? body : undefined);
    if (event) this.#messages.emit(event);
  }

  #runInTerminal({ seq, command, arguments: { args, cwd, env } }) {
    const variables = Object.entries({ ...ENV, ...env }).filter(([, value]) => value !== null);
    const child = spawn(args[0], args.slice(1), { cwd, env: Object.fromEntries(variables) });
    this.terminal = { child, closed: once(child, "close"), text: "" };
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => (this.terminal.text += chunk));
    this.#write({ type: "response", request_seq: seq, command, success: true, body: {} });
  }

  #write(message) {
    const text = JSON.stringify({ seq: ++this.#seq, ...message });
    this.adapter.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  }

  /** Gives the body of the response, or throws its message. */
  async request(command, args = {}) {
    this.#write({ type: "request", command, arguments: args });
    const [{ success, message, body }] = await once(this.#messages, `response ${this.#seq}`);
    if (!success) throw new Error(message);
    return body;
  }

  async until(event, isDone) {
    while (!isDone()) await once(this.#messages, event);
  }

  async breakAt(...wishes) {
    const breakpoints = wishes.map((wish) => (typeof wish === "number" ? { line: wish } : wish));
    return (await this.request("setBreakpoints", { source: { path: this.path }, breakpoints })).breakpoints;
  }

  /** Undefined once the program has ended. */
  async stopped() {
    return (await this.#stops.next()).value[0];
  }

  async go(command = "continue") {
    await this.request(command, { threadId: 1 });
    return this.stopped();
  }

  start() {
    return this.go("configurationDone");
  }

  async frames() {
    return (await this.request("stackTrace", { threadId: 1 })).stackFrames;
  }

  /** As `name:line`. */
  async stack() {
    return (await this.frames()).map(({ name, line }) => `${name}:${line}`);
  }

  /** The places, as `line:column`, at which `command` stops from here to the program's end. */
  async trail(command) {
    const places = [];
    do {
      const [{ line, column }] = await this.frames();
      places.push(`${line}:${column}`);
    } while (await this.go(command));
    return places;
  }

  async scopes(frameId = 1) {
    return (await this.request("scopes", { frameId })).scopes;
  }

  async entries({ variablesReference }, range = {}) {
    return (await this.request("variables", { variablesReference, ...range })).variables;
  }

  /** The variables of all scopes, as their texts by name. */
  async variables(frameId = 1) {
    const all = await Promise.all((await this.scopes(frameId)).map((scope) => this.entries(scope)));
    return Object.fromEntries(all.flat().map(({ name, value }) => [name, value]));
  }

  async evaluate(expression, context = "watch", frameId = 1) {
    return (await this.request("evaluate", { expression, context, frameId })).result;
  }
}

/** Calls `work` with an adapter that has been initialised, and with `source` in a folder of its own. */
export function withAdapter(source, work, { file = "prog.cy", files = {} } = {}) {
  return inFolder({ ...files, [file]: source }, async (folder) => {
    const client = new Client(folder, file);
    try {
      await client.request("initialize", { adapterID: "cy", supportsRunInTerminalRequest: true });
      await client.until("initialized", () => client.events.length > 0);
      return await work(client);
    } finally {
      client.adapter.kill("SIGKILL");
      await client.closed;
      await client.terminal?.closed;
    }
  });
}

/** The same, with the program launched and not yet started. */
export function debugging(source, work, { file = undefined, files = undefined, ...settings } = {}) {
  return withAdapter(
    source,
    async (client) => {
      await client.request("launch", { program: client.path, cwd: client.folder, ...settings });
      return work(client);
    },
    { file, files },
  );
}
