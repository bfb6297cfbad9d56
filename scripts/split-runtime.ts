// Splits runtime/ into its top-level declarations and records what each one needs. Doing this once, at
// build time, leaves the compiler only a graph to walk when it links a program.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parse } from "acorn";
import { generate } from "astring";
import { transformSync } from "esbuild";
import { analyze } from "eslint-scope";
import type { Declaration, Program } from "estree";
import ts from "typescript";
import type { Piece } from "../src/codegen/js/link.js";

type Pieces = Map<string, Piece>;

const SHARED = resolve("runtime/shared");
/** For each host but Node, the files whose declarations stand in for those of the same names. */
const STAND_INS = {
  embedded: [resolve("runtime/shared/embedded-host.ts")],
  module: [resolve("runtime/shared/module-host.ts"), resolve("runtime/cy/module-wordings.ts")],
};

/** On one line, with short names for its own variables. A language's code may be hot, so it keeps its syntax. */
function pack(code: string, path: string): string {
  const options = { minifyWhitespace: true, minifyIdentifiers: true, minifySyntax: dirname(path) === SHARED };
  const packed = transformSync(code, { ...options, target: "es2023" }).code.trimEnd();
  // These can only be left in strings and templates.
  return packed.replace(/[^ -~]/g, (raw) => JSON.stringify(raw).slice(1, -1).replace("\x7f", "\\x7f"));
}

function parseModule(code: string): Program {
  return parse(code, { ecmaVersion: 2023, sourceType: "module", ranges: true }) as Program;
}

function readModule(path: string): Program {
  const compilerOptions = { target: ts.ScriptTarget.ES2023, verbatimModuleSyntax: true };
  return parseModule(ts.transpileModule(readFileSync(path, "utf8"), { compilerOptions }).outputText);
}

function toPiece(declaration: Declaration, path: string): [string, Piece] {
  const code = generate(declaration);
  if (/[^\0-\x7f]/.test(code)) throw new Error(`${path}: the runtime must be ASCII`);
  const scope = analyze(parseModule(code), { ecmaVersion: 2023, sourceType: "module" }).scopes[1];
  if (scope.variables.length !== 1) throw new Error(`${path}: declare one name per statement`);
  const needs = new Set(scope.through.map((reference) => reference.identifier.name));
  return [scope.variables[0].name, { code, packed: pack(code, path), needs: [...needs] }];
}

/** A module's declarations come after those of its imports, so that constants are set in time. */
function split(paths: string[]): Pieces {
  const pieces: Pieces = new Map();
  const waiting = new Set(paths);
  function visit(path: string): void {
    if (!waiting.delete(path)) return;
    for (const node of readModule(path).body) {
      if (node.type === "ImportDeclaration") {
        const renames = node.specifiers.some(
          (s) => s.type !== "ImportSpecifier" || !("name" in s.imported) || s.imported.name !== s.local.name,
        );
        if (renames) throw new Error(`${path}: the runtime is one scope, so import names as they are`);
        visit(resolve(dirname(path), String(node.source.value).replace(/\.js$/, ".ts")));
        continue;
      }
      const declaration = node.type === "ExportNamedDeclaration" ? node.declaration : node;
      if (!declaration) continue;
      const [name, piece] = toPiece(declaration as Declaration, path);
      if (pieces.has(name)) throw new Error(`${path}: the runtime already has a name ${name}`);
      pieces.set(name, piece);
    }
  }
  paths.forEach(visit);
  return pieces;
}

function modulesIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(".ts"));
  const paths = names.sort().map((name) => resolve(folder, name));
  return paths.filter((path) => !Object.values(STAND_INS).flat().includes(path));
}

function write(name: string, pieces: Pieces): void {
  const table = JSON.stringify(Object.fromEntries(pieces), null, 1);
  writeFileSync(`src/generated/${name}-runtime.ts`, `export const pieces = ${table};\n`);
}

/** Writes one table for the shared runtime, one for each other host, and one for each language. */
export function splitRuntimes(): void {
  mkdirSync("src/generated", { recursive: true });
  const shared = split(modulesIn(SHARED));
  write("shared", shared);
  for (const [host, paths] of Object.entries(STAND_INS)) write(host, split(paths));

  const languages = readdirSync("runtime", { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "shared")
    .map((entry) => [entry.name, join("runtime", entry.name)]);
  for (const [language, folder] of languages) {
    const pieces = split(modulesIn(folder));
    const clash = [...pieces.keys()].find((name) => shared.has(name));
    if (clash) throw new Error(`${folder}: the shared runtime already has a name ${clash}`);
    write(language, pieces);
  }
}
