// Reading and writing streams.

import { fail } from "../shared/fault.js";
import { hostRead, hostWrite } from "../shared/host.js";
import { flushAll, otherBuffers, output } from "../shared/output.js";
import { leaveFirstTry } from "../shared/restart.js";
import { describeString, wrongKind } from "./checks.js";
import { descriptorOf, OpenStream, putAside } from "./files.js";
import { narrow } from "./numbers.js";
import { int32 } from "./printf.js";
import { type Integer, isNumber, type Value } from "./values.js";

const stdin = new OpenStream(0, "r");
const stdout = new OpenStream(1, "w");
const stderr = new OpenStream(2, "w");

export function standardInput(): Value {
  return stdin;
}

export function standardOutput(): Value {
  return stdout;
}

export function standardError(): Value {
  return stderr;
}

function asStream(stream: Value, format: Value): OpenStream {
  if (!(stream instanceof OpenStream)) wrongKind(stream, "a stream");
  return typeof format === "string" ? stream : wrongKind(format, "a string", 1);
}

/** The number of bytes in a number of this format. */
function formatWidth(format: Value): number {
  if (format === "b" || format === "c") return 1;
  if (format === "s") return 2;
  if (format === "i") return 4;
  if (format === "l") return 8;
  return fail(
    `${describeString(format as string)} is no format: use "ln", "str", "b", "c", "s", "i" or "l"`,
    1,
  );
}

/** Replaces the input, all of which has been taken. False at the end. */
function refill(stream: OpenStream): boolean {
  if (stream.mode === "w" || stream.mode === "a") fail("this stream is not open for reading", 0);
  leaveFirstTry();
  flushAll();
  stream.input = hostRead(descriptorOf(stream), stream.position);
  stream.taken = 0;
  if (stream.position !== undefined) stream.position += stream.input.length;
  stream.ended = stream.input === "";
  if (stream.ended && stream.mode === "r" && stream.path !== undefined) putAside(stream);
  return !stream.ended;
}

function readLine(stream: OpenStream): string | undefined {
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

function readRest(stream: OpenStream): string | undefined {
  let rest = stream.input.slice(stream.taken);
  while (refill(stream)) rest += stream.input;
  return rest || undefined;
}

function readNumber(stream: OpenStream, width: number): Integer | undefined {
  if (width === 8) {
    const low = readNumber(stream, 4);
    const high = low === undefined ? undefined : readNumber(stream, 4);
    return high === undefined ? undefined : narrow((BigInt(int32(high)) << 32n) + BigInt(low as number));
  }
  let value = 0;
  for (let shift = 0; shift < 8 * width; shift += 8) {
    if (stream.taken === stream.input.length && !refill(stream)) return undefined;
    value |= stream.input.charCodeAt(stream.taken++) << shift;
  }
  return value >>> 0;
}

export function read(given: Value, format: Value): Value {
  const stream = asStream(given, format);
  if (stream.ended) return undefined;
  if (format === "ln") return readLine(stream);
  return format === "str" ? readRest(stream) : readNumber(stream, formatWidth(format));
}

function encoded(format: Value, value: Value): string {
  if (format === "ln" || format === "str") {
    if (typeof value !== "string") wrongKind(value, "a string", 2);
    return format === "ln" ? `${value}\n` : value;
  }
  const width = formatWidth(format);
  if (!isNumber(value)) wrongKind(value, "a number", 2);
  if (width === 8) return encoded("i", value) + encoded("i", BigInt(value) >> 32n);
  const bits = int32(value);
  let bytes = "";
  for (let shift = 0; shift < 8 * width; shift += 8) bytes += String.fromCharCode((bits >> shift) & 255);
  return bytes;
}

function writeFile(stream: OpenStream, bytes: string): void {
  if (stream.mode === "r") fail("this stream is not open for writing", 0);
  if (bytes === "") return;
  if (stream.unwritten === "") {
    otherBuffers.add(stream.flush);
    // Reads and writes share a position, so what was read ahead is given back.
    if (stream.position !== undefined) {
      stream.position -= stream.input.length - stream.taken;
      stream.input = "";
      stream.taken = 0;
    }
  }
  stream.unwritten += bytes;
  if (stream.unwritten.length > 65536 || (stream.isTerminal && bytes.includes("\n"))) stream.flush();
}

export function write(given: Value, format: Value, value: Value): undefined {
  const stream = asStream(given, format);
  const bytes = encoded(format, value);
  if (stream === stdout) output(bytes);
  else if (stream !== stderr) writeFile(stream, bytes);
  else {
    leaveFirstTry();
    flushAll();
    hostWrite(2, bytes);
  }
}
