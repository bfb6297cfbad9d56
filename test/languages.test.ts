import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../src/languages/registry.js";
import { cy2js, ROOT } from "./support/process.js";

describe.for(LANGUAGES.filter(({ extension }) => extension !== ".cy"))("$name", ({ name }) => {
  test.for([
    `runtime/${name}`,
    `test/cases/${name}`,
    `test/${name}/conformance.test.ts`,
    `examples/${name}`,
    `docs/${name}.md`,
  ])("has %s", (path) => expect(existsSync(join(ROOT, path))).toBe(true));
});

test("the command's help names every language", async () => {
  const { stdout } = await cy2js(["--help"]);
  expect(LANGUAGES.map(({ name }) => name).filter((name) => !stdout.includes(name))).toEqual([]);
});
