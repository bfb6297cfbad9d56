import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.js";
import { compileAndRun, ROOT } from "../support/process.js";
import { runHere } from "./embedded.js";

const filename = "prog.bdw";

describe("the benchmarks", () => {
  const folder = "bench/boodew";
  const names = readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(".bdw"));
  test.each(names)("%s draws no warning and prints its .out file", async (name) => {
    const source = readFileSync(join(ROOT, folder, name));
    expect(compile(source, { filename }).diagnostics).toEqual([]);
    const { stdout, stderr } = await compileAndRun(source, { filename });
    expect(stderr).toBe("");
    expect(stdout).toBe(readFileSync(join(ROOT, folder, name.replace(/bdw$/, "out")), "utf8"));
  });
});

describe("files as people save them", () => {
  const text = "echo [é\n]\necho ($ x)\n";
  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("%s", (_, source) => {
    const { stdout, stderr } = runHere(source);
    expect(stdout).toBe("\xc3\xa9\n");
    expect(stderr).toMatch(/^prog.bdw:3:7: unknown identifier/);
  });

  test("a legacy code page keeps its bytes", () => {
    expect(runHere(Buffer.from(text, "latin1")).stdout).toBe("\xe9\n");
  });

  test("UTF-16 without its mark is refused", () => {
    const { diagnostics } = compile(Buffer.from(text, "utf16le"), { filename });
    expect(diagnostics.map(({ code }) => code)).toEqual(["unmarked-utf16"]);
  });
});

describe("what the compiler must not assume", () => {
  test.each([
    ["a computed name replaces a function", "var fn [echo a]; var (.. f n) [echo b]; ($ fn) 1", "b"],
    ["an index replaces a function", "var f1 [echo a]; loop i 2 [var (.. f ($ i)) [echo b]]; ($ f1) 1", "b"],
    ["made text replaces a function", "var f [echo a]; do (.. [var f ] break); loop i 2 [($ f); echo x]", ""],
    ["a jump is spelled at run time", "loop i 3 [echo ($ i); (.. bre ak); echo x]", "0"],
    ["a hole spells a builtin", "var s [o]; echo (do [ech@($ s) a]); [@(^ ech)@($ s)] b", "aab"],
    ["both tokens come before a conversion", "+ x (echo a)", "a"],
    [
      "an argument is set in its own call",
      "var f [var 0 (int 5); ($ g) 7; echo ($ 0)]; var g [^ 1]; var 0 a; ($ f) 1; echo ($ 0)",
      "5a",
    ],
    [
      "names that differ in their zeros",
      "var a7 x; var a07 y; var (.. a0 7) z; echo (.. ($ (.. a (int 7))) ($ a07))",
      "xz",
    ],
    [
      "names of JavaScript and of the runtime",
      "var call [loop echo 1 [echo ($ echo)]]; var String [($ call) 1]; var class [($ String) 1]; ($ class) 1",
      "0",
    ],
  ])("%s", (_, source, stdout) => {
    expect(runHere(source).stdout).toBe(stdout);
  });
});
