// Checks by scope analysis of the printed program that each name means what the generator meant by it.
import { parse } from "acorn";
import { analyze } from "eslint-scope";
import { expect } from "vitest";
import { assemble } from "../../src/codegen/js/assemble.js";
import * as b from "../../src/codegen/js/builders.js";
import { print } from "../../src/codegen/js/print.js";
import { eachChild } from "../../src/codegen/js/tree.js";
import { languageFor } from "../../src/languages/registry.js";
import { withSource } from "../../src/pipeline.js";

/** For each reference, the number of its variable, or its name if that is declared outside the function. */
function resolutions(main) {
  const tree = parse(print([main]).code, { ecmaVersion: 2023, ranges: true });
  const { scopes } = analyze(tree, { ecmaVersion: 2023, impliedStrict: true });
  const variables = scopes.slice(1).flatMap((scope) => scope.variables);
  const numbers = new Map(variables.map((variable, index) => [variable, index]));
  // JavaScript lets a function be declared twice.
  expect(variables.filter(({ defs }) => defs.length > 1).map(({ name }) => name)).toEqual([]);
  return scopes.flatMap(({ references }) =>
    references.map(({ resolved, identifier }) => numbers.get(resolved) ?? identifier.name),
  );
}

/** Expects the same resolutions as when every variable has a spelling that no other has. Spoils `main`. */
export function expectNoCapture(main) {
  const spelled = resolutions(main);
  const unique = new Map();
  const nodes = [main];
  for (const node of nodes) {
    if (node.type === "Property") node.shorthand = false;
    if (node.variable && node.variable.rank !== "runtime") {
      node.name = unique.get(node.variable) ?? `unique$${unique.size}$`;
      unique.set(node.variable, node.name);
    }
    eachChild(node, (child) => nodes.push(child));
  }
  expect(spelled).toEqual(resolutions(main));
  return spelled;
}

/** Also expects each outer name to be a global or the runtime's, and no alias of a binding that changes. */
export function expectSoundNames(source, options) {
  const { result } = withSource(source, options, (file, found) => {
    const translation = languageFor(options).read(file, found, options)();
    return { translation, code: assemble(translation, file, { ...options, sourceMap: "none" }).code };
  });
  const { translation, code } = result;
  const kinds = new Map(
    Array.from(code.matchAll(/^(function|class|const|let)\W+([\w$]+)/gm), (m) => [m[2], m[1]]),
  );
  const outer = expectNoCapture(b.functionDeclaration(b.id("main"), [], translation.body));
  expect(
    outer.filter((name) => typeof name === "string" && !kinds.has(name) && !(name in globalThis)),
  ).toEqual([]);
  const copied = Array.from(code.matchAll(/^const [\w$]+ = ([\w$]+);$/gm), (m) => m[1]);
  expect(copied.filter((name) => kinds.get(name) === "let")).toEqual([]);
}
