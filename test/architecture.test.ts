import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PASSES } from "../src/lower/passes/index.js";
import { explainIr } from "../src/service/explain-ir.js";
import { mainOf } from "./support/passes.js";
import { ROOT } from "./support/process.js";

const page = readFileSync(join(ROOT, "docs/architecture.md"), "utf8");
const fenced = (tag) => new RegExp(`^\`\`\`${tag}\\n(.*?)^\`\`\`$`, "ms").exec(page)[1];

test("the program in docs/architecture.md goes through the stages that it shows", () => {
  expect(explainIr(fenced("cy"), {}, "build").text).toBe(fenced("ir build"));
  expect(explainIr(fenced("cy"), {}).text).toBe(fenced("ir"));
  expect(mainOf(fenced("cy"))).toBe(fenced("js"));
});

test("docs/architecture.md lists every pass, in order", () => {
  const rows = page
    .split("## The passes")[1]
    .split("\n## ")[0]
    .matchAll(/^\| `(.*?)`(\*?)/gm);
  expect(Array.from(rows, ([, name, star]) => name + star)).toEqual(
    PASSES.map(({ name, isOptional }) => (isOptional ? name : `${name}*`)),
  );
});
