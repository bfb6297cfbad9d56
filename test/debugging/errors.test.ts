// The reports of run-time errors.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "../../src/index.js";
import { readCases } from "../support/cases.js";
import { codeOf, compileAndRun, inFolder, node, ROOT } from "../support/process.js";
import { WAYS } from "../support/ways.js";

const SUM = `= sum {
\t= total 0
\t~ xs { = total + totl _ }
\t:= total
}
= mean {: / : sum [ xs xs ] $ xs }
; "before"
;; : mean [ sum sum xs ( 1 2 ) ]
`;

const SUM_REPORT = `prog.cy:3:19: \`+\` needs a number here, but \`totl\` is NOVALUE
 3 | \t~ xs { = total + totl _ }
   | \t                 ^^^^
  in sum (prog.cy:3:17)
  in mean (prog.cy:6:13)
  in the top level (prog.cy:8:4)
`;

const chainOf = ({ stderr }) =>
  stderr
    .split("\n")
    .slice(3, -1)
    .map((line) => line.trim());

describe.concurrent.for(WAYS)("under node, %s", ([, way]) => {
  const settings = [
    ["as it is", "out.js", [], {}, ""],
    ["with --enable-source-maps", "out.js", ["--enable-source-maps"], {}, ""],
    ["without a source map", "out.js", [], { sourceMap: "none" }, ""],
    ["as a module", "out.mjs", [], {}, ""],
    ["with lines put before it", "out.js", [], {}, "#!/usr/bin/env node\n// A notice.\n"],
  ];

  test.for(settings)("the report is the same %s", async ([, file, flags, options, prefix], { expect }) => {
    const files = { [file]: prefix + codeOf(SUM, { ...way, ...options }) };
    const result = await inFolder(files, (cwd) => node([...flags, file], { cwd }));
    expect(result).toMatchObject({ status: 1, stdout: "before\n", stderr: SUM_REPORT });
  });

  test("a byte order mark and CRLF line ends move nothing", async ({ expect }) => {
    expect((await compileAndRun(`\ufeff${SUM.replaceAll("\n", "\r\n")}`, way)).stderr).toBe(SUM_REPORT);
  });

  test.for([1000, 30000])("a recursion %i deep is folded", async (depth, { expect }) => {
    const source = `= down {\n:= + 1 ? == n 0 {: "end" } {: : down [ down down n - n 1 ] }\n}\n: down [ down down n ${depth} ]`;
    const chain = chainOf(await compileAndRun(source, way));
    expect(chain.slice(0, 2)).toEqual(["in down (prog.cy:2:4)", "in down (prog.cy:2:31)"]);
    // The interpreter takes several frames for a call, and a report reads only so many.
    expect(chain.slice(2)).toEqual(
      way.interpret && depth > 1000
        ? [
            expect.stringMatching(/that call at least \d+ more times/),
            "... the outermost calls are not shown",
          ]
        : [`... that call ${depth - 1} more times`, "in the top level (prog.cy:4:1)"],
    );
  });

  test("mutual recursion is folded", async ({ expect }) => {
    const source = `= ping {: : pong [ ping ping pong pong n - n 1 ] }
= pong {: + / 1 n : ping [ ping ping pong pong n n ] }
: ping [ ping ping pong pong n 500 ]`;
    expect(chainOf(await compileAndRun(source, way))).toEqual([
      "in pong (prog.cy:2:13)",
      "in ping (prog.cy:1:11)",
      "in pong (prog.cy:2:19)",
      "... those 2 calls 498 more times",
      "in ping (prog.cy:1:11)",
      "in the top level (prog.cy:3:1)",
    ]);
  });
});

