import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { node, ROOT } from "../support/process.js";

const PAGE = readFileSync(join(ROOT, "docs/api.md"), "utf8");
const EXAMPLES = [...PAGE.matchAll(/^```js\n(.*?)^```\n\n```output\n(.*?)^```/gms)];

test("every export has an example, and every example its output", () => {
  const imported = EXAMPLES.flatMap(([, code]) => /import \{ (.*) \}/.exec(code)[1].split(", "));
  expect(imported.sort()).toEqual(Object.keys(library).sort());
  expect(EXAMPLES).toHaveLength(PAGE.match(/^```js$/gm).length);
});

test.each(EXAMPLES.map(([, code, output]) => [code.split("\n")[0], code, output]))(
  "%s",
  async (_title, code, stdout) => {
    expect(await node(["--input-type=module", "-e", code])).toMatchObject({ stdout, stderr: "" });
  },
);
