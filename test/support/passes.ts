import { expect } from "vitest";
import { mainIn } from "../../src/codegen/js/assemble.js";
import { run } from "../../src/index.js";
import { codeOf } from "./process.js";

/** The generated program without its runtime. */
export function mainOf(source, options = {}) {
  return mainIn(codeOf(source, { sourceMap: "none", ...options }));
}

/**
 * Checks what a program prints, both optimised and interpreted, and gives its optimised code.
 * With `fails`, it must end in an error that matches.
 */
export function optimised(source, stdout, { args = [], fails = undefined } = {}) {
  for (const interpret of [false, true]) {
    const result = run(source, { filename: "prog.cy", args, interpret });
    expect(result.stdout).toBe(stdout);
    if (fails) expect(result.stderr).toMatch(fails);
    expect(result.exitCode, result.stderr).toBe(fails ? 1 : 0);
  }
  return mainOf(source);
}
