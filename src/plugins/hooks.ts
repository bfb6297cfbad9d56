// Node's module hooks. They are synchronous, so they serve both of Node's ways to register them.
import { readFileSync, writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compile, formatDiagnostic } from "../index.js";

/** What nothing imports is the entry, which runs as a program. */
const entries = new Set<string>();

let printsWarnings = true;

/** A worker loads files that the main thread has already warned of. */
export function initialize(isMainThread: boolean): void {
  printsWarnings = isMainThread;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if (context.parentURL === undefined) entries.add(specifier);
  return next(specifier, context);
};

/** A program takes the process over only if its own code is the entry, so it is made that, as by `cy2js run`. */
function launcherOf(code: string): string {
  return `await import(process.argv[1] = "data:text/javascript;base64,${Buffer.from(code).toString("base64")}");`;
}

export const load: LoadHook = (url, context, next) => {
  if (!/^file:[^?#]*\.cy(?:$|[?#])/i.test(url)) return next(url, context);
  const filename = fileURLToPath(url);
  const isEntry = entries.has(url);
  const { code, diagnostics } = compile(readFileSync(filename), { filename, module: !isEntry });
  const report = diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("");
  if (code === undefined) {
    const error = new SyntaxError(report.trimEnd());
    // The frames of the loader say nothing about the file.
    error.stack = `${error}`;
    throw error;
  }
  if (printsWarnings && report) writeSync(2, report);
  return { format: "module", source: isEntry ? launcherOf(code) : code, shortCircuit: true };
};
