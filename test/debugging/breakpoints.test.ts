// Each file in programs/ has a margin, which numbers the statements in the order in which they run.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { codeOf } from "../support/process.js";
import { debug } from "./debugger.js";

const FOLDER = new URL("programs/", import.meta.url);

function readProgram(name) {
  const rows = readFileSync(new URL(name, FOLDER), "utf8").trimEnd().split("\n");
  const order = [];
  const lines = rows.map((row, index) => {
    const [, margin, text] = /^([\d ]*)\| (.*)$/.exec(row);
    for (const turn of margin.match(/\d+/g) ?? []) order[turn - 1] = index + 1;
    return text;
  });
  return { source: `${lines.join("\n")}\n`, order };
}

/** Sets a breakpoint on each of `lines`. Gives the lines at which they bound, and the hits in order. */
function hitsOf(source, lines, options) {
  const work = async (session) => {
    const [bound, hits] = [[], []];
    for (const line of lines) bound.push(await session.breakAt(line));
    while (await session.go()) hits.push(...session.hits);
    return { bound, hits };
  };
  return debug(source, work, options);
}

/** The lines that Step Into visits, if it is followed by Step Out wherever it lands in the runtime. */
function stepsOf(source, firstLine, options) {
  const work = async (session) => {
    const lines = [];
    await session.breakAt(firstLine);
    for (
      await session.go();
      session.stack.length > 0;
      await session.go(session.line ? "stepInto" : "stepOut")
    ) {
      if (session.line && session.line !== lines.at(-1)) lines.push(session.line);
    }
    return lines;
  };
  return debug(source, work, options);
}

describe.concurrent.each(readdirSync(FOLDER))("%s", (name) => {
  const { source, order } = readProgram(name);
  const lines = [...new Set(order)];

  test("a breakpoint is hit once per execution", async ({ expect }) => {
    // Optimised, the head of an endless loop is the exception: see below.
    const isExact = (line) => source.split("\n")[line - 1] !== "~ {";
    const { bound, hits } = await hitsOf(source, lines.filter(isExact));
    expect(bound).not.toContain(undefined);
    expect(hits).toEqual(order.filter(isExact));
  });

  test("unoptimised, each breakpoint also binds on its own line", async ({ expect }) => {
    expect(await hitsOf(source, lines, { optimize: false })).toEqual({ bound: lines, hits: order });
  });
});

test("optimised, a breakpoint on the head of an endless loop stops at the start of each pass", async () => {
  const { source } = readProgram("endless-loops.txt");
  const { hits } = await hitsOf(source, [2, 3, 4, 6, 7, 8]);
  expect(hits.join(" ")).toBe("2 3 4 2 3 4 2 3 6 7 8 6 7 8");
});

test("optimised, only a statement with no code of its own binds further down", async () => {
  const { source, order } = readProgram("definitions.txt");
  const lines = [...new Set(order)];
  const { bound } = await hitsOf(source, lines);
  const moved = lines.filter((line, index) => bound[index] !== line);
  expect(moved.map((line) => source.split("\n")[line - 1].trim())).toEqual([
    "= unused {",
    "= same double",
    "= inner {",
  ]);
});

test("a block that may also be run as a select stops in its statements", async () => {
  const source = "= f {\n  ; 'in f'\n}\n= both ( f { _+ . } )\n= i $ Args\n? both..i\n: f []\n";
  expect(codeOf(source)).toContain("f.select = ");
  expect(await hitsOf(source, [2])).toEqual({ bound: [2], hits: [2] });
});

test("breakpoints hold in a file with CRLF line ends", async () => {
  const { source, order } = readProgram("calls.txt");
  const { hits } = await hitsOf(source.replaceAll("\n", "\r\n"), [...new Set(order)]);
  expect(hits).toEqual(order);
});

describe.concurrent.each([{}, { optimize: false }])("stepping %j", (options) => {
  test("goes through a loop and a call, and back", async ({ expect }) => {
    const source = [
      "= report {",
      "  = text %% 'at \\(n)'",
      "  ; text",
      "}",
      "~ 2 {",
      "  ? == _ 0 {",
      "    : report [ n _ ]",
      "  } {",
      "    ; 'other'",
      "  }",
      "}",
      "; 'end'",
    ].join("\n");
    // After the call, the debugger is back in the caller: at the loop's next pass.
    expect(await stepsOf(source, 1, options)).toEqual([1, 5, 6, 7, 2, 3, 4, 5, 6, 9, 5, 12]);
  });

  test.for(["calls.txt", "loops.txt"])("meets the statements of %s in order", async (name, { expect }) => {
    const { source, order } = readProgram(name);
    // Optimised, the definition of a select has no code.
    const stops = order.filter(
      (line) => options.optimize === false || !source.split("\n")[line - 1].startsWith("= cases"),
    );
    const waiting = stops.filter((line, index) => line !== stops[index - 1]);
    for (const line of await stepsOf(source, 1, options)) if (line === waiting[0]) waiting.shift();
    expect(waiting).toEqual([]);
  });
});
