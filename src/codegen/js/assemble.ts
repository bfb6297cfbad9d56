// Puts the output together: the runtime, the call that starts the program, the program, its map.
import type { Statement } from "estree";
import type { CompileOptions, SourceMap } from "../../api.js";
import { sourceBytes } from "../../source/decode.js";
import type { Range, SourceFile } from "../../source/file.js";
import * as b from "./builders.js";
import { quoteString } from "./escape.js";
import type { Linker } from "./link.js";
import { type Mark, print } from "./print.js";
import { programInfo } from "./sites.js";
import { buildSourceMap, inlineUrl, pathToUrl } from "./source-map.js";

/** What a language makes of a program. */
export interface Translation {
  /** The body of the function `main`. */
  body: Statement[];
  linker: Linker;
  /** Lists the tokens that a map must have, even if they have left no code. */
  tokens?: () => Range[];
  /** Tables for the runtime, which stand before the program and are not mapped. */
  data?: Statement[];
  /** The stack that a program needs if it may recurse, in megabytes. */
  stackMb?: number;
  /** A function of the language's own runtime that stands in for `startDeep`. */
  starter?: string;
  /** Nothing but writing the output can fail, so the program needs no table of places. */
  infallible?: boolean;
}

export interface AssembleOptions extends CompileOptions {
  /** Make the body of a function that takes a `host`, not a script for Node. */
  embedded?: boolean;
}

/** The runtime function that runs `main`, and the lines that call it. */
function launcher(
  { stackMb, starter = "startDeep", infallible }: Translation,
  marks: Mark[],
  source: SourceFile,
  embedded: boolean,
): [string[], string] {
  if (infallible) {
    const prefix = quoteString(`${sourceBytes(source.name)}: cannot write: `);
    return [["run", "systemReason"], `run(main, (error) => ${prefix} + systemReason(error) + "\\n");`];
  }
  const info = programInfo("programInfo", marks, source, 3);
  if (stackMb === undefined || embedded) return [["start"], `${info}\nstart(main, programInfo);`];
  return [[starter], `${info}\n${starter}(main, programInfo, ${stackMb});`];
}

export function assemble(
  translation: Translation,
  source: SourceFile,
  options: AssembleOptions,
): { code: string; map: SourceMap | undefined } {
  const { sourceMap = "inline", embedded = false } = options;
  const program = print([b.functionDeclaration(b.id("main"), [], translation.body)]);
  const [entries, launch] = launcher(translation, program.marks, source, embedded);
  const runtime = `${translation.linker.link(entries, embedded)}\n${print(translation.data ?? []).code}`;
  const head = `"use strict";\n// The cy2js runtime. The program follows it, as main().\n${runtime}${launch}\n\n`;
  const code = head + program.code;
  if (sourceMap === "none") return { code, map: undefined };

  const pathOf = options.sourcePath ?? ((name: string): string => name);
  const map = buildSourceMap(
    program.marks,
    translation.tokens?.() ?? [],
    head.split("\n").length,
    source,
    pathOf,
  );
  const url = sourceMap === "inline" ? inlineUrl(map) : options.mapPath && pathToUrl(options.mapPath);
  return { code: url ? `${code}//# sourceMappingURL=${url}\n` : code, map };
}
