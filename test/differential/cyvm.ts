// Holds the reference against the original interpreters, which the variables CYVM and CYVM_CLASSIC may name.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { firstDifference } from "./compare.js";
import { type Case, FILENAME } from "./reference/index.js";

const ORIGINALS = { cy: process.env.CYVM, "cy-classic": process.env.CYVM_CLASSIC };

/** The original goes on after some errors, so a program that fails is left out too. */
export function isComparable({ program, differences, errorLines }: Case): boolean {
  return Boolean(ORIGINALS[program.dialect]) && differences.size === 0 && errorLines.length === 0;
}

export function disagreementWithOriginal(expected: Case): string | undefined {
  if (!isComparable(expected)) return undefined;
  const { program, source, stdout } = expected;
  const cwd = mkdtempSync(join(tmpdir(), "cy2js-"));
  try {
    for (const [name, text] of Object.entries({ ...program.files, [FILENAME]: source }))
      writeFileSync(join(cwd, name), text, "latin1");
    const args = ["-r", FILENAME, ...program.args.map((text) => Buffer.from(text, "latin1").toString())];
    const settings = { cwd, input: Buffer.from(program.input, "latin1"), timeout: 2000 };
    const result = spawnSync(resolve(ORIGINALS[program.dialect] as string), args, settings);
    if (!result.stdout) throw result.error;
    // A crash is a deliberate difference.
    if (result.signal) return undefined;
    const found = result.stdout.toString("latin1");
    return found === stdout ? undefined : `wrong output: ${firstDifference(stdout, found)}\n${result.stderr}`;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
