import { inProject, withProcess } from "../cli/support.js";
import { codeOf, node } from "../support/process.js";

/** Too deep for the main thread. */
const RECURSION = "= down { ? > n 0 { : down [ down down n - n 1 ] } . } : down [ down down n 30000 ]";

/** Each compiles a program so that it runs in another setting. It starts on line 2 in all of them. */
export const SETTINGS = [
  ["on the main thread", (source) => codeOf(`\n${source}`)],
  ["in a worker", (source) => codeOf(`${RECURSION}\n${source}`)],
  ["interpreted", (source) => codeOf(`\n${source}`, { interpret: true })],
];

/** Calls `work` with the means to run `code`, which is out.js in a new folder. */
export function withProgram(code, work, files = {}) {
  return inProject({ ...files, "out.js": code }, (project) => {
    const { cwd } = project;
    return work({
      ...project,
      run: ({ flags = [], args = [], input = "" } = {}) =>
        node([...flags, "out.js", ...args], { cwd, input }),
      /** Runs a line of shell in which `prog` is the program, without blocking other tests. */
      shell: (line) =>
        withProcess(
          "sh",
          ["-c", `prog() { "$NODE" $FLAGS out.js "$@"; }; ${line}`],
          { cwd, env: { NODE: process.execPath } },
          async ({ child, seen, ended }) => {
            child.stdin.end();
            return { ...(await ended), ...seen };
          },
        ),
      start: (flags, watch) => withProcess(process.execPath, [...flags, "out.js"], { cwd }, watch),
      inTerminal: (watch) =>
        withProcess(
          "script",
          ["-qefc", 'exec "$NODE" out.js', "/dev/null"],
          { cwd, env: { NODE: process.execPath } },
          watch,
        ),
    });
  });
}

export function runCode(code, options = {}) {
  return withProgram(code, ({ run }) => run(options), options.files);
}
