import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scan } from "../src/parse/scan.js";
import { explain } from "../src/service/explain.js";
import { readCases } from "./support/cases.js";
import { codeOf, ROOT } from "./support/process.js";

const textOf = (source, options = {}) => explain(source, options).text;
const countsOf = (source) => textOf(source).trimEnd().split("\n").at(-1);

describe("the listing", () => {
  test("has a statement to a line, with each command bracketed", () => {
    const source = `# Recursion. #
= fib { :+ ? < n 2 {: n } . := + : fib [ fib fib n - n 1 ]
  : fib [ fib fib n - n 2 ] }
~ ( 1 2 ) { ? { == _ 1 { ; "one" } _+ { ;; : fib [ fib fib n _ ] } } }`;
    expect(textOf(source)).toMatchInlineSnapshot(`
      "# Recursion. #
      ⟨= fib {
        ⟨:+ ⟨? ⟨< n 2⟩ {: n } .⟩⟩  ← ? static
        ⟨:= ⟨+ ⟨: fib [ fib fib n ⟨- n 1⟩ ]⟩
          ⟨: fib [ fib fib n ⟨- n 2⟩ ]⟩⟩⟩
      }⟩
      ⟨~ ( 1 2 ) { ⟨? {  ← ~ static, ? static
        ⟨== _ 1⟩ { ⟨; "one"⟩ }
        _+ { ⟨;; ⟨: fib [ fib fib n _ ]⟩⟩ }
      }⟩ }⟩

      Maps become:
        2:40    parameters
        3:9     parameters
        4:50    parameters

      3 static, 0 guarded, 0 interpreted
      "
    `);
  });

  test("shows what a missing branch swallows, and what is missing at the end", () => {
    expect(textOf('? _+ { ; "a" } ; "b"\n;; ( + 1')).toMatchInlineSnapshot(`
      "⟨? _+ { ⟨; "a"⟩ } ⟨; "b"⟩⟩  ← ? static
      ⟨;; ( ⟨+ 1 …missing⟩ …unclosed⟩

      1 static, 0 guarded, 0 interpreted
      "
    `);
  });

  test("keeps the spellings of classic CY", () => {
    expect(textOf("! x 2 ~( ( x ) { `` = _ 2 }")).toMatchInlineSnapshot(`
      "⟨! x 2⟩
      ⟨~( ( x ) { ⟨\`\` ⟨= _ 2⟩⟩ }⟩

      0 static, 0 guarded, 0 interpreted
      "
    `);
  });

  test("of an empty program is its counts", () => {
    expect(textOf("")).toBe("0 static, 0 guarded, 0 interpreted\n");
  });

  test("gives way to the errors of a file", () => {
    const { text, diagnostics } = explain(";; ( 1 2)");
    expect(text).toBeUndefined();
    expect(diagnostics.map(({ code }) => code)).toEqual(["glued-bracket"]);
  });
});

describe("the report on speed", () => {
  const reportOf = (source) => textOf(source).split("\n\n").slice(1, -1);

  test("names each statement that may be interpreted, and what each eval leaks", () => {
    const source = `= apply {: \` op a 1 }
= pop {: \` -) ops }
= apart ( 1 )
;; : apply [ op Args.1 a ( 2 ) ] ;; : pop [ ops ( Args.2 ) f { } ]`;
    expect(reportOf(source).slice(0, 3)).toEqual([
      "May be interpreted:\n  1:12    this statement, whenever a guard in it fails\n  2:10    this statement, always",
      "Leaked because of the eval at 1:12:\n  1:9     the names of `apply`\n  4:26    a list",
      "Leaked because of the eval at 2:10:\n  2:7     the names of `pop`\n  4:49    a list\n  4:62    the block `f`",
    ]);
  });

  test("tells what each map became", () => {
    const source = `= counts [] ~ Args { = counts.._ 1 } ;; $ counts
= squares [] ~ 9 { = k %% "\\(_)" = squares..k * _ 100 } ;; squares.3
= point [ x 1 ] = point.y 2 ;; + point.x point.y ;; : {: n } [ n 1 ]`;
    expect(reportOf(source)[0].split("\n")).toEqual([
      "Maps become:",
      "  1:10    a Map",
      "  2:11    an array",
      "  3:9     an object, made with room for y",
      "  3:62    parameters",
    ]);
  });
});

