// Tells what an output path stands for, and writes to a descriptor or a stream without losing a byte.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import { hostWrite } from "../../runtime/shared/host.js";
import { attempt, Failure } from "./failure.js";
import { nameFrom, native } from "./file-names.js";
import { STDERR, STDOUT } from "./terminal.js";

export interface OutputFile {
  path: string;
  /** One byte in each code unit. */
  bytes: string;
}

function send(fd: number, bytes: string): void {
  try {
    hostWrite(fd, bytes);
  } catch (error) {
    // A reader that has gone, as `head` does, has all that it wanted.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

export function printBytes(bytes: string): void {
  attempt("write to standard output", () => send(STDOUT, bytes));
}

export function print(text: string): void {
  printBytes(encodeUtf8(text));
}

/** The open descriptor that a path stands for. Opening it anew would fail on a socket, or undo a `>>`. */
export function descriptorOf(path: string): number | undefined {
  if (path === "-" || path === "/dev/stdout") return STDOUT;
  if (path === "/dev/stderr") return STDERR;
  const [, number] = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path) ?? [];
  return number === undefined ? undefined : Number(number);
}

export function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(native(path), { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether the path is a descriptor, a pipe or a device: something to write into, not to replace. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  return descriptorOf(path) !== undefined || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
}

function followLinks(path: string): string {
  try {
    return nameFrom(fs.realpathSync.native(native(path), "buffer"));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || dirname(path) === path) throw error;
  }
  const folder = followLinks(dirname(path));
  const isDangling = fs.lstatSync(native(path), { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isDangling) return join(folder, basename(path));
  return followLinks(resolve(folder, nameFrom(fs.readlinkSync(native(path), "buffer"))));
}

/** Where a file that is written to `path` lands. Neither it nor its folder need exist. */
export function landingPlace(path: string): string {
  if (/[\\/]$/.test(path) || statOf(path)?.isDirectory()) {
    throw new Failure(`cannot write ${path}: it is a folder`);
  }
  return attempt(`write ${path}`, () => followLinks(path));
}

export function withFile<T>(path: string, mode: string, work: (fd: number) => T): T {
  const fd = fs.openSync(native(path), mode);
  try {
    return work(fd);
  } finally {
    fs.closeSync(fd);
  }
}

export function writeStream({ path, bytes }: OutputFile): void {
  const fd = descriptorOf(path);
  if (fd === STDOUT) printBytes(bytes);
  else if (fd !== undefined) attempt(`write ${path}`, () => send(fd, bytes));
  else attempt(`write ${path}`, () => withFile(path, "w", (opened) => send(opened, bytes)));
}
