import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { BROKEN, HELLO, inProject, WARNED } from "./support.js";

const FILES = { "a.cy": HELLO, "bad.cy": BROKEN, "warned.cy": WARNED };

test("a sound program draws no output, and no file is made", () =>
  inProject({ "a.cy": HELLO }, async ({ cli, list }) => {
    expect(await cli(["check", "--strict", "a.cy"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(list()).toEqual(["a.cy"]);
  }));

test("a warning is the one that compiling prints, and fails only with --strict", () =>
  inProject(FILES, async ({ cli }) => {
    const { stderr } = await cli(["warned.cy"]);
    expect(stderr).toContain("warning");
    expect(await cli(["check", "warned.cy"])).toMatchObject({ status: 0, stderr });
    expect(await cli(["check", "warned.cy", "--strict"])).toMatchObject({ status: 1, stderr });
  }));

test("--format json gives the diagnostics of all files as one array", () =>
  inProject(FILES, async ({ cli }) => {
    const { stdout, stderr, status } = await cli([
      "check",
      "--format",
      "json",
      "bad.cy",
      "a.cy",
      "warned.cy",
    ]);
    expect([status, stderr]).toEqual([1, ""]);
    const expected = ["bad.cy", "warned.cy"].flatMap((filename) => check(FILES[filename], { filename }));
    expect(expected).toHaveLength(2);
    expect(JSON.parse(stdout)).toEqual(expected);
    expect(JSON.parse((await cli(["check", "--format=json", "a.cy"])).stdout)).toEqual([]);
  }));

test("a missing file does not stop the others", () =>
  inProject(FILES, async ({ cli }) => {
    const { stderr, status } = await cli(["check", "none.cy", "-"], { input: BROKEN });
    expect(stderr).toMatch(/^cy2js: cannot read none.cy: .*\n<stdin>:2:12: error: /);
    expect(status).toBe(2);
  }));

test("each file is checked in its own language", () =>
  inProject(
    { "good.fyt": "[ 1 ]", "bad.fyt": "[ 1", "good.isp": "PRINT [1]", "bad.isp": "PRINT [1" },
    async ({ cli }) => {
      const { stdout } = await cli([
        "check",
        "--format",
        "json",
        "good.fyt",
        "bad.fyt",
        "good.isp",
        "bad.isp",
      ]);
      expect(JSON.parse(stdout).map(({ span }) => span.file)).toEqual(["bad.fyt", "bad.isp"]);
    },
  ));

test("--fix mends what is sure, keeps the mark and the line ends, and reports the rest", () => {
  const files = {
    "a.cy": '\ufeff= f {\r\n\tprint("é")\r\n: f []\r\n',
    "b.cy": ";; totl\n",
    "c.py": "print(1)\n",
  };
  return inProject(files, async ({ cli, read }) => {
    const { status, stderr } = await cli(["check", "--fix", "a.cy", "b.cy"]);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^b\.cy:1:4: warning.*\ncy2js: fixed 2 mistakes in a\.cy\n$/s);
    expect(read("a.cy")).toBe('\ufeff= f {\r\n\t; "é"\r\n}\r\n: f []\r\n');
    expect((await cli(["check", "--fix", "c.py"])).stderr).toContain("left c.py alone");
    expect([read("b.cy"), read("c.py")]).toEqual([files["b.cy"], files["c.py"]]);
    expect(await cli(["check", "--fix", "-"], { input: "x = 1\n" })).toMatchObject({
      status: 0,
      stdout: "= x 1\n",
    });
  });
});
