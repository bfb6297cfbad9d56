// Runs the built command and compiled programs as real processes.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compile } from "../../src/index.js";
import { ROOT } from "./root.js";
import { verified } from "./verified.js";

export { ROOT };
export const CLI = join(ROOT, "dist/cli.js");

/** NODE_* settings can double Node's start-up time, or attach a debugger. */
export const ENV = { PATH: process.env.PATH };

/** Calls `work` with a new folder that holds `files`, and removes the folder afterwards. */
export async function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), "cy2js-"));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs node. `stdout` and `stderr` are text, and `bytes` is standard output as it came. */
export function node(args, { cwd = ROOT, input = "", env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...ENV, ...env },
      timeout: 100_000,
      killSignal: "SIGKILL",
    });
    const [out, err] = [[], []];
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    // A program need not read all of its input.
    child.stdin.on("error", () => {}).end(input);
    child.on("error", reject);
    child.on("close", (status, signal) => {
      const bytes = Buffer.concat(out);
      resolve({ status, signal, bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() });
    });
  });
}

export function cy2js(args, options = {}) {
  return node([CLI, ...args], options);
}

/** The code for a program that must compile. */
export function codeOf(source, options = {}) {
  const { code, diagnostics } = compile(source, { filename: "prog.cy", ...verified(), ...options });
  if (code === undefined)
    throw new Error(`does not compile: ${diagnostics.map((d) => d.message).join("; ")}`);
  return code;
}

/** Compiles a program with `options` and runs it with node, in a folder of its own. */
export function compileAndRun(
  source,
  { args = [], input = "", env = {}, files = {}, flags = [], ...options } = {},
) {
  return inFolder({ ...files, "out.js": codeOf(source, options) }, (cwd) =>
    node([...flags, "out.js", ...args], { cwd, input, env }),
  );
}
