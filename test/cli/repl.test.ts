import { describe, expect, test } from "vitest";
import { cy2js } from "../support/process.js";
import { expectRefusal, inProject, lacksTerminal, withCommand, withTerminal } from "./support.js";

const lines = (...all) => all.map((line) => `${line}\n`).join("");
const session = (...typed) => cy2js(["repl"], { input: lines(...typed) });

test("starts on a system that refuses its whole stack", () =>
  inProject({}, ({ shell }) => {
    const result = shell(`ulimit -d 1500000; printf '<< _< "ln"\\nhi\\n' | cy2js repl`);
    expect(result).toMatchObject({ stdout: '"hi"\n', stderr: "", status: 0 });
  }));

describe("on a pipe", () => {
  test("shows each value, keeps names, and is quiet about statements that are run for their effect", async () => {
    const result = await session(
      "= n 6",
      '* n 7 "é" ( n _+ )',
      '; "printed"',
      "~ 2 { }",
      "missing -( ()",
      "_<",
    );
    const stdout = lines("42", '"é"', "( 6 TRUE )", "printed", "NOVALUE", "NOVALUE", "# a stream #");
    expect(result).toMatchObject({ stdout, stderr: "", status: 0 });
  });

  test.each([
    ["a string", ['"a', "", '.help"'], '"a\n\n.help"'],
    ["a comment", ["# a", "b # 1"], "1"],
    ["a block", [": {", ":= 2", "} __"], "2"],
    ["a list and a map", ["( 1 [ a", "2 ]", ")"], "( 1 [ a 2 ] )"],
    ["an operand", ["+", "1", "2"], "3"],
    ["the body of a loop over a variable", ["= l ( 4 )", "~ l", "{: _ }"], "4"],
    ["nothing, after a loop over a block", ["= b { := 5 }", "~ b", "6"], "5\n6"],
    ["the operands of an eval", ['= op "*"', "` op 2", "4"], "8"],
  ])("asks for more of %s", async (_name, typed, shown) => {
    expect(await session(...typed)).toMatchObject({ stdout: `${shown}\n`, stderr: "" });
  });

  test("survives errors, places them in the entry that holds the code, and is back in its namespace", async () => {
    const { stdout, stderr, status } = await session(
      "= f {",
      "  := / 1 n",
      "}",
      "( 1)",
      "= kept 1 : f [ n 0 ]",
      "kept",
      "+ 1",
    );
    expect([stdout, status]).toEqual(["1\n", 0]);
    expect(stderr).toMatch(/^<entry 2>:1:3: error: /);
    expect(stderr).toMatch(
      /\n<entry 1>:2:10: .*\n 2 \| {3}:= \/ 1 n\n.*\n {2}in f .*\n {2}in the top level \(<entry 3>:1:10\)\n/,
    );
    expect(stderr).toContain("<entry 5>:1:1: `+` needs another operand");
  });

  test("warns as a program would, with the names as they are", async () => {
    const { stdout, stderr } = await session(
      "= total 5",
      "= xs ( 1 2 )",
      "= f { := + total 1 }",
      "totl",
      "true",
      "1 + 2",
      "xs.length",
      ": f []",
      "= g { * total 2 }",
      "+ total $ xs",
    );
    expect(stdout).toBe(lines("NOVALUE", "NOVALUE", "7"));
    expect(stderr).toMatch(/^<entry 4>:1:1: warning: nothing sets `totl`/);
    const hints = ["`total`?", "`_+`", "`+ 1 2`", "`$ xs`", "`total total`", "`:= * total 2`"];
    expect(stderr.match(/hint: .*/g)).toEqual(hints.map((hint) => expect.stringContaining(hint)));
  });

  test("recurses far past the depth of an ordinary stack", async () => {
    const { stdout } = await session(
      "= f { := ? == n 0 {: 0 } {: + 1 : f [ f f n - n 1 ] } }",
      ": f [ f f n 30000 ]",
    );
    expect(stdout).toBe("30000\n");
  });

  test("starts again when it runs out of memory", async () => {
    const input = lines("= l . ~ { = l [ next l ] }", "1");
    const result = await cy2js(["repl"], { input, env: { NODE_OPTIONS: "--max-old-space-size=64" } });
    expect(result).toMatchObject({
      stdout: "1\n",
      stderr: expect.stringContaining("out of memory"),
      status: 0,
    });
  });

  test("a program reads the lines that follow it", async () => {
    expect((await session('= line << _< "ln"', "not code!", "line")).stdout).toBe('"not code!"\n');
  });

  test("takes thousands of lines", async () => {
    expect(
      (await session("= n 0", ...Array(3000).fill("= n + n 1 # padding, to fill the pipe #"), "n")).stdout,
    ).toBe("3000\n");
  });

  test("ends when its reader has gone", () =>
    inProject({}, ({ shell }) => {
      expect(shell("while echo 1; do :; done 2>&- | cy2js repl | head -1")).toMatchObject({
        stdout: "1\n",
        stderr: "",
        status: 0,
      });
    }));

  test("speaks classic CY, and neither ispish nor Boodew", async () => {
    expect((await cy2js(["repl", "--lang", "cy-classic"], { input: "! n 3\n(: 0 1 n\n" })).stdout).toBe(
      "( 0 1 2 )\n",
    );
    expectRefusal(await cy2js(["repl", "--lang", "ispish"]), "repl serves CY and fyt, not ispish");
  });

  test.each(["~ { }", "~ 9000000000000000000 .", '<< _< "ln"'])(
    "SIGINT stops `%s`, and the names stay",
    (endless) =>
      withCommand(["repl"], {}, async ({ child, sees, ended }) => {
        child.stdin.write(`= n 7 >> _>! "ln" "busy" ${endless}\n`);
        await sees("stderr", "busy");
        child.kill("SIGINT");
        await sees("stderr", "interrupted");
        child.stdin.end("n\n");
        await sees("stdout", "7\n");
        expect((await ended).status).toBe(0);
      }),
  );
});

