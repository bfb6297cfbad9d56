// A line or a word that a program keeps does not keep the input around it in memory.
import { test } from "vitest";
import { codeOf } from "../support/process.js";
import { runCode } from "./support.js";

const FILLER = `${"an-ordinary-line-of-a-log,".repeat(40)}\n`.repeat(60);
const LOG = Array.from({ length: 800 }, (_, at) => `ERROR-in-request-${at}\n${FILLER}`).join("");
const SMALL_HEAP = ["--max-old-space-size=24", "--max-semi-space-size=2"];

const keeping = (keep, read = '<< _< "ln"') =>
  `= kept () = seen [] = all "" ~ { = line ${read} :- line ? %^ line "ERROR" { ${keep} } . } ; "done"`;

test.for([
  ["in a list", keeping("+) kept line")],
  ["as a key", keeping("= seen..line line")],
  ["in a format", keeping('+) kept %% "\\(line)!"')],
  ["joined to others", keeping("= all + all line")],
  ["through another name", keeping("= other .| line . +) kept other")],
  ["as a word", keeping("+) kept -( %/ line")],
  ["by a block", keeping(": { +) kept line } [ kept kept line line ]")],
  ["with a computed format", keeping("+) kept line", "<< _< Args.1")],
])("50 MB fit a small heap if a few lines are kept %s", async ([, source], { expect }) => {
  const code = codeOf(`${source} ;; > + + $ kept $ seen $ all 799`);
  const result = await runCode(code, { input: LOG, flags: SMALL_HEAP, args: ["ln"] });
  expect(result).toMatchObject({ stdout: "done\nTRUE\n", stderr: "" });
});

test("so do the words of long lines", async ({ expect }) => {
  const code = codeOf('= kept () ~ { = line << _< "ln" :- line +) kept -( %/ line } ;; $ kept');
  const input = LOG.replace(/\n(?!ERROR)/g, " ");
  expect(await runCode(code, { input, flags: SMALL_HEAP })).toMatchObject({ stdout: "800\n", stderr: "" });
});

test("and the lines that fyt's `get` gives", async ({ expect }) => {
  const source = `n = 0; kept = [ ];
    keep = %ex { kept = [ kept line ]; };
    next = %ex { line = ?get.; ?(<%lt line "no log line is as short as this one">if.keep %ex { 0; }).; n = + n 1;
      ?(<%lt n 48800>if.next %ex { 0; }).; };
    ?next.; ?put.?(?kept.0).1;`;
  const result = await runCode(codeOf(source, { filename: "prog.fyt" }), { input: LOG, flags: SMALL_HEAP });
  expect(result).toMatchObject({ stdout: "ERROR-in-request-798", stderr: "" });
});
