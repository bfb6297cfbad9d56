// A compiled program as a Unix filter: pipes, terminals, signals and a full disk.
import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, test, vi } from "vitest";
import { lacksTerminal } from "../cli/support.js";
import { runCode, SETTINGS, withProgram } from "./support.js";

const COPY_LINES = '~ { = line << _< "ln" :- line ; line }';
const LINE = "żółć 日本語 😀";
const PRINT_LINES = `~ 50000 { ; %% "\\(_) ${LINE}" }`;
const PRINTED = Array.from({ length: 50_000 }, (_, at) => `${at} ${LINE}\n`).join("");
const ALL_BYTES = Buffer.from(Array.from({ length: 200_000 }, (_, at) => (at * 7 + (at >> 8)) & 255));

/** Makes both pipes non-blocking, as Node's own streams do, and notes each time that one is not ready. */
const NON_BLOCKING = `
  const fs = require("fs");
  if (require("worker_threads").isMainThread) process.stdin, process.stdout._handle.setBlocking(false);
  for (const name of ["readSync", "writeSync"]) {
    const transfer = fs[name];
    fs[name] = (...args) => {
      try {
        return transfer(...args);
      } catch (error) {
        if (error.code === "EAGAIN") fs.appendFileSync("retries", ".");
        throw error;
      }
    };
  }`;

const WINDOWS_PIPE = `
  const fs = require("fs");
  const { readSync } = fs;
  fs.readSync = (...args) => {
    const size = readSync(...args);
    if (size === 0 && args[0] === 0) throw Object.assign(new Error("EOF: end of file, read"), { code: "EOF" });
    return size;
  };`;

/** Lets a program wait for its pipe, and gives its retries for each millisecond. Spinning makes dozens. */
async function retryRate(read) {
  const retries = () => read("retries").length;
  await vi.waitUntil(() => retries() > 12, { timeout: 60_000, interval: 20 });
  const [start, before] = [Date.now(), retries()];
  await sleep(200);
  return (retries() - before) / (Date.now() - start);
}

