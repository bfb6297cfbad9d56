// A program with all that it needs to run: what an example, a draft and a link each hold.
import type { LanguageName } from "../../../src/index.js";
import { LANGUAGE_NAMES } from "../languages.js";

export type FileContent = { text: string } | { hex: string };
export type ProjectFile = { name: string } & FileContent;

export interface Project {
  lang: LanguageName;
  source: string;
  /** As typed on a command line. */
  args: string;
  stdin: string;
  files: ProjectFile[];
}

export const EMPTY_PROJECT: Project = { lang: "cy", source: "", args: "", stdin: "", files: [] };

export function fieldsOf(value: unknown): Record<string, unknown> {
  return Object(value);
}

function isFile(value: unknown): boolean {
  const { name, text, hex } = fieldsOf(value);
  if (typeof name !== "string") return false;
  if (hex === undefined) return typeof text === "string";
  return typeof hex === "string" && hex.length % 2 === 0 && !/[^\da-f]/i.test(hex);
}

/** Links and storage can hold anything. */
export function isProject(value: unknown): value is Project {
  const { lang, source, args, stdin, files } = fieldsOf(value);
  return (
    LANGUAGE_NAMES.some((name) => name === lang) &&
    [source, args, stdin].every((text) => typeof text === "string") &&
    Array.isArray(files) &&
    files.every(isFile)
  );
}

export function bytesOf(file: FileContent): Uint8Array {
  if (!("hex" in file)) return new TextEncoder().encode(file.text);
  return Uint8Array.from(file.hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export function filesOf({ files }: Project): Map<string, Uint8Array> {
  return new Map(files.map((file) => [file.name, bytesOf(file)]));
}

/** Splits at spaces, but not between quotes. A quote with no partner is an ordinary character. */
export function splitArguments(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

export function joinArguments(args: string[]): string {
  return args.map((arg) => (/^[^\s"']+$/.test(arg) ? arg : `"${arg.replaceAll('"', `"'"'"`)}"`)).join(" ");
}