describe("the marks", () => {
  const EITHER = "= x ? == $ Args 1 {: 3 } {: { := 1 } }";

  test.for([
    ["an evident operand", "? _+ . . ~ 3 .", 2, 0, 0],
    ["a name that is always a block", '= t { _+ { ; "a" } } ? t ; "b"', 1, 0, 0],
    ["a test that the analysis decides", "= n 3 ~ n { }", 1, 0, 0],
    ["a test that it does not", `${EITHER} ~ x { }`, 1, 1, 0],
    ["an eval of a literal", ';; ` "+" 1 2', 1, 0, 0],
    ["an eval of known strings", '~ ( "+" "-" ) { ;; ` _ 1 2 }', 2, 0, 0],
    ["an eval of any command", ";; ` Args.1 1 2", 0, 1, 0],
    ["an eval of any name", ";; ` Args.1", 0, 1, 0],
    ["the rest of an interpreted statement", ";; ( ? _+ . . ` Args.1 )", 0, 0, 2],
    ["a block that never runs", "= unused { ;; ` -( l 1 2 ;; ` x }", 2, 0, 0],
  ])("%s", ([, source, ...counts]) => {
    expect(countsOf(source)).toBe(`${counts[0]} static, ${counts[1]} guarded, ${counts[2]} interpreted`);
  });

  test("give their reasons", () => {
    const source = `${EITHER}\n~ x { }\n;; \` Args.1 1 2\n;; \` -) Args 1 2\n;; \` Args.1`;
    expect(textOf(source)).toMatchInlineSnapshot(`
      "⟨= x ⟨? ⟨== ⟨$ Args⟩ 1⟩ {: 3 } {: { ⟨:= 1⟩ } }⟩⟩  ← ? static
      ⟨~ x { }⟩  ← ~ guarded (its first operand may or may not be a block, and both are compiled)
      ⟨;; ⟨\` Args.1 1 2⟩⟩  ← eval guarded (its string is not known, and is tested for a command with 2 operands; else it is interpreted)
      ⟨;; ⟨\` ⟨-) Args⟩ 1 2⟩⟩  ← eval interpreted (its string is not known, and it cannot be tested ahead, because the statement has an effect before or in it)
      ⟨;; ⟨\` Args.1⟩⟩  ← eval guarded (its string is not known, and is tested for a name or a value; else it is interpreted)

      May be interpreted:
        3:1     this statement, whenever a guard in it fails
        4:1     this statement, always
        5:1     this statement, whenever a guard in it fails

      Leaked because of the eval at 3:4:
        1:1     the names of the top level
        1:1     the list \`Args\`
        1:29    a block

      Maps become:
        1:1     these names of the top level stay in an object: x Args

      1 static, 3 guarded, 1 interpreted
      "
    `);
  });
});

describe("without eval, nothing is interpreted", () => {
  const benchmarks = readdirSync(join(ROOT, "bench"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".cy"))
    .map((name) => ({ name, source: readFileSync(join(ROOT, "bench", name)) }));
  const cases = readCases("cy").filter(({ topic }) => topic === "applications" || topic === "programs");
  const hasEval = (text) => [...scan(text, false)].some(({ start, end }) => text.slice(start, end) === "`");
  const INTERPRETER = /\bfunction interpret\w*\(/;

  test("the interpreter is found where there is one", () => {
    expect(codeOf(";; ` Args.1")).toMatch(INTERPRETER);
  });

  test.for([...benchmarks, ...cases].filter(({ source }) => !hasEval(`${source}`)))("$name", ({ source }) => {
    expect(countsOf(source)).toMatch(/ 0 interpreted$/);
    expect(codeOf(source)).not.toMatch(INTERPRETER);
  });
});

test("blocks and operands may be nested as deeply as for compiling", () => {
  const blocks = `${"? _+ {\n".repeat(2399)};; ${"! ".repeat(1100)}_+\n${"} .\n".repeat(2399)}`;
  expect(countsOf(blocks)).toBe("2399 static, 0 guarded, 0 interpreted");
});
