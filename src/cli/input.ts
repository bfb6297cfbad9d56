// Reads a program, and finds its language and the files that it includes.
import { extname } from "node:path";
import type { CheckOptions, LanguageName } from "../api.js";
import type { Dialect } from "../commands/commands.js";
import { cy, cyClassic } from "../languages/cy.js";
import { findLanguage, type Language } from "../languages/language.js";
import { attempt, Failure } from "./failure.js";
import { findInclude, type Observer, readAll, readFile } from "./read.js";
import { STDIN } from "./terminal.js";

export interface InputFlags {
  lang?: LanguageName;
  module?: boolean;
}

export interface Input {
  source: string | Uint8Array;
  language: Language;
  options: CheckOptions & { filename: string };
}

export interface CyInput extends Input {
  dialect: Dialect | undefined;
}

/** The other languages are loaded only for a file that may be in one of them. */
export async function loadLanguage(options: Input["options"]): Promise<Language> {
  const dialect = findLanguage([cy, cyClassic], options);
  if (dialect || (!options.lang && extname(options.filename) === "")) return dialect ?? cy;
  const { languageFor } = await import("../languages/registry.js");
  try {
    return languageFor(options);
  } catch (error) {
    throw new Failure((error as RangeError).message);
  }
}

async function describe(
  filename: string,
  flags: InputFlags,
  observe: Observer,
): Promise<Omit<Input, "source">> {
  const options: Input["options"] = {
    filename,
    lang: flags.lang,
    module: flags.module,
    include: (path) => findInclude(path, observe),
  };
  return { language: await loadLanguage(options), options };
}

/** The path `-` is standard input. */
export async function readInput(
  path: string,
  flags: InputFlags,
  observe: Observer = () => {},
): Promise<Input> {
  const input = await describe(path === "-" ? "<stdin>" : path, flags, observe);
  if (path === "-") return { ...input, source: attempt("read standard input", () => readAll(STDIN)) };
  observe(path);
  return { ...input, source: readFile(path) };
}

/** A program that was given as an argument. */
export async function inlineInput(source: string, flags: InputFlags): Promise<Input> {
  return { ...(await describe("<code>", flags, () => {})), source };
}

/** For a tool that serves CY alone: the dialect that was chosen, if one was. */
export async function dialectOf(
  tool: string,
  { lang }: InputFlags,
  filename = "",
): Promise<Dialect | undefined> {
  const language = await loadLanguage({ lang, filename });
  if (language === cy || language === cyClassic) return lang as Dialect | undefined;
  throw new Failure(`${tool} serves CY alone, ${filename ? `and ${filename} is` : "not"} ${language.title}`);
}

export async function readCyInput(tool: string, path: string, flags: InputFlags): Promise<CyInput> {
  const dialect = await dialectOf(tool, flags, path === "-" ? "" : path);
  return { ...(await readInput(path, flags)), dialect };
}
