// Stands in for host.ts where a program is the body of a function that receives its `host`.
import { bytesToString, stringToBytes } from "./bytes.js";
import type { OpenMode } from "./host.js";

/** What an embedded program may ask of its surroundings. host.ts describes each function. */
export interface Host {
  write(fd: number, bytes: string, position?: number): void;
  read(fd: number, position?: number): string;
  open(path: string, mode: OpenMode): number;
  close(fd: number): void;
  fileSize(fd: number): number | undefined;
  isTerminal(fd: number): boolean;
  arguments(): string[];
  variable(name: string): string | undefined;
  exitCode(code: number): void;
}

declare const host: Host;

export const hostWrite = host.write.bind(host);
export const hostRead = host.read.bind(host);
export const hostOpen = host.open.bind(host);
export const hostClose = host.close.bind(host);
export const hostFileSize = host.fileSize.bind(host);
export const hostIsTerminal = host.isTerminal.bind(host);
export const hostArguments = host.arguments.bind(host);
export const hostVariable = host.variable.bind(host);
export const hostExitCode = host.exitCode.bind(host);

export function hostBytes(text: string): Uint8Array {
  return stringToBytes(text);
}

export function hostString(bytes: Uint8Array, count: number): string {
  return bytesToString(bytes.subarray(0, count));
}

/** The exit code is the host's, and not that of a process. */
export function isEntry(): boolean {
  return true;
}
