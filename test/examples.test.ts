import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.js";
import { compileAndRun, ROOT } from "./support/process.js";

const FOLDER = join(ROOT, "examples");
const read = (name) => readFileSync(join(FOLDER, name), "utf8");
const examples = JSON.parse(read("examples.json"));

function contentsOf(files = {}) {
  const bytes = ({ text, hex }) => (hex === undefined ? Buffer.from(text) : Buffer.from(hex, "hex"));
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytes(content)]));
}

test("examples.json lists every example once", () => {
  // web/ is a project of its own.
  const present = readdirSync(FOLDER, { recursive: true }).filter((name) =>
    /^(?!web\b).*\.(cy|fyt|isp|bdw)$/.test(name),
  );
  expect(examples.map(({ file }) => join(file)).sort()).toEqual(present.sort());
});

test("the files in examples.json are also in the folder, for those who run an example by hand", () => {
  const files = examples.flatMap((example) => Object.entries(contentsOf(example.files)));
  expect(files).not.toEqual([]);
  for (const [name, content] of files) expect(readFileSync(join(FOLDER, name))).toEqual(content);
});

describe.concurrent.for(examples)("$file", ({ file, args, stdin, files }) => {
  test("opens with a comment, and draws no warning", ({ expect }) => {
    expect(read(file)).toMatch(/^# /);
    expect(compile(read(file), { filename: file }).diagnostics).toEqual([]);
  });

  test("prints what its .out file holds", async ({ expect }) => {
    const options = { filename: file, args, input: stdin, files: contentsOf(files) };
    const stdout = read(file.replace(/\.\w+$/, ".out"));
    expect(await compileAndRun(read(file), options)).toMatchObject({ status: 0, stderr: "", stdout });
  });

  test.runIf(stdin)("prints the same for input that was saved on Windows", async ({ expect }) => {
    const input = `\ufeff${stdin.trimEnd().replaceAll("\n", "\r\n")}`;
    const stdout = read(file.replace(/\.\w+$/, ".out"));
    expect(await compileAndRun(read(file), { filename: file, input })).toMatchObject({ status: 0, stdout });
  });
});