describe.for(WAYS)("the chain of calls, %s", ([, way]) => {
  const chain = (source) => chainOf(run(source, { filename: "prog.cy", ...way }));

  test("names a method by its key", () => {
    expect(chain("= box [ open {: / 1 0 } ]\n= box.shut {: : open __ }\n: box.shut box")).toEqual([
      "in open (prog.cy:1:17)",
      "in shut (prog.cy:2:15)",
      "in the top level (prog.cy:3:1)",
    ]);
  });

  test("leaves out branches, selects and loop bodies", () => {
    expect(chain("= f { ~ 1 { ? _+ { ? { _+ { / 1 0 } } } . } }\n: f []")).toEqual([
      "in f (prog.cy:1:29)",
      "in the top level (prog.cy:2:1)",
    ]);
  });

  test("passes through an interpreted statement", () => {
    const source =
      '= bad {: / n 0 }\n= f { ;; ( ` -( words 1 : bad [ n 5 ] ) }\n: f [ bad bad words %/ "+ 1" ]';
    expect(chain(source)).toEqual([
      "in bad (prog.cy:1:10)",
      "in f (prog.cy:2:25)",
      "in the top level (prog.cy:3:1)",
    ]);
  });

  test("has a block that runs as a branch or as a loop's body", () => {
    expect(chain("= bad { / 1 0 }\n= body { ? _+ bad . }\n~ 2 body")).toEqual([
      "in bad (prog.cy:1:9)",
      "in body (prog.cy:2:10)",
      "in the top level (prog.cy:3:1)",
    ]);
  });
});

describe.each(["cy", "cy-classic"])("the failing cases of %s", (lang) => {
  // Where the stack ends depends on the engine.
  const cases = readCases(lang).filter(
    ({ fails, name }) => fails !== undefined && name !== "recursion without end",
  );
  const reportOf = ({ filename, source, args, stdin, files }, way) =>
    run(source, { filename, lang, args, input: stdin, files, ...way }).stderr;

  test("read as recorded", async () => {
    const reports = cases.map((example) => `=== ${example.topic}: ${example.name}\n${reportOf(example, {})}`);
    await expect(reports.join("\n")).toMatchFileSnapshot(`reports/${lang}.txt`);
  });

  test("read the same unoptimised", () => {
    for (const example of cases) expect(reportOf(example, { optimize: false })).toBe(reportOf(example, {}));
  });

  test("read the same interpreted, which underlines a path or a format as a whole", () => {
    const withoutColumn = (report) => report.replace(/:\d+: /, ": ").replace(/^ +\| .*$/m, "");
    for (const example of cases)
      expect(withoutColumn(reportOf(example, { interpret: true }))).toBe(
        withoutColumn(reportOf(example, {})),
      );
  });
});

describe("a message shows what cannot be seen", () => {
  const NUMBER = ';; %~ << _< "ln"';

  test.for([
    ["a Windows line end", "42\r\n", '"42\\r"', "Windows line end"],
    ["that of a long line", `${"é".repeat(30)}\r\n`, `"${"é".repeat(20)}...\\r"`, "Windows line end"],
    ["a byte-order mark", "\ufeff42\n", '"\\ufeff42"', "byte-order mark"],
    ["a no-break space", "4\u00a0200\n", '"4\\u00a0200"', "no-break space"],
    ["one in Latin-1", Buffer.from("4\xa0200\n", "latin1"), '"4\\xa0200"', "no-break space"],
    ["UTF-16", Buffer.from("\ufeff4\r\n", "utf16le"), '"\\xff\\xfe4\\x00\\r\\x00"', "UTF-16"],
    ["UTF-16 with no mark", Buffer.from("42\n", "utf16le"), '"4\\x002\\x00"', "UTF-16"],
  ])("%s", ([, input, shown, hint]) => {
    const [first, , , last] = run(NUMBER, { input }).stderr.split("\n");
    expect(first).toBe(`input.cy:1:7: ${shown} does not spell a number`);
    expect(last).toMatch(new RegExp(`^  hint: .*${hint}`));
  });

  test("a backslash that the data spells out draws no hint", () => {
    expect(run(NUMBER, { input: "42\\r\n" }).stderr).not.toContain("hint");
  });

  test.for([
    ["cy", '- [ a 1 ] << _< "ln"', /no key "\\ufeffa\\r".*Windows/s],
    ["fyt", 'm = [ "a" => 1 ]; line = ?get.; ?put.(?m.line);', /no key "\\ufeffa".*byte-order mark/s],
    ["boodew", "echo ($ a\u00a0b)", /a\\u00a0b.*no-break space/s],
  ])("in any message of %s", ([lang, source, report]) => {
    expect(run(source, { lang, input: "\ufeffa\r\n" }).stderr).toMatch(report);
  });
});

test("the report in the manual is the real one", () => {
  const manual = readFileSync(join(ROOT, "docs/debugging.md"), "utf8");
  const [, source, report] = /```cy\n(.*?)```\n\n```text\n(.*?)```/s.exec(manual);
  expect(run(source, { filename: "shop.cy" }).stderr).toBe(report);
});