describe("its own commands", () => {
  test(".help explains a command, by its spelling or by a word", async () => {
    const { stdout, stderr } = await session(".help", ".help %/", ".help remainder", ".hlep");
    expect(stdout).toMatch(/\.load FILE.*\n {2}%\/ S +The words of S.*\n {2}% A B +The remainder[^\n]*\n$/s);
    expect(stderr).toBe("cy2js: there is no .hlep; did you mean .help?\n");
  });

  test(".js shows the program without the runtime, and runs nothing", async () => {
    const { stdout } = await session('= word "first"', "/ 1 0", "; word", ".js", '.js ; "second"');
    expect(stdout).toMatch(
      /^first\nfunction main\(\) \{\n.*"first.*\n\}\nfunction main\(\) \{\n.*"second.*\n\}\n$/s,
    );
    expect(stdout).not.toMatch(/use strict|div/);
  });

  test(".js shows a block that nothing calls yet", async () => {
    expect((await session("= square { := * n n }", ".js")).stdout).toContain("square(");
  });

  test("a file is loaded into the namespace, which .names lists and .clear empties", () =>
    inProject({ "a.cy": "= one 1 99", "b c.cy": "= two 2\n+ two _+" }, async ({ cli }) => {
      const input = lines(".load b c.cy", ".load none.cy", ".names", ".clear", ".names", ".exit", "1");
      const { stdout, stderr } = await cli(["repl", "a.cy"], { input });
      expect(stdout).toBe(lines("Args one two", "Args"));
      expect(stderr).toMatch(/^b c.cy:2:7: .*\ncy2js: cannot read none.cy: /s);
    }));
});

describe.skipIf(lacksTerminal)("on a terminal", () => {
  const [TAB, UP, CTRL_C, CTRL_D] = ["\t", "\x1b[A", "\x03", "\x04"];

  /** Types each text, and waits for the one beside it. Ctrl-D must then end the session. */
  const converse = (cwd, exchanges) =>
    withTerminal("repl", { cwd, env: { HOME: cwd } }, async ({ child, sees, ended }) => {
      await sees("stdout", "cy> ");
      for (const [typed, ...answers] of exchanges) {
        child.stdin.write(typed);
        for (const answer of answers) await sees("stdout", answer);
      }
      child.stdin.write(CTRL_D);
      expect((await ended).status).toBe(0);
    });

  test("completes names, paths and files, and recalls the lines of an earlier session", () =>
    inProject({ "shapes.cy": "= side 12" }, async ({ cwd }) => {
      await converse(cwd, [
        ["= point [ left 3 ]\r", "cy> "],
        [`poi${TAB}`, "nt"],
        [`.l${TAB}`, "eft"],
        ["\r", "3\r\n", "cy> "],
        [`.load sh${TAB}`, "apes.cy"],
        ["\r", "\r\n", "cy> "],
        ["* 12 12\r", "144", "cy> "],
      ]);
      await converse(cwd, [[`${UP}\r`, "144", "cy> "]]);
    }));

  test("says what it awaits, and Tab at the start of a line indents", () =>
    inProject({}, ({ cwd }) =>
      converse(cwd, [
        ["? _- { := 1 }\r", "its second branch", "... "],
        ["{\r", "... "],
        [TAB, "\t"],
        [":= * 6 7 }\r", "42", "cy> "],
        ["# a comment\r", "a second `#`", "... "],
        ["#\r", "cy> "],
      ]),
    ));

  test("Ctrl-C stops a loop or drops an unfinished entry, and Ctrl-D ends only a program's input", () =>
    inProject({}, ({ cwd }) =>
      converse(cwd, [
        ["= n * 6 7 ;; n ~ { }\r", "42"],
        [CTRL_C, "interrupted", "cy> "],
        ["( 1\r", "... "],
        [`2${CTRL_C}`, "cy> "],
        ['>> _> "str" + "na" "me? " << _< "ln"\r', "name? ", "name? "],
        [CTRL_D, "NOVALUE", "cy> "],
        ["+ n 1\r", "43", "cy> "],
      ]),
    ));
});
