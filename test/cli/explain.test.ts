import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cy2js, ROOT } from "../support/process.js";
import { BROKEN } from "./support.js";

test("prints what the manual shows", async () => {
  const [, section] = readFileSync(join(ROOT, "docs/cli.md"), "utf8").split("\n## explain\n");
  const [input, stdout] = Array.from(section.matchAll(/```text\n(.*?)```/gs), ([, block]) => block);
  expect(await cy2js(["explain", "-"], { input })).toMatchObject({ stdout, stderr: "", status: 0 });
});

test("reports a program with errors, and explains nothing", async () => {
  const stderr = expect.stringMatching(/^<stdin>:2:12: error: /);
  expect(await cy2js(["explain", "-"], { input: BROKEN })).toMatchObject({ stdout: "", stderr, status: 1 });
});

test("--ir prints the IR at the end, as it was built, or after a pass", async () => {
  const input = "= n 2 ;; * n n";
  const [end, built, named] = await Promise.all(
    [
      ["--ir", "-"],
      ["--ir", "build", "-"],
      ["-", "--ir", "namespaces"],
    ].map((args) => cy2js(["explain", ...args], { input })),
  );
  expect(built.stdout).toContain("show(mul(__.n, __.n))");
  expect(named.stdout).toContain("show(mul(n, n))");
  expect(end.stdout).toContain("safe result](n, n)");
});

test("--ir lists the passes for one that it does not know", async () => {
  const stderr = expect.stringMatching(/there is no pass "prun": choose one of build, prune, /);
  expect(await cy2js(["explain", "--ir", "prun", "-"])).toMatchObject({ stdout: "", stderr, status: 2 });
});
