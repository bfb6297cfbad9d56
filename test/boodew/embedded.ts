import { compileFunction } from "node:vm";
import { boodew } from "../../src/languages/boodew/index.js";
import { compileAs } from "../../src/pipeline.js";

/** Compiles a program and runs it in this process, which is quick enough to do thousands of times. */
export function runHere(source, options = {}) {
  const settings = { filename: "prog.bdw", embedded: true, sourceMap: "none", ...options };
  const { code, diagnostics } = compileAs(boodew, source, settings);
  if (code === undefined) throw new Error(`does not compile: ${diagnostics[0].message}`);
  const result = { stdout: "", stderr: "", status: 0 };
  compileFunction(code, ["host"])({
    write: (fd, bytes) => {
      result[fd === 1 ? "stdout" : "stderr"] += bytes;
    },
    isTerminal: () => false,
    exitCode: (status) => {
      result.status = status;
    },
  });
  return result;
}
