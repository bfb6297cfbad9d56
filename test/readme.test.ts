import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mainOf } from "./support/passes.js";
import { compileAndRun, ROOT } from "./support/process.js";

const readme = readFileSync(join(ROOT, "README.md"), "utf8");
const fenced = (tag) => new RegExp(`^\`\`\`${tag}\\n(.*?)^\`\`\`$`, "ms").exec(readme)[1];

test("the JavaScript in the README is what its program compiles to", () => {
  expect(mainOf(fenced("cy"))).toBe(fenced("js"));
});

test("the error in the README is what a program reports", async () => {
  const { stderr } = await compileAndRun("= total 0\n~ ( 1 2 3 ) { = total + totl _ }\n", {
    filename: "sum.cy",
  });
  expect(stderr).toBe(fenced("text"));
});
