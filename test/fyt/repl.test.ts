import { expect, test } from "vitest";
import { inProject, lacksTerminal, withCommand, withTerminal } from "../cli/support.js";
import { cy2js } from "../support/process.js";

const REPL = ["repl", "--lang", "fyt"];
const lines = (...all) => all.map((line) => `${line}\n`).join("");

/** Each exchange is what is typed, and then the lines that it prints. */
async function expectAnswers(...exchanges) {
  const result = await cy2js(REPL, { input: lines(...exchanges.map(([typed]) => typed)) });
  expect(result).toMatchObject({ stdout: lines(...exchanges.flatMap(([, ...shown]) => shown)), status: 0 });
  return result.stderr;
}

test.concurrent("prints the value of each entry, and asks for more while a bracket or a string is open", async () => {
  const stderr = await expectAnswers(
    ["n = 6; m = 7;", "7.0"],
    ["# no value"],
    ['[ * n m "é😀" !k ]', "[ 0.0 => 42.0 1.0 => é😀 2.0 => !k ]"],
    ['?put."printed\\n"', "printed", "0.0"],
    ['"a\n\n.help"', "a", "", ".help"],
    ["?{ # (\n(+ 1\n?[\n2 ].0) }.", "3.0"],
    ["line = ?get.\nnot code!", "not code!"],
    ["plus = class = 2; + plus class", "4.0"],
  );
  expect(stderr).toBe("");
});

test.concurrent("blocks of different entries behave as those of one program", async () => {
  const stderr = await expectAnswers(
    ["who = { name; }; caller = { name = !local; ?@.0; ?(?@.0).; }; ?caller.who", "!local"],
    ["name = !global; ?who.", "!global"],
    ["?caller.{ name; }", "!local"],
    ["adder = { [ a ] = @; { + a ?@.0; }; }", "<block>"],
    ["add = ?adder.2; a = 100", "100.0"],
    ["?add.3", "5.0"],
    ["self = { $; }; keep = %ex { 0; }", "%ex<block>"],
    ["<!outer>{ <!inner>keep.; ?self.; }.", "!outer"],
    ["?(+ add { a; }).1", "2.0"],
    ["pick = { <1>if.!yes !no; }; n = 0; done = %ex { n; }", "%ex<block>"],
    ["count = %ex { n = + n 1; ?(<%lt n 200000>if.count done).; }", "%ex<block>"],
    ["?count.", "200000.0"],
    ["down = { [ n ] = @; ?(<n>if.{ + 1 ?down.- n 1; } { 0; }).; }; ?down.20000", "20000.0"],
    ["if = { !mine; }; ?pick.", "!mine"],
  );
  expect(stderr).toBe("");
});

test.concurrent("goes on in the global frame after an error, which is placed in the entry that holds the code", async () => {
  const stderr = await expectAnswers(
    ['f = { count = 5;\n  - count "a"; }', "<block>"],
    ["count = 1; <!lost>f."],
    ["count", "1.0"],
    ["$"],
    ["cuont"],
    ["( ; "],
    ["+ 1"],
    ["[ 1"],
  );
  expect(stderr).toMatch(
    /^<entry 1>:2:3: `-` takes .*\n 2 \|.*\n.*\n {2}in f .*\n {2}in the top level \(<entry 2>:1:12\)\n/,
  );
  expect(stderr).toContain("<entry 4>:1:1: `$` has no value");
  expect(stderr).toContain("did you mean `count`?");
  expect(stderr.match(/^<entry \d>(?=.*error: expected)/gm)).toEqual(["<entry 6>", "<entry 7>", "<entry 8>"]);
});

test.concurrent("runs a file first, and has includes and commands of its own", () =>
  inProject({ "a.fyt": "one = 1;", "b.fyt": "two = 2;", "c.fyt": "three = 3;" }, async ({ cli }) => {
    const input = lines(".load b.fyt", '%in "c.fyt"', ".names", ".js", ".clear", ".names", ".exit", "1");
    expect(await cli(["repl", "a.fyt"], { input })).toMatchObject({
      stdout: lines(
        "3.0",
        "$BASED chars chr get has_key if one ord put three two",
        "$BASED chars chr get has_key if ord put",
      ),
      stderr: expect.stringMatching(/^cy2js: there is no .js/),
    });
  }));

test.concurrent("SIGINT stops a loop, and the variables stay", () =>
  withCommand(REPL, {}, async ({ child, sees, ended }) => {
    child.stdin.write('n = 7; spin = %ex { ?spin.; }; ?put.* "busy " 5000; ?spin.\n');
    await sees("stdout", "busy");
    child.kill("SIGINT");
    await sees("stderr", "interrupted");
    child.stdin.end("n\n");
    await sees("stdout", "7.0\n");
    expect((await ended).status).toBe(0);
  }));

test.skipIf(lacksTerminal)("on a terminal, Tab completes a name and a value has a line of its own", () =>
  inProject({}, ({ cwd }) =>
    withTerminal(REPL.join(" "), { cwd, env: { HOME: cwd } }, async ({ child, sees, ended }) => {
      await sees("stdout", "fyt> ");
      for (const [typed, ...answers] of [
        ["greeting = !hi\r", "\n!hi\r\n", "fyt> "],
        ["?put.gre\t", "eting"],
        ["\r", "!hi\r\n0.0\r\n", "fyt> "],
      ]) {
        child.stdin.write(typed);
        for (const answer of answers) await sees("stdout", answer);
      }
      child.stdin.write("\x04");
      expect((await ended).status).toBe(0);
    }),
  ),
);
