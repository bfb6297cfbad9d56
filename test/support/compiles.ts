import { parse } from "acorn";
import { expect } from "vitest";
import { compile } from "../../src/index.js";

/** Expects either ASCII JavaScript or an error, never both. Gives whether the source compiled. */
export function compilesOrExplains(source, filename) {
  const { code, diagnostics } = compile(source, { filename, sourceMap: "none" });
  expect(code === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
  if (code === undefined) return false;
  expect(code).toMatch(/^[\n -~]*$/);
  parse(code, { ecmaVersion: 2023 });
  return true;
}
