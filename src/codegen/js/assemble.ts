// Puts the output together: the program, the runtime, the call that starts the program, the map.
import type { Statement } from "estree";
import type { CompileOptions, SourceMap } from "../../api.js";
import { sourceBytes } from "../../source/decode.js";
import type { Range, SourceFile } from "../../source/file.js";
import { Brackets } from "./brackets.js";
import * as b from "./builders.js";
import { quoteString } from "./escape.js";
import type { Linker } from "./link.js";
import { spell } from "./names.js";
import { linesIn, type Mark, type Printed, print } from "./print.js";
import { ANCHOR, ANCHOR_MARK, programInfo, withSize } from "./sites.js";
import { buildSourceMap, inlineUrl, pathToUrl } from "./source-map.js";
import { lacksPositions, track } from "./tracking.js";

/** What a language makes of a program. */
export interface Translation {
  /** The body of the function `main`. */
  body: Statement[];
  linker: Linker;
  /** Lists the tokens that a map must have, even if they have left no code. */
  tokens?: () => Range[];
  /** The bracketed code of the source, each from its opening bracket through its closing one. */
  blocks?: Range[];
  /** Tables for the runtime, which are loaded before the program starts. */
  data?: Statement[];
  /** The stack that a program needs if it may recurse, in megabytes. */
  stackMb?: number;
  /** A function of the language's own runtime that stands in for `startDeep`. */
  starter?: string;
  /** Its loops have checked arithmetic that V8 might not inline by itself. */
  inlinesMore?: boolean;
  /** Nothing but writing the output can fail, so the program needs no table of places. */
  infallible?: boolean;
  /** For a module: the names, as they are written, of the values that `main` gives, and their types. */
  module?: { exports: string[]; declaration: string };
}

export interface AssembleOptions extends CompileOptions {
  /** Make the body of a function that takes a `host`, not a script for Node. */
  embedded?: boolean;
  /** It is for `cy2js dap`. */
  isDebugged?: boolean;
}

const OPENING = '"use strict";\n';
const RUNTIME_HEADING = "\n// The cy2js runtime. Its last line starts the program.\n";

/** The program alone, out of compiled code. */
export function mainIn(code: string): string {
  return code.slice(OPENING.length, code.indexOf(RUNTIME_HEADING));
}

/** A tool that drops a call for being pure has moved the code, so the table of places is best dropped with it. */
function loader(
  exports: string[],
  program: Printed,
  source: SourceFile,
  linker: Linker,
): ReturnType<typeof launcher> {
  const locals = exports.map((name, index) => `$${/^[a-z]\w*$/i.test(name) ? name : index}`);
  const launch = [
    "const droppedByBundlers = /* @__PURE__ */ placeErrors(programInfo);",
    `export { ${exports.map((name, index) => `${locals[index]} as ${name}`).join(", ")} };`,
    `const [${locals.join(", ")}] = functionFor(main, main)();`,
  ];
  const { code, needs } = programInfo(program, source, RUNTIME_HEADING, {
    hasCalls: false,
    hasSize: false,
    linker,
  });
  return { entries: ["functionFor", "placeErrors", ...needs], info: code, launch: launch.join("\n") };
}

/** The lines that run `main`, with the names of the runtime that they need. */
function launcher(
  { stackMb, starter = "startDeep", infallible, data, inlinesMore, linker }: Translation,
  program: Printed,
  source: SourceFile,
  { embedded, isDebugged }: AssembleOptions,
  tracked: Mark[] | undefined,
): { entries: string[]; info: string; launch: string } {
  if (infallible && !isDebugged) {
    const prefix = quoteString(`${sourceBytes(source.name)}: cannot write: `);
    const launch = `run(main, (error) => ${prefix} + systemReason(error) + "\\n");`;
    return { entries: ["run", "systemReason"], info: "", launch };
  }
  const isDeep = stackMb !== undefined && !embedded && !isDebugged;
  const entry = embedded ? "runReporting" : isDebugged ? "startDebugged" : isDeep ? starter : "start";
  const hasCalls = Boolean(data?.length) || /=>|\sfunction /.test(program.code);
  const setsFlag = Boolean(inlinesMore) && !embedded && !isDebugged;
  const details = { hasCalls, hasSize: isDeep || setsFlag, tracked, linker };
  const { code, needs } = programInfo(program, source, RUNTIME_HEADING, details);
  const launch = `${entry}(programInfo${isDeep ? `, ${stackMb}` : ""});`;
  // A worker starts far more slowly once a flag has changed.
  const guard = entry === "startDeep" ? "if (writtenEarlier !== undefined) " : "";
  return {
    entries: [entry, ...needs, ...(setsFlag ? ["inlineMore"] : [])],
    info: code,
    launch: setsFlag ? `${guard}inlineMore(programInfo);\n${launch}` : launch,
  };
}

export function assemble(
  translation: Translation,
  source: SourceFile,
  options: AssembleOptions,
): { code: string; map: SourceMap | undefined } {
  const { sourceMap = "inline", embedded = false } = options;
  const main = b.functionDeclaration(b.id("main"), [], translation.body);
  const tracked = embedded && lacksPositions() ? track(main, translation.linker) : undefined;
  spell(main);
  const program = print([main], new Brackets(translation.blocks ?? []));
  const { module } = translation;
  const { entries, info, launch } = module
    ? loader(module.exports, program, source, translation.linker)
    : launcher(translation, program, source, options, tracked);
  const head = OPENING + program.code + RUNTIME_HEADING;
  const runtime = `${info && `${ANCHOR}\n`}${translation.linker.link(entries, module ? "module" : embedded ? "embedded" : "node")}\n`;
  const code = withSize(`${head}${runtime}${info}${print(translation.data ?? []).code}${launch}\n`);
  if (sourceMap === "none") return { code, map: undefined };

  const layout = {
    program: linesIn(OPENING) + 1,
    runtime: linesIn(head) + 1,
    end: linesIn(code) + 1,
    anchor: info ? ANCHOR_MARK : undefined,
  };
  const pathOf = options.sourcePath ?? ((name: string): string => name);
  const map = buildSourceMap(program.marks, translation.tokens?.() ?? [], layout, source, pathOf);
  const url = sourceMap === "inline" ? inlineUrl(map) : options.mapPath && pathToUrl(options.mapPath);
  return { code: url ? `${code}//# sourceMappingURL=${url}\n` : code, map };
}
