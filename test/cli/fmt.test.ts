import { lstatSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { BROKEN, inProject } from "./support.js";

const UNTIDY = '~ 2 {\n;  "é"\n  }';
const TIDY = '~ 2 {\n\t; "é"\n}\n';
const FILES = { "untidy.cy": UNTIDY, "tidy.cy": TIDY, "bad.cy": `  ${BROKEN}` };

test("rewrites what needs it, through a link, and leaves the rest and a file with errors untouched", () =>
  inProject(FILES, async ({ cli, read, path, list }) => {
    symlinkSync("untidy.cy", path("link.cy"));
    const { ino } = statSync(path("tidy.cy"));
    const { status, stdout, stderr } = await cli(["fmt", "bad.cy", "link.cy", "tidy.cy"]);
    expect(stderr).toMatch(/^bad.cy:2:12: error: /);
    expect([status, stdout, read("untidy.cy"), read("bad.cy")]).toEqual([1, "", TIDY, FILES["bad.cy"]]);
    expect(lstatSync(path("link.cy")).isSymbolicLink()).toBe(true);
    expect(statSync(path("tidy.cy")).ino).toBe(ino);
    expect(list()).toHaveLength(4);
  }));

test("a write that fails halfway loses nothing", () =>
  inProject({ "a.cy": UNTIDY.concat("\n").repeat(20_000) }, ({ shell, read, list }) => {
    const before = read("a.cy");
    expect(shell("trap '' XFSZ; ulimit -f 64; cy2js fmt a.cy").status).toBe(2);
    expect([read("a.cy") === before, list()]).toEqual([true, ["a.cy"]]);
  }));

test("--check names the files that would change, and changes none", () =>
  inProject(FILES, async ({ cli, read }) => {
    expect(await cli(["fmt", "--check", "tidy.cy"])).toMatchObject({ status: 0, stdout: "" });
    expect(await cli(["fmt", "--check", "untidy.cy", "tidy.cy"])).toMatchObject({
      status: 1,
      stdout: "untidy.cy\n",
    });
    expect(read("untidy.cy")).toBe(UNTIDY);
  }));

test("- is a filter", () =>
  inProject({}, async ({ cli }) => {
    expect(await cli(["fmt", "-"], { input: UNTIDY })).toMatchObject({ status: 0, stdout: TIDY });
    expect(await cli(["fmt", "-"], { input: BROKEN })).toMatchObject({ status: 1, stdout: "" });
  }));

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["UTF-16BE", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
])("a file in %s stays so", (_name, encode) =>
  inProject({ "a.cy": encode(UNTIDY) }, async ({ cli, read }) => {
    expect((await cli(["fmt", "a.cy"])).status).toBe(0);
    expect(read("a.cy", "hex")).toBe(encode(TIDY).toString("hex"));
  }),
);
