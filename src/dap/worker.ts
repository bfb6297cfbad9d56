// The program's process. Its main thread runs the program. A second thread joins the inspector to the adapter,
// and ends the process when the adapter has gone, even in an endless loop. No inspector port is opened.
// The build makes this an entry point of its own.
import { once } from "node:events";
import { Session } from "node:inspector";
import { connect } from "node:net";
import { compileFunction } from "node:vm";
import { isMainThread, type MessagePort, parentPort, Worker, workerData } from "node:worker_threads";
import { ADDRESS_VARIABLE, type Load, onLines, SCRIPT, send, type ToProgram } from "./link.js";

interface Setup {
  address: string;
  /** Set once the inspector has let go, so that Node does not wait for it. */
  hasLeft: Int32Array;
}

const LONGEST_GOODBYE_MS = 10_000;

async function runProgram(): Promise<void> {
  const setup: Setup = {
    address: process.env[ADDRESS_VARIABLE] ?? "",
    hasLeft: new Int32Array(new SharedArrayBuffer(4)),
  };
  delete process.env[ADDRESS_VARIABLE];
  // Sharing the standard streams would make them non-blocking.
  const relay = new Worker(new URL(import.meta.url), { workerData: setup, stdout: true, stderr: true });
  const [{ code, args }] = (await once(relay, "message")) as [Load];
  const started = once(relay, "message");
  process.argv = [process.execPath, SCRIPT, ...args];
  const program = compileFunction(code, [], { filename: SCRIPT });
  await started;
  process.on("exit", (exitCode) => {
    relay.postMessage(exitCode);
    Atomics.wait(setup.hasLeft, 0, 0, LONGEST_GOODBYE_MS);
  });
  program();
  // The program runs in the next task, and nothing else is to keep the process alive.
  setImmediate(() => process.exit());
}

function relay({ address, hasLeft }: Setup, main: MessagePort): void {
  const [port, secret] = address.split(":");
  const socket = connect(Number(port), "127.0.0.1");
  const inspector = new Session();
  const kill = (): void => void process.kill(process.pid, "SIGKILL");
  inspector.connectToMainThread();
  inspector.on("inspectorNotification", (notification) => send(socket, notification));
  socket.on("close", kill);
  send(socket, { secret });
  onLines(socket, (line) => {
    const message: ToProgram = JSON.parse(line);
    if (!("id" in message)) return main.postMessage("load" in message ? message.load : undefined);
    if (socket.writableEnded) return;
    const { id, method, params } = message;
    inspector.post(method, params, (error, result) => send(socket, { id, result, error: error?.message }));
  });
  main.once("message", (exitCode: number) => {
    inspector.disconnect();
    send(socket, { exitCode });
    socket.off("close", kill).end(() => {
      Atomics.store(hasLeft, 0, 1);
      Atomics.notify(hasLeft, 0);
    });
  });
}

if (isMainThread) await runProgram();
else relay(workerData, parentPort as MessagePort);
