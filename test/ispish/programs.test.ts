import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { mainIn } from "../../src/codegen/js/assemble.js";
import { pieces as own } from "../../src/generated/ispish-runtime.js";
import { pieces as shared } from "../../src/generated/shared-runtime.js";
import { compile, run } from "../../src/index.js";
import { codeOf, compileAndRun, ROOT } from "../support/process.js";

const filename = "prog.isp";
const read = (path) => readFileSync(join(ROOT, path), "utf8");
const printed = (source) => {
  const { stdout, stderr } = run(source, { filename });
  return stdout + stderr;
};
const paths = readdirSync(join(ROOT, "bench/ispish")).flatMap((name) =>
  name.endsWith(".isp") ? `bench/ispish/${name}` : [],
);

test.for(paths)("%s draws no warning and prints its .out file", async (path) => {
  expect(compile(read(path), { filename }).diagnostics).toEqual([]);
  const stdout = read(path.replace(/isp$/, "out"));
  expect(await compileAndRun(read(path), { filename })).toMatchObject({ stdout, stderr: "", status: 0 });
});

test.for([
  ["a colon runs a word with its reader's variables", "TO F [X] { X } LET X 5 PRINT [:F (F 1)]", "51"],
  [
    "a colon lets a word bind in its reader's scope",
    "TO UP [] LET N N + 1 LET N 0 { :UP UP :UP PRINT N } PRINT N",
    "2 0",
  ],
  ["a colon lets a word clear its reader's flag", "TO LOOP [] REPEAT 0 [] [EXIT :LOOP] PRINT 1", "1"],
  [
    "an exit in `:_ARGS` goes on, and one in `_ARGS` does not",
    "TO F [] { _ARGS PRINT 1 :_ARGS PRINT 2 } (F { EXIT })",
    "1",
  ],
  [
    "a tuple is a call only while its name holds code",
    "TO TRY [F] { PRINT (F { 2 }) } TRY { 1 } TRY 3",
    "1 2",
  ],
  ["a name that hides a word still takes its arguments", "TO F [X] 1 LET F 2 PRINT [F PRINT 3]", "3 2"],
  ["the nearest earlier TO gives the arity", "REM { TO F [A B] 0 } TO F [] 1 PRINT [F 2 3]", "123"],
  ["a variable named TO defines no arity", "LET [F A] [1 2] LET TO F [A] PRINT [F 2 :TO]", "121"],
  ["a later LET in a loop is seen by the next pass", "LET X 1 { REPEAT 2 [ PRINT X LET X 2 ] }", "1 2"],
  ["a list with NaN differs from itself", "LET L [0 / 0] PRINT L == L", "0"],
  [
    "an index just beside a whole one finds nothing",
    "PRINT { 0 [1 2 3 4 5 6 7 8] . -1.0000000000000002 }",
    "0",
  ],
  ["strings are ordered by UTF-16 code unit", 'PRINT "\u{1f600}" < "\uff21"', "1"],
])("%s", ([, source, lines]) => {
  expect(printed(source)).toBe(`${lines.replaceAll(" ", "\n")}\n`);
});

test("no name of JavaScript or of the runtime is special", () => {
  const words = "class arguments eval undefined Number main value result items i pass exiting block rest";
  const names = [
    ...new Set(
      [...words.split(" "), ...Object.keys({ ...own, ...shared })].map((name) => name.toUpperCase()),
    ),
  ];
  const usable = names.filter((name) => /^\w+$/.test(name));
  const asWords = usable.map((name) => `TO ${name} [${name}] { SUM MAP [1] Q { :${name} + "0" } }`);
  const asVariables = usable.map((name) => `LET ${name} 1`);
  expect(printed(`${asWords.join("\n")} PRINT SUM [${usable.join(" 1 ")} 1]`)).toBe(
    `${usable.length * 10}\n`,
  );
  expect(printed(`${asVariables.join("\n")} TO Q [] SUM [${usable.join(" ")}] PRINT Q`)).toBe(
    `${usable.length}\n`,
  );
});

test("a user's text stays text in strings, names and comments", async () => {
  const source =
    "# */ </script> \u2028 1\nREM 'a\nb\u2029' LET $\u00e9` '`\\' PRINT [$\u00e9` '$' '{' 1 '}']";
  expect(await compileAndRun(source, { filename })).toMatchObject({ stdout: `\`\\\${1}\n`, stderr: "" });
});

test.for([
  ["with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["with CR", (text) => text.replaceAll("\n", "\r")],
  ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["with no-break spaces", (text) => text.replaceAll("    ", "\u00a0")],
  ["with a #! line", (text) => `#!/usr/bin/env -S cy2js run\n${text}`],
])("a file saved %s does the same", ([, save]) => {
  expect(printed(save(read("examples/ispish/life.isp")))).toBe(read("examples/ispish/life.out"));
});

test("a byte that is not UTF-8 is printed as it is", () => {
  const { bytes } = run(Buffer.from('PRINT "caf\xe9"', "latin1"), { filename });
  expect(Buffer.from(bytes.stdout).toString("latin1")).toBe("caf\xe9\n");
});

const SAMPLE = `LET STEP 2
# Adds up every second number.
TO TOTAL [N] {
  IF N < 1 { EXITWITH 0 }
  N + (TOTAL N - STEP)
}
REM "Twice is enough."
REPEAT 2 [
  PRINT ["total: " TOTAL 9] # 25
]`;

test("words become functions and REPEAT a loop, with their names and comments", () => {
  const code = codeOf(SAMPLE, { filename, sourceMap: "none" });
  expect(mainIn(code)).toMatchInlineSnapshot(`
    "function main() {
      let step = UNBOUND;

      // Adds up every second number.
      function total(n) {
        if (n < 1) return 0;
        return n + total(n - step);
      }

      step = 2;

      // Twice is enough.
      for (let pass = 0; pass < 2; pass++) {
        printLine(\`total: \${total(9)}\`); // 25
      }
    }
    "
  `);
});

test.for([
  ["step = 2", "STEP 2"],
  ["function total", "TO TOTAL"],
  ["if (n", "IF N"],
  ["return 0", "0 }"],
  ["total(n - ", "TOTAL N -"],
  ["for (", "REPEAT"],
  ["printLine(", "PRINT"],
])("`%s` maps to `%s`", async ([generated, original]) => {
  const positionOf = (text, offset) => {
    const lines = text.slice(0, offset).split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  };
  const { code, map } = compile(SAMPLE, { filename, sourceMap: "external" });
  const from = positionOf(code, code.indexOf(generated, code.indexOf("function main")));
  const found = await SourceMapConsumer.with(map, null, (consumer) => consumer.originalPositionFor(from));
  expect(found).toMatchObject(positionOf(SAMPLE, SAMPLE.indexOf(original)));
});
