// Source files as editors and shells save them.
import { describe, test } from "vitest";
import { compile, run } from "../../src/index.js";
import { cy2js, inFolder, node } from "../support/process.js";

const PROGRAM = '# café #\n; "é 😀\nline"\n\n\t; "😀" ;; / 1 - $ Args 1\n';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const crlf = (text) => text.replaceAll("\n", "\r\n");

describe.for([
  ["UTF-8", (text) => text],
  ["a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["CRLF", crlf],
  ["a mark and CRLF", (text) => Buffer.from(`\ufeff${crlf(text)}`)],
  ["lone CR", (text) => text.replaceAll("\n", "\r")],
  ["mixed line ends", (text) => text.replace("\n", "\r\n")],
  ["UTF-16, as PowerShell writes it", (text) => utf16(crlf(text))],
  ["big-endian UTF-16", (text) => utf16(text).swap16()],
  ["no final newline", (text) => text.trimEnd()],
])("a file with %s", ([, save]) => {
  test.for([{}, { interpret: true }])(
    "runs the same and fails at the same place with %j",
    (options, { expect }) => {
      const { stdout, stderr } = run(save(PROGRAM), { filename: "a.cy", ...options });
      expect(stdout).toBe("é 😀\nline\n😀\n");
      expect(stderr).toContain(
        'a.cy:5:16: division by zero: `- $ Args 1` is 0\n 5 | \t; "😀" ;; / 1 - $ Args 1\n',
      );
    },
  );

  test("has the same mappings, and a compile error at the same place", ({ expect }) => {
    expect(compile(save(PROGRAM)).map.mappings).toBe(compile(PROGRAM).map.mappings);
    const { diagnostics } = compile(save(PROGRAM.replace(" 1\n", " 08\n")));
    expect(diagnostics).toMatchObject([{ span: { start: { line: 5, column: 25 } } }]);
  });
});

test("a legacy code page keeps its bytes and its columns, with a warning", ({ expect }) => {
  const { bytes, stderr, diagnostics } = run(Buffer.from('; "caf\xe9" ;; / 1 - $ Args 1', "latin1"));
  expect(Buffer.from(bytes.stdout).toString("latin1")).toBe("caf\xe9\n");
  expect(diagnostics).toMatchObject([{ code: "not-utf8", span: { start: { line: 1, column: 7 } } }]);
  expect(stderr).toContain("input.cy:1:17: division by zero");
});

test.for([
  ["; \u201chi\u201d", /curly/, 3],
  ["; \u2018hi\u2019", /curly/, 3],
  [';\u00a0"hi"', /no-break space/, 2],
])("%s is told what a word processor did to it", ([source, message, column], { expect }) => {
  expect(compile(source).diagnostics[0]).toMatchObject({
    message: expect.stringMatching(message),
    span: { start: { column } },
  });
});

test("a name with spaces, %, # and accents is in Args and in errors", ({ expect }) => {
  const name = "100% déjà #1.cy";
  return inFolder({ [name]: "; Args.0\n;; / 1 - $ Args 1" }, async (cwd) => {
    await cy2js([name, "-o", "out.js"], { cwd });
    const { stdout, stderr } = await node(["out.js"], { cwd });
    expect(stdout).toBe(`${name}\n`);
    expect(stderr).toContain(`${name}:2:8: division by zero`);
  });
});
