import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "vitest";
import { compile } from "../../src/index.js";
import { readCases } from "./cases.js";
import { embeddedCode, runEmbedded } from "./in-process.js";
import { codeOf, inFolder, node } from "./process.js";
import { IS_HEAVY, IS_QUICK } from "./quick.js";
import { verified } from "./verified.js";

const latin1 = (bytes) => bytes.toString("latin1");

const isSlow = ({ topic, name }) => topic === "growth" || /recursion/.test(name);
const needsSystem = ({ topic, files }) => topic === "streams" || Object.keys(files).length > 0;

function runHere({ source, args, stdin }, settings) {
  return runEmbedded(embeddedCode(source, { ...verified(), ...settings }), { args, input: stdin }, 60_000);
}

function runWithNode({ filename, source, args, stdin, files, leaves }, settings) {
  return inFolder({ ...files, [filename]: source, "out.js": codeOf(source, settings) }, async (cwd) => {
    const { status, bytes, stderr } = await node(["out.js", ...args], { cwd, input: stdin });
    const left = Object.keys(leaves).map((name) => [name, readFileSync(join(cwd, name), "latin1")]);
    return {
      exitCode: status,
      stdout: latin1(bytes),
      stderr: latin1(Buffer.from(stderr)),
      files: Object.fromEntries(left),
    };
  });
}

async function checkCase(expect, example, options, inProcess) {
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
  let outcome = inProcess && !needsSystem(example) ? runHere(example, settings) : undefined;
  // Only a process of its own has a deep stack.
  if (!outcome || outcome.stderr.includes("nested too deeply"))
    outcome = await runWithNode(example, settings);
  expect(outcome.exitCode, outcome.stderr).toBe(fails === undefined ? 0 : 1);
  expect(outcome.stdout).toBe(latin1(example.stdout));
  if (example.stderr) expect(outcome.stderr).toBe(latin1(example.stderr));
  if (fails !== undefined) {
    expect(outcome.stderr).toMatch(new RegExp(`^${filename}:${fails || "\\d+"}:\\d+: `, "m"));
    expect(outcome.stderr).not.toMatch(/node:internal|(out|prog)\.js:\d|internal error/);
  }
  for (const [name, content] of Object.entries(example.leaves))
    expect(outcome.files[name]).toBe(latin1(content));
}

/**
 * Declares a test for each case of a language, compiled with `options` and run by node. Starting node costs more
 * than all the rest, so with `inProcess` only the cases that are about the system do that, and the slow ones
 * are left to `test:heavy`.
 */
export function conformance(lang, options = {}, { inProcess = false } = {}) {
  const isWanted = (example) => (inProcess ? isSlow(example) === IS_HEAVY : !(IS_QUICK && isSlow(example)));
  const examples = readCases(lang).filter(isWanted);
  if (examples.length === 0) return;
  describe.concurrent(`${lang} ${JSON.stringify(options)}`, () => {
    for (const example of examples) {
      test(`${example.topic}: ${example.name}`, ({ expect }) =>
        checkCase(expect, example, options, inProcess || IS_QUICK));
    }
  });
}
