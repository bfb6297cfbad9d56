// Surroundings for an embedded program that exist in memory alone, in Node and in a browser alike.
import { bytesToString, decodeUtf8, encodeUtf8 } from "../../runtime/shared/bytes.js";
import type { Host } from "../../runtime/shared/embedded-host.js";
import type { OpenMode } from "../../runtime/shared/host.js";
import type { Surroundings } from "../api.js";
import { MemoryFile } from "./memory-file.js";

export interface MemoryHostOptions extends Surroundings {
  /** Receives what the program writes, as it is flushed, with one byte in each code unit. */
  output(stream: "stdout" | "stderr", bytes: string): void;
  /** Makes standard output count as a terminal, so that it is flushed at every line. */
  terminal?: boolean;
}

interface OpenFile {
  file: MemoryFile;
  mode: OpenMode;
  position: number;
}

const CHUNK_SIZE = 65536;

function toByteString(content: string | Uint8Array): string {
  return typeof content === "string" ? encodeUtf8(content) : bytesToString(content);
}

/** `a/b`, `./a//b` and `c/../a/b` are one name. */
function normalise(path: string): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return (path.startsWith("/") ? "/" : "") + parts.join("/");
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

/** Shaped like Node's, which is what the runtime understands. */
function systemError(syscall: string, code: string, reason: string): Error {
  return Object.assign(new Error(`${code}: ${reason}`), { syscall, code });
}

export class MemoryHost implements Host {
  status = 0;
  private readonly files = new Map<string, MemoryFile>();
  private readonly folders = new Set([""]);
  private readonly descriptors = new Map<number, OpenFile>();
  private nextDescriptor = 3;

  constructor(private readonly options: MemoryHostOptions) {
    const { input = "", files = {} } = options;
    this.descriptors.set(0, { file: new MemoryFile(toByteString(input)), mode: "r", position: 0 });
    for (const [name, content] of Object.entries(files)) {
      const path = normalise(encodeUtf8(name));
      if (name.endsWith("/")) this.folders.add(path);
      else this.files.set(path, new MemoryFile(toByteString(content)));
      for (let up = folderOf(path); up !== ""; up = folderOf(up)) this.folders.add(up);
    }
  }

  write(fd: number, bytes: string, position?: number): void {
    if (fd === 1 || fd === 2) {
      if (bytes !== "") this.options.output(fd === 1 ? "stdout" : "stderr", bytes);
      return;
    }
    const open = this.opened(fd, "write");
    const at = open.mode.startsWith("a") ? open.file.size : (position ?? open.position);
    open.file.write(bytes, at);
    if (position === undefined) open.position = at + bytes.length;
  }

  read(fd: number, position?: number): string {
    const open = this.opened(fd, "read");
    const bytes = open.file.read(position ?? open.position, CHUNK_SIZE);
    if (position === undefined) open.position += bytes.length;
    return bytes;
  }

  open(path: string, mode: OpenMode): number {
    const name = normalise(path);
    const isPossible = this.folders.has(folderOf(name)) && !this.folders.has(name) && !/\0|\/$/.test(path);
    if (!isPossible || (mode.startsWith("r") && !this.files.has(name))) {
      throw systemError("open", "ENOENT", "no such file or directory");
    }
    const file = this.files.get(name) ?? new MemoryFile();
    if (mode.startsWith("w")) file.truncate();
    this.files.set(name, file);
    this.descriptors.set(this.nextDescriptor, { file, mode, position: 0 });
    return this.nextDescriptor++;
  }

  close(fd: number): void {
    this.descriptors.delete(fd);
  }

  fileSize(fd: number): number | undefined {
    return fd > 2 ? this.descriptors.get(fd)?.file.size : undefined;
  }

  isTerminal(fd: number): boolean {
    return fd === 1 && this.options.terminal === true;
  }

  arguments(): string[] {
    return (this.options.args ?? []).map(encodeUtf8);
  }

  variable(name: string): string | undefined {
    return this.options.env?.[name];
  }

  exitCode(code: number): void {
    this.status = code;
  }

  /** The content of one file, as it is now. */
  file(path: string): Uint8Array | undefined {
    return this.files.get(normalise(encodeUtf8(path)))?.content();
  }

  /** A copy of every file, by its name. */
  allFiles(): [string, Uint8Array][] {
    return [...this.files].map(([name, file]) => [decodeUtf8(name), file.content().slice()]);
  }

  private opened(fd: number, syscall: "read" | "write"): OpenFile {
    const open = this.descriptors.get(fd);
    if (open && (open.mode.endsWith("+") || (open.mode === "r") === (syscall === "read"))) return open;
    throw systemError(syscall, "EBADF", "bad file descriptor");
  }
}
