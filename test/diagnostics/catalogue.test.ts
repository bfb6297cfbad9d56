// Keeps docs/errors.md and the catalogue in step.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { check, formatDiagnostic } from "../../src/index.js";
import { CATALOGUE } from "../../src/source/catalogue/index.js";
import { compileAndRun, ROOT } from "../support/process.js";

const PAGE = readFileSync(join(ROOT, "docs/errors.md"), "utf8");
const ENTRIES = Array.from(
  PAGE.matchAll(/^### (.*)\n\n(\w+)\. [^#][\s\S]*?^```(.*)\n([\s\S]*?)^```$/gm),
  ([, code, severity, lang, example]) => ({ code, severity: severity.toLowerCase(), lang, example }),
);

const listed = (entries) => entries.map(({ code, severity }) => `${code}: ${severity}`).sort();

test("the index has every file of the catalogue", async () => {
  const files = readdirSync(join(ROOT, "src/source/catalogue")).filter((name) => name !== "index.ts");
  const areas = await Promise.all(files.map((name) => import(join(ROOT, "src/source/catalogue", name))));
  expect(listed(areas.flatMap(Object.values))).toEqual(listed(CATALOGUE));
});

test("codes are unique and in kebab case", () => {
  const codes = CATALOGUE.map(({ code }) => code);
  expect([...new Set(codes)].filter((code) => /^[a-z0-9]+(-[a-z0-9]+)*$/.test(code))).toEqual(codes);
});

test("the page has every code with its severity, and no other", () => {
  expect(listed(ENTRIES)).toEqual(listed(CATALOGUE));
  expect(PAGE.match(/^### /gm)).toHaveLength(ENTRIES.length);
});

test.for(ENTRIES)("the example of $code draws it, and nothing else", ({ code, lang, example }) => {
  const diagnostics =
    lang === "js" ? new Function("check", `return ${example}`)(check) : check(example, { lang });
  expect([...new Set(diagnostics.map((diagnostic) => diagnostic.code))]).toEqual([code]);
});

test("the hints in the page's table are the real ones", () => {
  const rows = [...PAGE.matchAll(/^\| `([^`]+)` +\| (`[^`]+`) +\|$/gm)];
  expect(rows).not.toEqual([]);
  for (const [, written, hint] of rows) expect(check(written)[0].hint).toContain(hint);
});

test("the page's reports are the real ones", async () => {
  const [warned, failing] = PAGE.matchAll(/^```cy\n([^`]*)```\n\n```report\n([\s\S]*?)^```$/gm);
  expect(formatDiagnostic(check(warned[1], { filename: "prog.cy" })[0])).toBe(warned[2]);
  expect(await compileAndRun(failing[1])).toMatchObject({ status: 1, stderr: failing[2] });
});
