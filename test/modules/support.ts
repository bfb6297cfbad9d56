import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { codeOf, inFolder, node, ROOT } from "../support/process.js";

export const NUMBERS = `# The greatest common divisor of a and b. #
= gcd {
	:+ ? == b 0 {: a } .
	:= : gcd [ gcd gcd a b b % a b ]
}
= keep { = out () ~ items { = item _ ? : test [ item item ] { +) out item } . } := out }
`;

/** The three ways to compile, which must agree. */
export const WAYS = [
  ["optimised", {}],
  ["unoptimised", { optimize: false }],
  ["interpreted", { interpret: true }],
];

export function moduleOf(source, options = {}) {
  return codeOf(source, { filename: "lib.cy", module: true, ...options });
}

let loads = 0;

/** Imports a new instance of a module into this process. */
export function importCode(code) {
  const bytes = Buffer.from(`${code}// ${loads++}`);
  return import(/* @vite-ignore */ `data:text/javascript;base64,${bytes.toString("base64")}`);
}

export function load(source, options = {}) {
  return importCode(moduleOf(source, { sourceMap: "none", ...options }));
}

/** Runs a script in a real Node, with the compiled module at hand as `lib`. */
export function withNode(source, script, { flags = [], input = "", files = {}, ...options } = {}) {
  const app = `import * as lib from "./lib.mjs";\n${script}`;
  return inFolder({ ...files, "lib.mjs": moduleOf(source, options), "app.mjs": app }, (cwd) =>
    node([...flags, "app.mjs"], { cwd, input }),
  );
}

/** As `inFolder`, where the built package is installed. */
export function inProject(files, work) {
  return inFolder(files, (folder) => {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(ROOT, join(folder, "node_modules/cy2js"), "junction");
    return work(folder);
  });
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}
