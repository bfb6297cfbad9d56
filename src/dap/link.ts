// What the adapter and the program's process say to each other: lines of JSON, over a loopback socket.
import type { Socket } from "node:net";
import { createInterface } from "node:readline";

/** Holds the adapter's port, and the secret by which it knows the process that it has started. */
export const ADDRESS_VARIABLE = "CY2JS_DEBUG_ADAPTER";

/** The name of the compiled program in the engine. There is no such file. */
export const SCRIPT = "cy2js-program";

export interface Load {
  code: string;
  args: string[];
}

export type ToProgram = { load: Load } | { start: true } | { id: number; method: string; params?: object };

export type ToAdapter =
  | { secret: string }
  | { exitCode: number }
  | { id: number; result?: unknown; error?: string }
  | { method: string; params: unknown };

export function send(socket: Socket, message: ToProgram | ToAdapter): void {
  socket.write(`${JSON.stringify(message)}\n`);
}

export function onLines(socket: Socket, listener: (line: string) => void): void {
  socket.setNoDelay();
  // Its `close` follows, and says all there is to say.
  createInterface({ input: socket })
    .on("line", listener)
    .on("error", () => {});
}
