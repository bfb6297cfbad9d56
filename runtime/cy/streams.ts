// Reading and writing streams. Each format has a function of its own, which compiled code calls directly.

import { detached } from "../shared/bytes.js";
import { fail } from "../shared/fault.js";
import { hostBytes, hostRead, hostWrite } from "../shared/host.js";
import { flushAll, output, outputByte } from "../shared/output.js";
import { leaveFirstTry } from "../shared/restart.js";
import { describeString, wrongKind } from "./checks.js";
import { narrow } from "./numbers.js";
import { character, int32 } from "./printf.js";
import { type Integer, isNumber, Stream, type Value } from "./values.js";
import { numberWidth } from "./words.js";

const NO_BYTES: Uint8Array = hostBytes("");

/** Open in neither direction, until a subclass says how. */
export class OpenStream extends Stream {
  /** What has been read ahead, of which the program has taken `taken` bytes. */
  input = "";
  taken = 0;
  /** The same as bytes, once one has been asked for. */
  bytes = NO_BYTES;
  ended = false;

  setInput(input: string): void {
    this.input = input;
    this.taken = 0;
    this.bytes = NO_BYTES;
  }

  /** The next bytes, or the empty string at the end. */
  fetch(): string {
    return fail("this stream is not open for reading", 0);
  }

  send(_bytes: string): void {
    fail("this stream is not open for writing", 0);
  }
}

const stdin = new (class extends OpenStream {
  override fetch(): string {
    leaveFirstTry();
    flushAll();
    return hostRead(0);
  }
})();

const stdout = new (class extends OpenStream {
  override send(bytes: string): void {
    output(bytes);
  }
})();

const stderr = new (class extends OpenStream {
  override send(bytes: string): void {
    leaveFirstTry();
    flushAll();
    hostWrite(2, bytes);
  }
})();

export function standardInput(): Value {
  return stdin;
}

export function standardOutput(): Value {
  return stdout;
}

export function standardError(): Value {
  return stderr;
}

function asStream(value: Value): OpenStream {
  return value instanceof OpenStream ? value : wrongKind(value, "a stream");
}

function badFormat(format: Value): never {
  if (typeof format !== "string") wrongKind(format, "a string", 1);
  fail(`${describeString(format)} is no format: use "ln", "str", "b", "c", "s", "i" or "l"`, 1);
}

/** Replaces the input, all of which has been taken. False at the end, and ever after. */
function refill(stream: OpenStream): boolean {
  if (stream.ended) return false;
  stream.setInput(stream.fetch());
  stream.ended = stream.input === "";
  return !stream.ended;
}

/** A line that shares the memory of all that was read with it: for one that is not kept. */
export function scanLine(given: Value): string | undefined {
  const stream = asStream(given);
  let line = "";
  do {
    const { input, taken } = stream;
    const end = input.indexOf("\n", taken);
    if (end >= 0) {
      stream.taken = end + 1;
      return line + input.slice(taken, end);
    }
    line += input.slice(taken);
  } while (refill(stream));
  return line || undefined;
}

export function readLine(stream: Value): string | undefined {
  const line = scanLine(stream);
  return line && detached(line);
}

export function readRest(given: Value): string | undefined {
  const stream = asStream(given);
  let rest = stream.input.slice(stream.taken);
  while (refill(stream)) rest += stream.input;
  return rest ? detached(rest) : undefined;
}

function hasBytes(stream: OpenStream): boolean {
  if (stream.taken >= stream.input.length && !refill(stream)) return false;
  stream.bytes = hostBytes(stream.input);
  return true;
}

export function readByte(given: Value): number | undefined {
  const stream = given === stdin ? stdin : asStream(given);
  return stream.taken < stream.bytes.length || hasBytes(stream) ? stream.bytes[stream.taken++] : undefined;
}

export function readNumber(stream: Value, width: number): Integer | undefined {
  if (width === 8) {
    const low = readNumber(stream, 4);
    const high = readNumber(stream, 4);
    if (high === undefined) return undefined;
    const value = int32(high) * 2 ** 32 + (low as number);
    return Number.isSafeInteger(value) ? value : narrow((BigInt(int32(high)) << 32n) + BigInt(low as number));
  }
  let value = 0;
  for (let shift = 0; shift < 8 * width; shift += 8) {
    const byte = readByte(stream);
    if (byte === undefined) return undefined;
    value |= byte << shift;
  }
  return value >>> 0;
}

export function read(stream: Value, format: Value): Value {
  if (asStream(stream).ended && typeof format === "string") return undefined;
  if (format === "ln") return readLine(stream);
  return format === "str" ? readRest(stream) : readNumber(stream, numberWidth(format) ?? badFormat(format));
}

function writtenText(value: Value): string {
  return typeof value === "string" ? value : wrongKind(value, "a string", 2);
}

function writtenNumber(value: Value): Integer {
  return isNumber(value) ? value : wrongKind(value, "a number", 2);
}

export function writeLine(stream: Value, line: Value): undefined {
  asStream(stream).send(`${writtenText(line)}\n`);
}

export function writeText(stream: Value, text: Value): undefined {
  asStream(stream).send(writtenText(text));
}

export function writeByte(stream: Value, value: Value): undefined {
  if (stream === stdout && typeof value === "number") outputByte(value & 255);
  else writeNumber(stream, value, 1);
}

export function writeNumber(given: Value, value: Value, width: number): undefined {
  const stream = asStream(given);
  const number = writtenNumber(value);
  let bits = int32(number);
  let bytes = "";
  for (let at = 0; at < width; at++, bits >>= 8) {
    if (at === 4) bits = typeof number === "number" ? Math.floor(number / 2 ** 32) : Number(number >> 32n);
    if (stream === stdout) outputByte(bits & 255);
    else bytes += character(bits);
  }
  if (bytes) stream.send(bytes);
}

export function write(stream: Value, format: Value, value: Value): undefined {
  if (format === "ln") writeLine(stream, value);
  else if (format === "str") writeText(stream, value);
  else writeNumber(asStream(stream), value, numberWidth(format) ?? badFormat(format));
}
