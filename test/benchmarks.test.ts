// A benchmark and its twin check each other, and the compiler.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FOLDERS } from "../scripts/bench/twins.js";
import { compileAndRun, node, ROOT } from "./support/process.js";

const read = (path) => readFileSync(join(ROOT, "bench", path), "utf8");

const benchmarks = FOLDERS.flatMap((folder) =>
  Object.entries(JSON.parse(read(`${folder}/sizes.json`))).map(([name, sizes]) => [
    `${folder}/${name}`,
    sizes,
  ]),
);

const words = Array.from(
  { length: 5000 },
  (_, at) => `w${((at * at) % 97).toString(36)}${at % 10 === 9 ? "\n" : " "}`,
);

test.for(benchmarks)("%s prints what its twin does", async ([name, { small: args }]) => {
  const input = words.join("");
  const [ours, twin] = await Promise.all([
    compileAndRun(read(`${name}.cy`), { args, input }),
    node([`bench/${name}.mjs`, ...args], { input }),
  ]);
  expect(twin).toMatchObject({ status: 0, stderr: "", stdout: expect.stringMatching(/./) });
  expect(ours).toMatchObject({ status: 0, stderr: "", stdout: twin.stdout });
});
