// Opening files, and their descriptors.

import { fail, systemReason } from "../shared/fault.js";
import {
  hostClose,
  hostFileSize,
  hostIsTerminal,
  hostOpen,
  hostRead,
  hostWrite,
  type OpenMode,
} from "../shared/host.js";
import { flushAll, otherBuffers } from "../shared/output.js";
import { leaveFirstTry } from "../shared/restart.js";
import { asString } from "./checks.js";
import { OpenStream } from "./streams.js";
import type { Value } from "./values.js";

class FileStream extends OpenStream {
  unwritten = "";
  /** Where the next read or write goes, in a regular file. */
  position: number | undefined;
  isTerminal = false;

  /** `fd` is undefined while the file is put aside. */
  constructor(
    public fd: number | undefined,
    readonly mode: OpenMode,
    readonly path: string,
  ) {
    super();
  }

  override fetch(): string {
    if (this.mode === "w" || this.mode === "a") return super.fetch();
    flushAll();
    const bytes = hostRead(descriptorOf(this), this.position);
    if (this.position !== undefined) this.position += bytes.length;
    if (bytes === "" && this.mode === "r") putAside(this);
    return bytes;
  }

  override send(bytes: string): void {
    if (this.mode === "r") super.send(bytes);
    if (bytes === "") return;
    if (this.unwritten === "") {
      otherBuffers.add(this.flush);
      // Reads and writes share a position, so what was read ahead is given back.
      if (this.position !== undefined) {
        this.position -= this.input.length - this.taken;
        this.setInput("");
      }
    }
    this.unwritten += bytes;
    if (this.unwritten.length > 65536 || (this.isTerminal && bytes.includes("\n"))) this.flush();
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

const openFiles = new Set<FileStream>();

function putAside(stream: FileStream): void {
  openFiles.delete(stream);
  if (stream.fd !== undefined) hostClose(stream.fd);
  stream.fd = undefined;
}

function keepOpen(stream: FileStream): void {
  if (openFiles.size >= OPEN_FILES) putAside(openFiles.values().next().value as FileStream);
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

function descriptorOf(stream: FileStream): number {
  if (stream.fd !== undefined) return stream.fd;
  stream.fd = openDescriptor(stream.path, stream.mode[0] === "w" ? "r+" : stream.mode);
  keepOpen(stream);
  return stream.fd;
}

function openFile(name: Value, mode: OpenMode): FileStream | undefined {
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
  const stream = new FileStream(fd, mode, path);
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
