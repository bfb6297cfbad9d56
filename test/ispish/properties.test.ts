import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { compilesOrExplains } from "../support/compiles.js";
import { programs } from "./programs.js";
import { interpret } from "./reference.js";

const filename = "prog.isp";
const runs = (count) => ({ seed: 2018, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });

function expectSameAsReference(source, { stdout, line }) {
  const result = run(source, { filename });
  expect(result.stderr).not.toMatch(/internal error/);
  const failedAt = result.stderr ? Number(/^prog\.isp:(\d+):/.exec(result.stderr)[1]) : undefined;
  expect({ stdout: result.stdout, line: failedAt }).toEqual({ stdout, line });
}

test("any bytes give code or an error", () => {
  const sources = fc.oneof(fc.uint8Array({ maxLength: 60 }), fc.string({ unit: "binary" }), fc.string());
  fc.assert(
    fc.property(sources, (source) => void compilesOrExplains(source, filename)),
    runs(300),
  );
});

test("any tokens give an error, or code that does what the reference does", () => {
  const words = `LET TO IF ELSE WHEN REPEAT MAP SIZE SUM PRINT PRINTCODE REM EXIT EXITWITH _ARGS :_REST
    a a :a : main UNBOUND é 0 1 -2.5 1.2.3 "s" ' + - . == != = [ ] { } ( ) [] [a] {} {a} (a) #`;
  const tokens = fc.array(fc.constantFrom(...words.split(/\s+/)), { maxLength: 7 });
  let compiled = 0;
  fc.assert(
    fc.property(tokens, (list) => {
      const source = list.join("\n");
      if (!compilesOrExplains(source, filename)) return;
      compiled++;
      const expected = interpret(source);
      if (expected) expectSameAsReference(source, expected);
    }),
    runs(1500),
  );
  expect(compiled).toBeGreaterThan(200);
});

test("random programs do what the reference does", () => {
  const settings = runs(250);
  let lines = 0;
  fc.assert(
    fc.property(programs, (source) => {
      const expected = interpret(source);
      lines += expected.stdout.split("\n").length - 1;
      expectSameAsReference(source, expected);
    }),
    settings,
  );
  expect(lines).toBeGreaterThan(settings.numRuns * 2);
});
