import { spawn, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { CLI, cy2js, ENV, inFolder } from "../support/process.js";

export const HELLO = '; "hello"\n';
export const BROKEN = '; "fine"\n= list ( 1 2)\n';
/** Draws a warning for its byte of Latin-1, and nothing else. */
export const WARNED = Buffer.from('; "caf\xe9"\n', "latin1");

export const lacks = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status !== 0;

/** Calls `work` with the means to use the command in a new folder that holds `files`. */
export function inProject(files, work) {
  return inFolder(files, (cwd) =>
    work({
      cwd,
      path: (name) => join(cwd, name),
      cli: (args, options = {}) => cy2js(args, { cwd, ...options }),
      read: (name, encoding = "utf8") => readFileSync(join(cwd, name), encoding),
      list: (folder = ".") => readdirSync(join(cwd, folder), { recursive: true }).sort(),
      /** Runs a line of shell in which `cy2js` is the command. */
      shell: (line) =>
        spawnSync("sh", ["-c", `cy2js() { "$NODE" "$CLI" "$@"; }; ${line}`], {
          cwd,
          env: { ...ENV, NODE: process.execPath, CLI },
          encoding: "utf8",
          timeout: 100_000,
          maxBuffer: 1 << 28,
        }),
    }),
  );
}

/** Calls `work` with a running process, and ends that afterwards. */
export async function withProcess(program, args, { cwd, env = {} }, work) {
  const child = spawn(program, args, { cwd, env: { ...ENV, ...env } });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      seen[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ status, signal })));
  /** Waits for `text`, and forgets everything up to its end. */
  const sees = async (name, text) => {
    await vi.waitFor(() => expect(seen[name]).toContain(text), { timeout: 60_000, interval: 20 });
    seen[name] = seen[name].slice(seen[name].indexOf(text) + text.length);
  };
  try {
    return await work({ child, seen, sees, ended });
  } finally {
    child.kill();
    await ended;
  }
}

export function withCommand(args, options, work) {
  return withProcess(process.execPath, [CLI, ...args], options, work);
}

/** util-linux's `script` gives a command a real terminal. */
export const lacksTerminal = spawnSync("script", ["-qec", "true", "/dev/null"]).status !== 0;

export function withTerminal(args, { cwd, env = {} }, work) {
  const settings = { cwd, env: { TERM: "xterm", NODE: process.execPath, CLI, ...env } };
  return withProcess("script", ["-qefc", `exec "$NODE" "$CLI" ${args}`, "/dev/null"], settings, work);
}

export function expectRefusal(result, message) {
  expect(result.stderr).toBe(`cy2js: ${message}\n`);
  expect(result.stdout).toBe("");
  expect(result.status).toBe(2);
}
