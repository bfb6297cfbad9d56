import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a map with keys from data is a Map", () => {
  const code = optimised(
    '= m [] ~ (> Args 1 { = k _ = m..k + 1 .| m..k 0 } - m "b" ;; $ m ~ m { ; _ }',
    "2\n__proto__\na\n",
    { args: ["b", "a", "__proto__", "a"] },
  );
  expect(code).toContain("new Map()");
  expect(code).toContain("m.get(k)");
  expect(code).toContain("m.size");
});

test("one that is shown stays an object", () => {
  const code = optimised("= m [] = k Args.1 = m..k 1 ;; ( m )", "( [ x 1 ] )\n", { args: ["x"] });
  expect(code).toContain("put(m, ");
  expect(code).not.toContain("Map");
});

test("so does one that meets an object", () => {
  const code = optimised("= m [] = k Args.1 = m..k 1 = o [ x 2 ] : { } o ~ ( m o ) { ;; _.x }", "1\n2\n", {
    args: ["x"],
  });
  expect(code).not.toContain("Map");
});
