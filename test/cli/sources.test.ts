import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { EXTENSIONS, findSources } from "../../src/cli/sources.js";
import { LANGUAGES } from "../../src/languages/registry.js";
import { BROKEN, expectRefusal, HELLO, inProject } from "./support.js";

const TREE = {
  "src/a.cy": HELLO,
  "src/b.fyt": '?put. "b"',
  "src/notes.txt": "( x)",
  "src/sub/c.isp": "PRINT 1",
  "src/sub/d.bdw": "echo d",
  "src/sub/deep/[e].cy": ';   "e"\n',
  "src/.f.cy": BROKEN,
  "src/.cache/g.cy": BROKEN,
  "src/node_modules/h.cy": BROKEN,
};

test("the extensions that are looked for are those of the languages", () => {
  expect(EXTENSIONS).toEqual(Object.fromEntries(LANGUAGES.map(({ name, extension }) => [name, extension])));
});

test.each([
  ["src", "a.cy b.fyt sub/c.isp sub/d.bdw sub/deep/[e].cy"],
  ["src/*", "a.cy b.fyt sub/c.isp sub/d.bdw sub/deep/[e].cy"],
  ["src/*.cy", "a.cy"],
  ["src/**/*.cy", "a.cy sub/deep/[e].cy"],
  ["src/*/?.{isp,bdw}", "sub/c.isp sub/d.bdw"],
  ["src/[!a].*", "b.fyt"],
  ["src/s*/", "sub/c.isp sub/d.bdw sub/deep/[e].cy"],
  ["src/*.txt", "notes.txt"],
  ["src/sub/deep/[e].cy", "sub/deep/[e].cy"],
  ["src/.cache", ".cache/g.cy"],
  ["src/node_modules", "node_modules/h.cy"],
])("%s stands for %s", (operand, names) =>
  inProject(TREE, async ({ path }) => {
    symlinkSync("..", path("src/sub/up"));
    const { paths, failures } = await findSources([path(operand)], undefined);
    expect([paths, failures]).toEqual([names.split(" ").map((name) => path(`src/${name}`)), []]);
  }),
);

test("--out-dir compiles a folder or a pattern, and keeps the layout below it", () =>
  inProject(TREE, async ({ cli, list }) => {
    const scripts = (folder) => list(folder).filter((name) => name.endsWith(".js"));
    expect(await cli(["src", "--out-dir", "all"])).toMatchObject({ status: 0, stderr: "" });
    expect(scripts("all")).toEqual(["a.js", "b.js", "sub/c.js", "sub/d.js", "sub/deep/[e].js"]);
    await cli(["src/**/*.isp", "--out-dir", "some"]);
    expect(scripts("some")).toEqual(["sub/c.js"]);
    await cli(["src", "--lang", "boodew", "--out-dir", "boodew"]);
    expect(scripts("boodew")).toEqual(["sub/d.js"]);
  }));

test("check takes each file once, and fmt only those in CY", () =>
  inProject({ ...TREE, "src/bad.isp": "PRINT [1" }, async ({ cli }) => {
    const { stdout, status } = await cli(["check", "--format=json", ".", "src/*.isp", "./src/bad.isp"]);
    expect([status, JSON.parse(stdout).map(({ span }) => span.file)]).toEqual([1, ["src/bad.isp"]]);
    expect(await cli(["fmt", "--check", "."])).toMatchObject({ stdout: "src/sub/deep/[e].cy\n", stderr: "" });
  }));

test("to find nothing is a wrong call", () =>
  inProject({ "a.cy": HELLO, "docs/a.md": "" }, async ({ cli }) => {
    expectRefusal(await cli(["check", "a.cy", "scr/*.cy"]), "no source file matches scr/*.cy");
    expectRefusal(await cli(["fmt", "docs"]), "there is no .cy file in docs");
    expectRefusal(await cli(["docs", "--out-dir", "out"]), "there is no source file in docs");
  }));

describe.skipIf(process.platform !== "linux")("a name that is not UTF-8", () => {
  const setUp = `e=$(printf '\\351'); mkdir d$e; echo ';   Args.0' > d$e/caf$e.cy;`;

  test("is run, and is the program's name to the byte", () =>
    inProject({}, ({ shell, read }) => {
      shell(`${setUp} cy2js run d$e/caf$e.cy > out`);
      expect(read("out", "latin1")).toBe("d\xe9/caf\xe9.cy\n");
    }));

  test("is found in a folder, formatted and compiled", () =>
    inProject({}, ({ shell, read }) => {
      const compile = 'cy2js . --out-dir o$e --source-map external && "$NODE" < o$e/d$e/caf$e.js > /dev/null';
      expect(shell(`${setUp} cy2js fmt . && ${compile} && cat d$e/* > out`)).toMatchObject({
        status: 0,
        stderr: "",
      });
      expect(read("out")).toBe("; Args.0\n");
    }));
});
