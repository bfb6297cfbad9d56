// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are generated code
import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("digits that serve as a key stay a number", () => {
  const code = optimised('= m [] ~ 3 { = k %% "\\(_)" = m..k * _ _ } ;; m.2', "4\n");
  expect(code).toContain("const k = _;");
  expect(code).toContain("m[k] = _ * _;");
});

test("any other use still gets the string", () => {
  const code = optimised('= m [] ~ -1 { = k %% "\\(_)" = m..k 1 ;; k }', '"1"\n');
  expect(code).toContain("show(`${k}`)");
});

test("a name that also holds other text is left alone", () => {
  const code = optimised('= m [] = k %% "\\(_?)" = k Args.1 = m..k 1 ;; m', "[ x 1 ]\n", { args: ["x"] });
  expect(code).toContain("k = `${random()}`");
});
