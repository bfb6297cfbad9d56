// No call of the command may cost a user a file.
import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, linkSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLI, ENV } from "../support/process.js";
import { expectRefusal, HELLO, inProject } from "./support.js";

const UNTIDY = ';   "hello"\n';
const isRoot = process.getuid?.() === 0;

describe("an output that is another source is refused", () => {
  const refusal = (name) =>
    `will not write ${name}: it is the source of a program; -o takes the name of the JavaScript`;

  test("when the name after -o is forgotten", () =>
    inProject({ "a.cy": HELLO, "b.cy": HELLO, "c.cy": HELLO }, ({ shell, read }) => {
      for (const pattern of ["[ab].cy", "*.cy"]) expectRefusal(shell(`cy2js -o ${pattern}`), refusal("a.cy"));
      expect(read("a.cy")).toBe(HELLO);
    }));

  test.each(["b.fyt", "b.isp", "b.bdw", "B.CY", "script"])("%s", (name) => {
    const text = name === "script" ? "#!/usr/bin/env -S cy2js run\n" : "mine";
    return inProject({ "a.cy": HELLO, [name]: text }, async ({ cli, read }) => {
      expectRefusal(await cli(["a.cy", "-o", name]), refusal(name));
      expect(read(name)).toBe(text);
    });
  });

  test("behind a link in the folder of outputs", () =>
    inProject({ "a.cy": HELLO, "out/b.isp": "mine" }, async ({ cli, path, read }) => {
      symlinkSync("b.isp", path("out/a.js"));
      expectRefusal(await cli(["a.cy", "--out-dir", "out"]), refusal("out/a.js"));
      expect(read("out/b.isp")).toBe("mine");
    }));
});

describe("fmt", () => {
  const FOREIGN = {
    "people.tsv": "name\tage\nada\t\t36\n",
    "numbers.tsv": "1\t2\n3\t4\n",
    "notes.txt": "- 3   4\n",
    "README.md": "# Title\n\n    indented   code\n\n# End\n",
    "list.json": '[  "a"  1 ]',
    "tool.py": "def f():\n    return 1\n",
    "settings.ini": ";   colours\n",
    Makefile: "all :\n\tcc   main\n",
    LICENSE: "Free   for all\n",
    deploy: "#!/bin/sh\necho   done\n",
    "a.png": "\x89PNG\0\0\0",
  };

  test("leaves what is not CY alone, with a note, and formats CY by any name", () => {
    const ours = {
      "a.cy": "word   word\n",
      "sound.txt": UNTIDY,
      plain: UNTIDY,
      warned: ";;   unset\n",
      script: "#!/usr/bin/env -S cy2js run\nword   word\n",
    };
    return inProject(
      { ...FOREIGN, ...ours, "node_modules/b.cy": UNTIDY, "docs/a.md": "" },
      ({ shell, read }) => {
        const { status, stderr } = shell("cy2js fmt *");
        const noted = stderr
          .trimEnd()
          .split("\n")
          .map((line) => /^cy2js: left (.*) alone: .*--lang/.exec(line)?.[1]);
        expect([status, noted.sort()]).toEqual([0, Object.keys(FOREIGN).sort()]);
        for (const [name, text] of Object.entries(FOREIGN)) expect(read(name)).toBe(text);
        for (const [name, text] of Object.entries(ours)) expect(read(name)).toBe(text.replace("   ", " "));
        expect(read("node_modules/b.cy")).toBe(UNTIDY);
        expect(shell("cy2js fmt --check *")).toMatchObject({ status: 0, stdout: "" });
      },
    );
  });

  test("takes the word of --lang", () =>
    inProject(FOREIGN, async ({ cli, read }) => {
      expect(await cli(["fmt", "--lang", "cy", "numbers.tsv"])).toMatchObject({ status: 0, stderr: "" });
      expect(read("numbers.tsv")).toBe("1 2\n3 4\n");
    }));
});

test.each(["> a.js", "-o /dev/fd/3 3>> a.js"])("--watch %s is refused", (redirection) =>
  inProject({ "a.cy": HELLO }, ({ shell, read }) => {
    const { status, stderr } = shell(`cy2js a.cy --watch ${redirection}`);
    expect([status, read("a.js")]).toEqual([2, ""]);
    expect(stderr).toContain("use -o FILE");
  }),
);

describe("replacing a file", () => {
  test("keeps its hard links, whether it shrinks or grows", () =>
    inProject({ "a.cy": UNTIDY, "a.js": "old" }, async ({ cli, path, read, list }) => {
      for (const extension of ["cy", "js"]) linkSync(path(`a.${extension}`), path(`twin.${extension}`));
      await cli(["fmt", "a.cy"]);
      await cli(["a.cy", "-o", "a.js"]);
      expect([read("twin.cy"), read("twin.js")]).toEqual([HELLO, (await cli(["a.cy"])).stdout]);
      expect(list()).toEqual(["a.cy", "a.js", "twin.cy", "twin.js"]);
    }));

  test("with hard links loses nothing when there is no room", () =>
    inProject({ "a.cy": `; "${"x".repeat(200_000)}"`, "a.js": "old" }, ({ shell, path, read }) => {
      linkSync(path("a.js"), path("twin.js"));
      expectRefusal(
        shell("trap '' XFSZ; ulimit -f 64; cy2js a.cy -o a.js"),
        "cannot write a.js: file too large",
      );
      expect(read("twin.js")).toBe("old");
    }));

  test.skipIf(!isRoot)("keeps its owner and its mode, also for a user who may not give files away", () =>
    inProject({ "a.cy": UNTIDY, "b.cy": UNTIDY }, async ({ cli, cwd, path, read }) => {
      chmodSync(cwd, 0o777);
      for (const name of ["a.cy", "b.cy"]) {
        chownSync(path(name), 1234, 2345);
        chmodSync(path(name), 0o666);
      }
      await cli(["fmt", "a.cy"]);
      // The checkout may be closed to others, so the user changes only once the command has been loaded.
      const asOther = `const fs = require("fs"), { accessSync } = fs;
        fs.accessSync = (...args) => { process.setuid(4321); accessSync(...args); };
        require("module").syncBuiltinESMExports();`;
      const script = `${asOther} process.argv = [0, 0, "fmt", "b.cy"]; import(${JSON.stringify(CLI)});`;
      expect(spawnSync(process.execPath, ["-e", script], { cwd, env: ENV }).status).toBe(0);
      for (const name of ["a.cy", "b.cy"]) {
        expect(statSync(path(name))).toMatchObject({ uid: 1234, gid: 2345, mode: 0o100666 });
        expect(read(name)).toBe(HELLO);
      }
    }),
  );
});
