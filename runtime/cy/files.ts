// Opening files, and their descriptors.

import { fail, systemReason } from "../shared/fault.js";
import {
  hostClose,
  hostFileSize,
  hostIsTerminal,
  hostOpen,
  hostWrite,
  type OpenMode,
} from "../shared/host.js";
import { flushAll, otherBuffers } from "../shared/output.js";
import { leaveFirstTry } from "../shared/restart.js";
import { asString } from "./checks.js";
import { Stream, type Value } from "./values.js";

export class OpenStream extends Stream {
  /** What has been read ahead, of which the program has taken `taken` bytes. */
  input = "";
  taken = 0;
  ended = false;
  unwritten = "";
  /** Where the next read or write goes, in a regular file. */
  position: number | undefined;
  isTerminal = false;

  /** `fd` is undefined while the file is put aside. The standard streams have no `path`. */
  constructor(
    public fd: number | undefined,
    readonly mode: OpenMode,
    readonly path?: string,
  ) {
    super();
  }

  readonly flush = (): void => {
    const bytes = this.unwritten;
    this.unwritten = "";
    otherBuffers.delete(this.flush);
    try {
      const fd = descriptorOf(this);
      const appends = this.mode[0] === "a";
      const start = appends && this.position !== undefined ? hostFileSize(fd) : this.position;
      hostWrite(fd, bytes, appends ? undefined : start);
      if (start !== undefined) this.position = start + bytes.length;
    } catch (error) {
      if (!(error instanceof RangeError)) fail(`cannot write: ${systemReason(error)}`);
      // The stack ran out, so the bytes wait for the flush at the end.
      this.unwritten = bytes;
      otherBuffers.add(this.flush);
      throw error;
    }
  };
}

/** CY has no way to close a file. Past this many, the oldest is put aside and opened again if needed. */
const OPEN_FILES = 100;

const openFiles = new Set<OpenStream>();

export function putAside(stream: OpenStream): void {
  openFiles.delete(stream);
  if (stream.fd !== undefined) hostClose(stream.fd);
  stream.fd = undefined;
}

function keepOpen(stream: OpenStream): void {
  if (openFiles.size >= OPEN_FILES) putAside(openFiles.values().next().value as OpenStream);
  openFiles.add(stream);
}

/** The system may allow fewer descriptors than `OPEN_FILES`. */
function openDescriptor(path: string, mode: OpenMode): number {
  try {
    return hostOpen(path, mode);
  } catch (error) {
    if (!/^E[MN]FILE$/.test((error as NodeJS.ErrnoException).code ?? "")) throw error;
    for (const stream of openFiles) putAside(stream);
    return hostOpen(path, mode);
  }
}

export function descriptorOf(stream: OpenStream): number {
  if (stream.fd !== undefined) return stream.fd;
  stream.fd = openDescriptor(stream.path as string, stream.mode[0] === "w" ? "r+" : stream.mode);
  keepOpen(stream);
  return stream.fd;
}

function openFile(name: Value, mode: OpenMode): OpenStream | undefined {
  const path = asString(name);
  leaveFirstTry();
  flushAll();
  let fd: number;
  try {
    fd = openDescriptor(path, mode);
  } catch (error) {
    // A full stack is an error of the program, and says nothing about the file.
    if (error instanceof RangeError) throw error;
    return undefined;
  }
  const stream = new OpenStream(fd, mode, path);
  if (hostFileSize(fd) === undefined) stream.isTerminal = hostIsTerminal(fd);
  else {
    stream.position = 0;
    keepOpen(stream);
  }
  return stream;
}

export function openRead(name: Value): Value {
  return openFile(name, "r");
}

export function openUpdate(name: Value): Value {
  return openFile(name, "r+");
}

export function openWrite(name: Value): Value {
  return openFile(name, "w");
}

export function openWriteRead(name: Value): Value {
  return openFile(name, "w+");
}

export function openAppend(name: Value): Value {
  return openFile(name, "a");
}

export function openAppendRead(name: Value): Value {
  return openFile(name, "a+");
}
