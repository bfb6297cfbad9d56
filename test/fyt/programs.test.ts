import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { mainIn } from "../../src/codegen/js/assemble.js";
import { compile, run } from "../../src/index.js";
import { codeOf, compileAndRun, ROOT } from "../support/process.js";

const filename = "prog.fyt";
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const paths = readdirSync(join(ROOT, "bench/fyt")).flatMap((name) =>
  name.endsWith(".fyt") ? `bench/fyt/${name}` : [],
);

test.for(paths)("%s prints its .out file", async (path) => {
  const stdout = read(path.replace(/fyt$/, "out"));
  expect(await compileAndRun(read(path), { filename })).toMatchObject({ stdout, stderr: "", status: 0 });
});

test.for([
  ["with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
  ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("a file saved %s does the same, also when included", ([, save]) => {
  const [source, stdout] = [save(read("examples/fyt/outline.fyt")), read("examples/fyt/outline.out")];
  expect(run(source, { filename }).stdout).toBe(stdout);
  expect(run('%in "a"', { filename, files: { a: source } }).stdout).toBe(stdout);
});

test("a byte that is not UTF-8 is printed as it is, with a warning", () => {
  const { bytes, diagnostics } = run(Buffer.from('?put."caf\xe9" ?chr.233', "latin1"), { filename });
  expect(Buffer.from(bytes.stdout).toString("latin1")).toBe("caf\xe9 \xc3\xa9");
  expect(diagnostics).toMatchObject([{ code: "not-utf8", severity: "warning" }]);
});

test("a recursive program reads a line longer than any buffer, once", async () => {
  const line = "é".repeat(100_000);
  const source =
    "line = ?get.; down = { [ n ] = @; ?(<n>if.{ ?down.- n 1; } { line; }).; }; ?put.?down.50000";
  expect(await compileAndRun(source, { filename, input: `${line}\r\n` })).toMatchObject({ stdout: line });
});

test("blocks become functions and loops, with their names and comments", () => {
  const source = `# Counts down.
    sum = { [ n ] = @; ?(<n>if.{ + n ?sum.- n 1; } { 0; }).; };
    i = 0;
    loop = %ex { i = + i 1; ?(<%lt i 9>if.loop %ex { ?sum.i; }).; };
    ?put.?loop.; # the result`;
  const code = codeOf(source, { filename, sourceMap: "none" });
  expect(mainIn(code)).toMatchInlineSnapshot(`
    "function main() {
      let i;

      // Counts down.
      function sum(n) {
        if (n !== 0) return fround(n + sum(fround(n - 1)));
        return 0;
      }

      i = 0;
      const loop = exported(() => {
        while (true) {
          i = fround(i + 1);
          if (i < 9) continue;
          return sum(i);
        }
      });
      put(loop()); // the result
    }
    "
  `);
});

test("the source map leads from each statement to its line, in the file that has it", async () => {
  const include = () => ({ filename: "lib.fyt", source: 'greet = {\n  ?put."hello";\n};' });
  const { code, map } = compile('%in "lib.fyt";\n\n  ?greet.;', { filename, include, sourceMap: "external" });
  const lines = code.split("\n");
  const places = await SourceMapConsumer.with(map, null, (consumer) =>
    ['put("hello")', "greet();"].map((text) => {
      const index = lines.findLastIndex((line) => line.includes(text));
      return consumer.originalPositionFor({ line: index + 1, column: lines[index].indexOf(text) });
    }),
  );
  expect(places).toMatchObject([
    { source: "lib.fyt", line: 2, column: 2 },
    { source: "prog.fyt", line: 3, column: 3, name: "greet" },
  ]);
});