describe.concurrent.for(SETTINGS)("%s", ([, build]) => {
  const preloaded = { "preload.cjs": NON_BLOCKING, retries: "" };

  test("a slow writer on a non-blocking pipe is waited for, without spinning", ({ expect }) =>
    withProgram(
      build(COPY_LINES),
      ({ start, read }) =>
        start(["-r", "./preload.cjs"], async ({ child, seen, ended }) => {
          expect(await retryRate(read)).toBeLessThan(0.5);
          for (const byte of Buffer.from("é\n日\nno newline"))
            await sleep(2, child.stdin.write(Buffer.of(byte)));
          child.stdin.end();
          expect({ ...(await ended), ...seen }).toMatchObject({ status: 0, stdout: "é\n日\nno newline\n" });
        }),
      preloaded,
    ));

  test("a slow reader on a non-blocking pipe gets every byte, without spinning", ({ expect }) =>
    withProgram(
      build(PRINT_LINES),
      ({ start, read }) =>
        start(["-r", "./preload.cjs"], async ({ child, seen, ended }) => {
          child.stdout.pause();
          expect(await retryRate(read)).toBeLessThan(0.5);
          child.stdout.resume();
          expect(await ended).toMatchObject({ status: 0 });
          expect(seen.stdout === PRINTED).toBe(true);
        }),
      preloaded,
    ));

  test("a slow reader gets all that was written before an error", ({ expect }) =>
    withProgram(build(`${PRINT_LINES}\n;; / 1 - $ Args 1`), async ({ shell }) => {
      const { stdout, stderr } = await shell('{ prog; echo "exit $?" >&2; } | { sleep 0.3; cat; }');
      expect(stdout === PRINTED).toBe(true);
      expect(stderr).toMatch(/^prog\.cy:3:8: division by zero.*exit 1\n$/s);
    }));

  test("head ends an endless printer quietly", ({ expect }) =>
    withProgram(build('~ { ; "y" }'), async ({ shell }) => {
      const result = await shell('{ prog; echo "exit $?" >&2; } | head -1');
      expect(result).toMatchObject({ stdout: "y\n", stderr: "exit 0\n" });
    }));

  test("so does a parent that closes its socket with data unread", ({ expect }) =>
    withProgram(build('~ { ; "y" }'), ({ start }) =>
      start([], async ({ child, seen, sees, ended }) => {
        await sees("stdout", "y\n");
        await sleep(100, child.stdout.pause());
        child.stdout.destroy();
        expect({ ...(await ended), ...seen }).toMatchObject({ status: 0, stderr: "" });
      }),
    ));

  test("files are completed when the reader has gone", ({ expect }) =>
    withProgram(build('>> ~> "log" "ln" "kept" ~ { ; "y" }'), async ({ shell, read }) => {
      await shell("prog | head -1");
      expect(read("log")).toBe("kept\n");
    }));

  test.skipIf(!existsSync("/dev/full")).for([
    ["a little output", '; "hello"', "> /dev/full"],
    ["endless output", '~ { ; "y" }', "> /dev/full"],
    ["a file", '>> ~> "/dev/full" "ln" "lost"', ""],
  ])("a full disk is an error for %s", ([, source, redirection], { expect }) =>
    withProgram(build(source), async ({ shell }) => {
      const { status, stderr } = await shell(`prog ${redirection}`);
      expect(stderr).toMatch(/^prog\.cy[:\d]*: cannot write: no space left on device\n( .*\n)*$/);
      expect(status).toBe(1);
    }),
  );

  test("a prompt appears before the wait, and an interrupt ends the wait", ({ expect }) =>
    withProgram(build('~ { >> _> "str" "name? " ; + "hi " << _< "ln" }'), ({ start }) =>
      start([], async ({ child, sees, ended }) => {
        await sees("stdout", "name? ");
        child.stdin.write("Ada\n");
        await sees("stdout", "hi Ada\nname? ");
        child.kill("SIGINT");
        expect(await ended).toMatchObject({ signal: "SIGINT" });
      }),
    ));

  test.skipIf(lacksTerminal)("a terminal sees each line at once, and Ctrl-C ends a busy loop", ({ expect }) =>
    withProgram(build('>> _> "str" "name? " ; + "hi " << _< "ln" ~ { }'), ({ inTerminal }) =>
      inTerminal(async ({ child, sees, ended }) => {
        await sees("stdout", "name? ");
        child.stdin.write("Ada\n");
        await sees("stdout", "hi Ada\r\n");
        child.stdin.write("\x03");
        expect(await ended).toMatchObject({ status: 130 });
      }),
    ),
  );

  test("any bytes pass through, in every format", async ({ expect }) => {
    const source = `~ 300 { >> _> "b" << _< "b" } ~ 300 { >> _> "l" << _< "l" } ~ 300 { ; << _< "ln" }
      >> ~> "copy" "str" << _< "str" >> _> "str" << <~ "copy" "str"`;
    const { bytes, stderr } = await runCode(build(source), { input: ALL_BYTES });
    expect(stderr).toBe("");
    expect(bytes.equals(ALL_BYTES)).toBe(true);
  });

  test.for([
    ["", ""],
    ["a\r\n\nb", "a\r\n\nb\n"],
  ])("a pipe that ends with an error, as on Windows, gives %j", async ([input, stdout], { expect }) => {
    const options = { input, flags: ["-r", "./preload.cjs"], files: { "preload.cjs": WINDOWS_PIPE } };
    expect(await runCode(build(COPY_LINES), options)).toMatchObject({ status: 0, stdout });
  });

  test("standard output and standard error keep their order in one file", ({ expect }) =>
    withProgram(build('; "a" >> _>! "ln" "b" ; "c"'), async ({ shell }) => {
      expect(await shell("echo old > log; prog >> log 2>&1; cat log")).toMatchObject({
        stdout: "old\na\nb\nc\n",
      });
    }));

  test("a folder as the input is an error with its place", ({ expect }) =>
    withProgram(build(COPY_LINES), async ({ shell }) => {
      const { status, stderr } = await shell("prog < .");
      expect(stderr).toMatch(/^prog\.cy:2:12: cannot read: illegal operation on a directory\n/);
      expect(status).toBe(1);
    }));
});
