import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { CLI, node } from "../support/process.js";
import { BROKEN, HELLO, inProject, withCommand, withProcess } from "./support.js";

function saveByRenaming(path, text) {
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

test("compiling survives an error, saves by renaming and a file that is gone for a while", () =>
  inProject({ "a.cy": BROKEN }, ({ cwd, path }) =>
    withCommand(["a.cy", "-o", "a.js", "--watch"], { cwd }, async ({ sees }) => {
      const printed = async () => (await node(["a.js"], { cwd })).stdout;
      await sees("stderr", "a.cy:2:12: error");
      for (const number of [1, 2]) {
        saveByRenaming(path("a.cy"), `;; ${number}`);
        await sees("stderr", "compiled a.cy to a.js");
        expect(await printed()).toBe(`${number}\n`);
      }
      rmSync(path("a.cy"));
      await sees("stderr", "cannot read a.cy");
      expect(await printed()).toBe("2\n");
      writeFileSync(path("a.cy"), HELLO);
      await sees("stderr", "compiled a.cy to a.js");
      expect(await printed()).toBe("hello\n");
    }),
  ));

test("of several inputs, only the one that changed is compiled again", () =>
  inProject({ "a.cy": HELLO, "b.cy": HELLO }, ({ cwd, path, list }) =>
    withCommand(["-w", "a.cy", "b.cy", "--out-dir", "out"], { cwd }, async ({ sees }) => {
      await sees("stderr", "compiled b.cy");
      rmSync(path("out"), { recursive: true });
      writeFileSync(path("b.cy"), ";; 1");
      await sees("stderr", "compiled b.cy");
      expect(list("out")).toEqual(["b.js"]);
    }),
  ));

test("run stops an endless program for the next, survives errors, and leaves no process behind", () => {
  const endless = (word) => `>> _>! "ln" + "${word} " Args.1 ~ { }`;
  return inProject({ "a.cy": endless("first") }, ({ cwd, path }) =>
    withCommand(["run", "--watch", "a.cy", "-o"], { cwd }, async ({ child, sees, ended }) => {
      await sees("stderr", "first -o");
      saveByRenaming(path("a.cy"), BROKEN);
      await sees("stderr", "a.cy:2:12: error");
      await sees("stderr", "ended with code 1");
      saveByRenaming(path("a.cy"), endless("second"));
      await sees("stderr", "second -o");
      child.kill("SIGTERM");
      // The pipes close only when every process that shares them has ended.
      expect(await ended).toEqual({ status: null, signal: "SIGTERM" });
    }),
  );
});

test("an included file is watched, even before it exists", () =>
  inProject({ "a.fyt": '%in "lib.fyt"' }, ({ cwd, path }) =>
    withCommand(["run", "-w", "a.fyt"], { cwd, env: { FYT_PATH: "" } }, async ({ sees }) => {
      await sees("stderr", "ended with code 1");
      for (const word of ["one", "two"]) {
        writeFileSync(path("lib.fyt"), `?put. "${word}"`);
        await sees("stdout", word);
      }
    }),
  ));

test.each(["src", "src/**/*.*"])(
  "new files in %s are compiled, and one that leaves is no failure",
  (operand) =>
    inProject({ "src/sub/a.cy": HELLO }, ({ cwd, path, list }) =>
      withCommand([operand, "-w", "--out-dir", "out"], { cwd }, async ({ sees, seen }) => {
        await sees("stderr", "compiled src/sub/a.cy to out/sub/a.js\n");
        rmSync(path("src/sub/a.cy"));
        mkdirSync(path("src/new"));
        saveByRenaming(path("src/new/b.isp"), "PRINT 1");
        await vi.waitFor(() => expect(seen.stderr).toContain("b.js\n"), { timeout: 60_000 });
        expect(seen.stderr).toBe("cy2js: compiled src/new/b.isp to out/new/b.js\n");
        expect(list("out")).toEqual(["new", "new/b.js", "sub", "sub/a.js"]);
      }),
    ),
);

test("each run gets the flags of node", () =>
  inProject({ "a.cy": HELLO, "hook.cjs": 'console.log("hooked", process.argv.includes("-w"));' }, ({ cwd }) =>
    withProcess(process.execPath, ["-r", "./hook.cjs", CLI, "run", "-w", "a.cy"], { cwd }, ({ sees }) =>
      sees("stdout", "hooked false\nhello\n"),
    ),
  ));

test.skipIf(process.platform !== "linux")("each run gets a name and arguments that are not UTF-8", () =>
  inProject({ "a.cy": ";; ( $ Args.0 $ Args.1 Args.2 )" }, ({ cwd }) => {
    const line = `e=$(printf '\\351'); mv a.cy $e.cy; exec "$0" "$1" run -w $e.cy $e "it's \\$e"`;
    return withProcess("sh", ["-c", line, process.execPath, CLI], { cwd }, ({ sees }) =>
      sees("stdout", `( 4 1 "it's $e" )\n`),
    );
  }),
);
