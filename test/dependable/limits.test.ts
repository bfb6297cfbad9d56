// Programs at and past the compiler's limits.
// FULL_SIZE=1 runs every shape at its full size in all three ways, which takes several minutes.
import { describe, test } from "vitest";
import { MAX_BLOCK_NESTING, MAX_NESTING, MAX_SOURCE_BYTES, MAX_TOKENS } from "../../src/source/limits.js";
import { compileAndRun, cy2js, inFolder, node } from "../support/process.js";
import { WAYS } from "../support/ways.js";
import { DEEP, WIDE } from "./shapes.js";

const FULL_SIZE = Boolean(process.env.FULL_SIZE);
const ALWAYS_FULL = [
  "constants in a list",
  "keys in a map",
  "variables",
  "pairs of a select",
  "holes of a format",
];
const IN_EVERY_WAY = ["mixtures", "selects", "calls in arguments", "constants in a list"];

/** Compiles with the command, whose stack and heap are Node's own, and runs the result. */
function build(source, nodeOptions = "") {
  return inFolder({ "prog.cy": source }, async (cwd) => {
    const compiled = await cy2js(["prog.cy", "-o", "out.js"], {
      cwd,
      env: { NODE_OPTIONS: nodeOptions },
    });
    return compiled.status === 0 ? node(["out.js"], { cwd }) : compiled;
  });
}

describe.for(WAYS)("%s", ([way, options]) => {
  const chosen = (shapes) =>
    Object.entries(shapes).filter(
      ([name]) => FULL_SIZE || way === "optimised" || IN_EVERY_WAY.includes(name),
    );

  test.for(chosen(DEEP))("%s nest 1,000 deep", async ([, shape], { expect }) => {
    const [source, printed] = shape(1000);
    expect(await compileAndRun(source, options)).toMatchObject({ stdout: `${printed}\n`, stderr: "" });
  });

  test.for(chosen(WIDE))("there can be many %s", async ([name, [size, shape]], { expect }) => {
    const [source, printed] = shape(FULL_SIZE || ALWAYS_FULL.includes(name) ? size : size / 50);
    expect(await compileAndRun(source, options)).toMatchObject({ stdout: `${printed}\n`, stderr: "" });
  });
});

test.concurrent("the stated depths are exact", async ({ expect }) => {
  const calls = (depth) => DEEP["calls in arguments"](depth - 1)[0];
  const selects = DEEP.selects(MAX_BLOCK_NESTING / 2)[0];
  expect(await build(calls(MAX_NESTING))).toMatchObject({ stdout: `${MAX_NESTING}\n` });
  expect(await build(selects)).toMatchObject({ stdout: "7\n" });
  for (const source of [calls(MAX_NESTING + 1), `{ ${selects} }`])
    expect((await build(source)).stderr).toMatch(/^prog\.cy:(?!1:1:)\d+:\d+: error: .*\[too-deep\]/);
});

test.concurrent.for([
  ["operands", () => DEEP["right operands"](10_000)[0], "too-deep"],
  ["conditions", () => `${"? ".repeat(10_000)}_+`, "too-deep"],
  ["evals", () => DEEP.evals(10_000)[0], "too-deep"],
  ["lists that never close", () => "( ".repeat(900_000), "too-deep"],
  ["blocks that never close", () => "{ ".repeat(900_000), "too-deep"],
  ["tokens", () => "1 ".repeat(MAX_SOURCE_BYTES / 2), "too-large"],
  ["steps of a path", () => `;; a${".a".repeat(MAX_TOKENS * 8)}`, "too-large"],
  ["holes of a format", () => `; %% "${"\\(a)".repeat(MAX_TOKENS * 4)}"`, "too-large"],
  ["bytes", () => " ".repeat(MAX_SOURCE_BYTES + 1), "too-large"],
])("too many %s are refused within a 256 MB heap", async ([, source, code], { expect }) => {
  const { status, stderr } = await build(source(), "--max-old-space-size=256");
  expect(stderr).toMatch(new RegExp(`^prog\\.cy:(?!1:1:.*deep)\\d+:\\d+: error: .*\\[${code}\\]`));
  expect([status, stderr.length < 1000]).toEqual([1, true]);
});
