import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { compile } from "../../src/index.js";
import { readCases } from "./cases.js";
import { codeOf, inFolder, node } from "./process.js";

const latin1 = (bytes) => bytes.toString("latin1");

async function checkCase(expect, example, options) {
  const { filename, lang, source, rejected, fails } = example;
  const include = (path) => example.files[path] && { filename: path, source: example.files[path] };
  const settings = { filename, lang, include, ...options };
  if (rejected !== undefined) {
    const { code, diagnostics } = compile(source, settings);
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(code).toBeUndefined();
    expect(errors).not.toEqual([]);
    if (rejected) expect(errors.map(({ span }) => span.start.line)).toContain(Number(rejected));
    return;
  }
  const files = { ...example.files, [filename]: source, "out.js": codeOf(source, settings) };
  await inFolder(files, async (cwd) => {
    const result = await node(["out.js", ...example.args], { cwd, input: example.stdin });
    expect(result.status, result.stderr).toBe(fails === undefined ? 0 : 1);
    expect(latin1(result.bytes)).toBe(latin1(example.stdout));
    if (example.stderr) expect(result.stderr).toBe(example.stderr.toString());
    if (fails !== undefined) {
      expect(result.stderr).toMatch(new RegExp(`^${filename}:${fails || "\\d+"}:\\d+: `, "m"));
      expect(result.stderr).not.toMatch(/node:internal|out\.js:\d|internal error/);
    }
    for (const [name, content] of Object.entries(example.leaves)) {
      expect(latin1(readFileSync(join(cwd, name)))).toBe(latin1(content));
    }
  });
}

/** Declares a test for each case of a language, compiled with `options` and run by node. */
export function conformance(lang, options = {}) {
  describe.concurrent(`${lang} ${JSON.stringify(options)}`, () => {
    for (const example of readCases(lang)) {
      test(`${example.topic}: ${example.name}`, ({ expect }) => checkCase(expect, example, options));
    }
  });
}
