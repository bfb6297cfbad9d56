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
