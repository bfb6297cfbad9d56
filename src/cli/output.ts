// Writes results: to a descriptor without losing a byte, and to a file all at once or not at all.
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import { hostWrite } from "../../runtime/shared/host.js";
import { attempt, Failure } from "./failure.js";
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
function descriptorOf(path: string): number | undefined {
  if (path === "-" || path === "/dev/stdout") return STDOUT;
  if (path === "/dev/stderr") return STDERR;
  const [, number] = /^\/(?:dev|proc\/self)\/fd\/(\d{1,9})$/.exec(path) ?? [];
  return number === undefined ? undefined : Number(number);
}

function statOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whether the path is a descriptor, a pipe or a device: something to write into, not to replace. */
export function isStream(path: string): boolean {
  const stats = statOf(path);
  return descriptorOf(path) !== undefined || (stats !== undefined && !stats.isFile() && !stats.isDirectory());
}

/** Whether two paths lead to one regular file, by whatever links. */
export function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;
}

function followLinks(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ENOENT" || dirname(path) === path) throw error;
  }
  const folder = followLinks(dirname(path));
  const isDangling = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isDangling ? followLinks(resolve(folder, fs.readlinkSync(path))) : join(folder, basename(path));
}

/** Where a file that is written to `path` lands. Neither it nor its folder need exist. */
export function landingPlace(path: string): string {
  if (/[\\/]$/.test(path) || statOf(path)?.isDirectory()) {
    throw new Failure(`cannot write ${path}: it is a folder`);
  }
  return attempt(`write ${path}`, () => followLinks(path));
}

/** Node's own recursive mkdir never returns where a folder cannot be made for want of a parent, as in /proc. */
function makeFolder(folder: string): void {
  if (fs.existsSync(folder)) return;
  makeFolder(dirname(folder));
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    // Another job of a parallel build may have been quicker.
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
}

function withFile(path: string, mode: string, work: (fd: number) => void): void {
  const fd = fs.openSync(path, mode);
  try {
    work(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function writeDraft(draft: string, target: string, bytes: string): void {
  const old = statOf(target);
  // Renaming would succeed even over a file that its owner has made read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  makeFolder(dirname(target));
  withFile(draft, "wx", (fd) => {
    if (old) fs.fchmodSync(fd, Number(old.mode) & 0o7777);
    hostWrite(fd, bytes);
    fs.fsyncSync(fd);
  });
}

/** Replaces files atomically, and none of them until all are written. Links and permissions are kept. */
export function replaceFiles(files: OutputFile[]): void {
  const plans = files.map((file) => {
    const target = landingPlace(file.path);
    const draft = join(dirname(target), `.cy2js-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    return { ...file, target, draft };
  });
  try {
    for (const { path, draft, target, bytes } of plans) {
      attempt(`write ${path}`, () => writeDraft(draft, target, bytes));
    }
    for (const { path, draft, target } of plans) attempt(`write ${path}`, () => fs.renameSync(draft, target));
  } finally {
    for (const { draft } of plans) if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

export function writeStream({ path, bytes }: OutputFile): void {
  const fd = descriptorOf(path);
  if (fd === STDOUT) printBytes(bytes);
  else if (fd !== undefined) attempt(`write ${path}`, () => send(fd, bytes));
  else attempt(`write ${path}`, () => withFile(path, "w", (opened) => send(opened, bytes)));
}
