import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";
import { codeOf, compileAndRun } from "../support/process.js";

test("bounded arithmetic is plain", () => {
  const code = optimised("= x 1 ~ 9 { = x % * x 48271 1000003 } ;; x", "530520\n");
  expect(code).toContain("x = remainder(x * 48271, 1000003);");
  expect(code).not.toContain("mul(");
});

test("a counter needs no check", () => {
  const code = optimised("= n 0 ~ %~ Args.1 { = n + n 1 } ;; n", "3\n", { args: ["-3"] });
  expect(code).toContain("n += 1;");
});

test("a counter that starts near 2^53 does", () => {
  const code = optimised("= n 9007199254740990 ~ 4 { = n + n 1 } ;; n", "9007199254740994\n");
  expect(code).toContain("add(n, 1)");
});

test("a value that doubles does", () => {
  const code = optimised("= n 1 ~ 64 { = n + n n } ;; n", "0\n");
  expect(code).toContain("add(n, n)");
});

test("a comparison bounds its variable", () => {
  const code = optimised("= n %~ Args.1 ? & > n 0 < n 1000 { ;; * n n } .", "49\n", { args: ["7"] });
  expect(code).toContain("n * n");
});

test("a count of known sign is a plain loop", () => {
  const code = optimised("~ 2 { ;; _ } ~ -2 { ;; _ }", "0\n1\n2\n1\n");
  expect(code).toContain("for (let _ = 0; _ < 2; _++)");
  expect(code).toContain("for (let _ = 2; _ > 0; _--)");
});

test("only a loop with much checked arithmetic, or with some and an inner loop that it may skip, asks the engine to inline more", async () => {
  const loop = (steps) => `= x %~ Args.1 ~ 2 { = x ${"* x ".repeat(steps)}1 } ;; x`;
  expect(codeOf(loop(2))).not.toContain("setFlagsFromString");
  expect(codeOf(loop(9))).toContain("setFlagsFromString");
  expect(codeOf(loop(2).replace("{", "{ ~ x { ; '' }"))).not.toContain("setFlagsFromString");
  expect(codeOf(loop(2).replace("{", "{ ? > x 5 { ~ x { ; '' } } ."))).toContain("setFlagsFromString");
  expect(await compileAndRun(loop(9), { args: ["-1"] })).toMatchObject({ stdout: "-1\n", stderr: "" });
  optimised(loop(9), "-1\n", { args: ["-1"] });
});
