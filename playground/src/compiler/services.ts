// All that the page asks of the compiler. It runs in a worker, so that typing never waits for it.

import { type CompileOptions, compile, type Diagnostic, format } from "../../../src/index.js";
import type { Dialect } from "../../../src/service/commands.js";
import { compileEmbedded } from "../../../src/service/embedded.js";
import { mainIn } from "../../../src/service/listing.js";
import { operandsAt } from "../../../src/service/operands.js";
import { filenameFor, LANGUAGES } from "../languages.js";
import { filesOf, type Project } from "../project/project.js";
import { type Link, linksOf } from "./links.js";

/** CY can also be shown as a module, or as that module's types. */
export type Form = "program" | "module" | "types";

export interface JavaScript {
  /** What to save it as. */
  name: string;
  /** The file that the command would write, with its map inline. */
  file: string;
  /** Offsets into the file: the program goes from `main` to `runtime`, and the map follows `end`. */
  main: number;
  runtime: number;
  end: number;
  links: Link[];
}

export interface Translated {
  javascript: JavaScript | undefined;
  diagnostics: Diagnostic[];
}

function optionsFor(project: Project, optimize: boolean): CompileOptions {
  const files = filesOf(project);
  const include: CompileOptions["include"] = (path) => {
    const filename = path.replace(/^\.\//, "");
    const source = files.get(filename);
    return source && { filename, source };
  };
  return { lang: project.lang, filename: filenameFor(project.lang), optimize, include };
}

/** The page has a menu where the command has a flag. */
function forPage(diagnostics: Diagnostic[]): Diagnostic[] {
  const choose = (_: string, lang: Dialect): string => `choose the language ${LANGUAGES[lang].title}`;
  return diagnostics.map((each) => ({
    ...each,
    hint: each.hint?.replace(/compile with --lang (cy\S*)/, choose),
  }));
}

export const SERVICES = {
  /** The JavaScript to show. */
  translate(project: Project, optimize: boolean, form: Form = "program"): Translated {
    const options = { ...optionsFor(project, optimize), module: form !== "program" };
    const { code, map, declaration = "", diagnostics } = compile(project.source, options);
    if (code === undefined || !map) return { javascript: undefined, diagnostics: forPage(diagnostics) };
    if (form === "types") {
      const end = declaration.length;
      return {
        javascript: { name: "main.d.mts", file: declaration, main: 0, runtime: end, end, links: [] },
        diagnostics: forPage(diagnostics),
      };
    }
    const name = options.module ? "main.mjs" : "main.js";
    const main = code.indexOf("\nfunction main() {") + 1;
    const end = code.lastIndexOf("\n//# sourceMappingURL=");
    const links = linksOf(map, code, filenameFor(project.lang), project.source);
    return {
      javascript: { name, file: code, main, runtime: main + mainIn(code).length - 1, end, links },
      diagnostics,
    };
  },

  /** The same program for a host in memory. */
  prepare(project: Project, optimize: boolean): { code: string | undefined; diagnostics: Diagnostic[] } {
    const { code, diagnostics } = compileEmbedded(project.source, optionsFor(project, optimize));
    return { code, diagnostics: forPage(diagnostics) };
  },

  format(source: string, lang: Dialect): string | undefined {
    return format(source, { lang }).code;
  },

  operands: operandsAt,
};

export type Services = typeof SERVICES;

export interface Request {
  name: keyof Services;
  args: unknown[];
}

export type Reply = { result: unknown } | { failure: string };
