// A program that has been compiled for the adapter, and the way between its source and its code.
import { realpathSync } from "node:fs";
import type { Debugger } from "node:inspector";
import { SourceMap, type SourceMapPayload } from "node:module";
import { resolve } from "node:path";
import type { LanguageName } from "../api.js";
import { readInput } from "../cli/input.js";
import { mainIn } from "../codegen/js/assemble.js";
import type { Dialect } from "../commands/commands.js";
import { compileAs } from "../pipeline.js";
import { dialectIn } from "../service/watch.js";
import type { Diagnostic } from "../source/diagnostic.js";

/** Lines and columns count from 1. */
export interface Place {
  path: string;
  line: number;
  column: number;
}

/** Lines and columns count from 0. */
export type Location = Pick<Debugger.Location, "lineNumber" | "columnNumber">;

/** Where the program can stop for a statement. */
export interface Stop extends Place {
  location: Location;
}

/** The same for each way to name one file. */
export function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export class Program {
  /** The first line after `main`. */
  readonly runtimeLine: number;
  private readonly map: SourceMap;
  private stopList: Stop[] = [];
  private readonly stopKeys = new Set<string>();

  constructor(
    readonly code: string,
    map: object,
    /** The map names each file by its index here. */
    private readonly paths: string[],
    readonly title: string,
    /** Undefined for a language other than CY. */
    readonly dialect: Dialect | undefined,
  ) {
    this.map = new SourceMap(map as SourceMapPayload);
    this.runtimeLine = mainIn(code).split("\n").length;
  }

  /** With the name that is mapped there, if any. Undefined for the runtime, and for code that stands for no token. */
  placeOf({ lineNumber, columnNumber = 0 }: Location): (Place & { name?: string }) | undefined {
    const entry = this.map.findEntry(lineNumber, columnNumber);
    const path = "originalSource" in entry && this.paths[Number(entry.originalSource)];
    if (!path || lineNumber >= this.runtimeLine) return undefined;
    const { originalLine, originalColumn, name } = entry as typeof entry & { name?: string };
    return { path, line: originalLine + 1, column: originalColumn + 1, name };
  }

  /** Each statement of CY starts with an empty step. */
  emptySteps(): Location[] {
    return this.code
      .split("\n", this.runtimeLine)
      .flatMap((line, lineNumber) =>
        /^ *void 0;/.test(line) ? { lineNumber, columnNumber: line.indexOf("void") } : [],
      );
  }

  setStops(locations: Location[]): void {
    this.stopList = locations.flatMap((location) => {
      const place = this.placeOf(location);
      return place ? { ...place, location } : [];
    });
    for (const { location } of this.stopList)
      this.stopKeys.add(`${location.lineNumber}:${location.columnNumber}`);
  }

  isStop({ lineNumber, columnNumber }: Location): boolean {
    return this.stopKeys.has(`${lineNumber}:${columnNumber}`);
  }

  /** In the order of the source for CY, and else by line in the order of the code. */
  stopsIn(path: string): Stop[] {
    const paths = this.paths.filter((each) => identityOf(each) === identityOf(path));
    const stops = this.stopList.filter((stop) => paths.includes(stop.path));
    return stops.sort((a, b) => a.line - b.line || (this.dialect ? a.column - b.column : 0));
  }
}

/** `path` is read from the working directory. */
export async function compileProgram(
  path: string,
  lang: LanguageName | undefined,
): Promise<{ program: Program | undefined; diagnostics: Diagnostic[] }> {
  const { language, source, options } = await readInput(path, { lang });
  const paths: string[] = [];
  const { code, map, diagnostics } = compileAs(language, source, {
    ...options,
    optimize: false,
    isDebugged: true,
    sourceMap: "external",
    sourcePath: (name) => `${paths.push(resolve(name)) - 1}`,
  });
  const isCy = language.name === "cy" || language.name === "cy-classic";
  const dialect = isCy ? dialectIn(source, lang as Dialect | undefined) : undefined;
  return {
    program: code && map ? new Program(code, map, paths, language.title, dialect) : undefined,
    diagnostics,
  };
}
