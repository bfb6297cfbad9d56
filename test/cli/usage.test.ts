import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SPELLINGS } from "../../src/commands/commands.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { cy2js, ROOT } from "../support/process.js";
import { BROKEN, expectRefusal, HELLO, inProject, lacksTerminal, withTerminal } from "./support.js";

const MANUAL = readFileSync(join(ROOT, "docs/cli.md"), "utf8");

describe("help", () => {
  test.each(["", "run", "check", "fmt", "types", "repl", "explain"])(
    "`cy2js %s --help` has examples, and the manual has each of its flags",
    async (name) => {
      const { stdout, stderr, status } = await cy2js([name, "--help"].filter(Boolean));
      expect([status, stderr]).toEqual([0, ""]);
      expect(stdout).toContain(`Usage: cy2js ${name}`);
      expect(stdout).toMatch(/Examples:\n {2}cy2js /);
      for (const [flag] of stdout.matchAll(/--[a-z-]+/g)) expect(MANUAL).toContain(flag);
      expect(MANUAL).toContain(name ? `\n## ${name}\n` : "\n## Compiling\n");
    },
  );

  test("names every language", async () => {
    const { stdout } = await cy2js(["--help"]);
    const line = /--lang <name>(.*)/.exec(stdout)[1];
    for (const { name } of LANGUAGES) expect(line).toContain(name);
  });

  test("goes to standard error when there is nothing to do", async () => {
    const { stdout, stderr, status } = await cy2js([]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain("Usage: cy2js");
  });
});

test("--version is the package's", async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(await cy2js(["--version"])).toMatchObject({ stdout: `${version}\n`, status: 0 });
});

test.each([
  ["chekc a.cy --strict", "did you mean `cy2js check`?"],
  ["rnu a.cy", "did you mean `cy2js run`?"],
  ["format a.cy", "did you mean `cy2js fmt`?"],
  ["a.cy --sourcemap none", "Did you mean --source-map?"],
  ["check --strct a.cy", "Did you mean --strict?"],
  ["a.cy --source-map both", "inline, external, none"],
  ["a.cy --lang cobol", 'unknown language "cobol": choose one of cy, cy-classic'],
  ["a.cy -o", "argument missing"],
  ["a.cy -o x.js --out-dir y", "cannot be used with"],
  ["a.cy a.cy", "several inputs need --out-dir"],
  ["a.cy --source-map external", "needs -o FILE or --out-dir"],
  ["- --out-dir y", "standard input has no name"],
  ["- --watch", "--watch needs a file"],
  ["-o x.js run a.cy", "run has no option --output"],
  ["run", "run needs a file"],
  ["check", "missing required argument"],
  ["-c a.cy", "takes no file"],
])("`cy2js %s` is a wrong call", (line, message) =>
  inProject({ "a.cy": HELLO }, async ({ cli, list }) => {
    const { stdout, stderr, status } = await cli(line.split(" "));
    expect(stderr).toMatch(/^cy2js: /);
    expect(stderr).toContain(message);
    expect([status, stdout, list()]).toEqual([2, "", ["a.cy"]]);
  }),
);

test("a file that is named nearly like a subcommand is compiled", () =>
  inProject({ rum: HELLO }, async ({ cli }) => {
    expect(await cli(["rum"])).toMatchObject({ status: 0, stderr: "" });
  }));

test.each(["fmt", "explain", "-t"])("%s says that it serves CY alone", (tool) =>
  inProject({ "a.fyt": "?put. 1" }, async ({ cli }) => {
    expectRefusal(await cli([tool, "a.fyt"]), `${tool} serves CY alone, and a.fyt is fyt`);
  }),
);

describe("the flags of cyvm", () => {
  test("-t lists tokens with their line and their number on it", () =>
    inProject({ "a.cy": '; "é b" # c #\n\n= x ( 0x2 )\n' }, async ({ cli }) => {
      const tokens = ["; @1.1", '"é b @1.2', "# c  @1.3", "= @3.1", "x @3.2", "( @3.3", "0x2 @3.4", ") @3.5"];
      const stdout = tokens.map((token) => `Found token ${token}\n`).join("");
      expect(await cli(["-t", "a.cy"])).toMatchObject({ stdout, status: 0 });
    }));

  test("-t reports a bad token", () =>
    inProject({ "a.cy": BROKEN }, async ({ cli }) => {
      expect(await cli(["-t", "a.cy"])).toMatchObject({
        stderr: expect.stringMatching(/^a.cy:2:12: /),
        status: 1,
      });
    }));

  test.each(["cy", "cy-classic"])(
    "-c lists every command of %s with its operands and its help",
    async (lang) => {
      const { stdout } = await cy2js(["-c", "--lang", lang]);
      for (const [spelling, { usage, help }] of SPELLINGS[lang]) {
        expect(stdout).toContain(`\n  ${spelling} ${usage.split(" | ")[0]}`);
        expect(stdout).toContain(` ${help}\n`);
      }
    },
  );

  test("-r runs, and leaves the rest of the line to the program", () =>
    inProject({ "a.cy": ";; Args" }, async ({ cli }) => {
      const { stdout } = await cli(["--lang", "cy", "-r", "a.cy", "-t", "check", "-r"]);
      expect(stdout).toBe('( "a.cy" "-t" "check" "-r" )\n');
    }));
});

test.skipIf(lacksTerminal).each([
  [{}, true],
  [{ NO_COLOR: "1" }, false],
  [{ TERM: "dumb" }, false],
])("on a terminal with %j, colour is %s", (env, isColoured) =>
  inProject({ "a.cy": BROKEN }, ({ cwd }) =>
    withTerminal("a.cy", { cwd, env }, async ({ seen, ended }) => {
      await ended;
      expect(seen.stdout).toContain("a.cy:2:12:");
      expect(seen.stdout.includes("\x1b[")).toBe(isColoured);
    }),
  ),
);
