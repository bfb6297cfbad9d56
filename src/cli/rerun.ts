// `cy2js run --watch`. Each run is a process of its own, so that it can be stopped wherever it stands.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { sourceBytes } from "../../runtime/shared/bytes.js";
import { checkAs } from "../pipeline.js";
import type { CodeFlags } from "./compile.js";
import { SUCCESS } from "./failure.js";
import { native } from "./file-names.js";
import { readInput } from "./input.js";
import { notify } from "./terminal.js";
import { watch } from "./watch.js";

/** Node spells every argument in UTF-8, so one that is not goes through the shell's printf. */
function spawnExactly(words: string[]): ChildProcess {
  const options = { stdio: "inherit" } as const;
  if (words.every((word) => native(word) === word)) return spawn(words[0], words.slice(1), options);
  const printed = (byte: string): string =>
    `'"$(printf '\\${sourceBytes(byte).charCodeAt(0).toString(8)}')"'`;
  const quoted = words.map((word) => `'${word.replace(/['\udc80-\udcff]/gu, printed)}'`);
  return spawn("/bin/sh", ["-c", `exec ${quoted.join(" ")}`], options);
}

function launch(path: string, args: string[], { lang, optimize, interpret }: CodeFlags): ChildProcess {
  const flags = [lang && `--lang=${lang}`, !optimize && "--no-optimize", interpret && "--interpret"];
  const command = [process.argv[1], "run", ...flags.filter((flag) => typeof flag === "string"), "--", path];
  return spawnExactly([process.execPath, ...process.execArgv, ...command, ...args])
    .on("error", (error) => notify(`cannot run ${path}: ${error.message}`))
    .on("exit", (status, signal) =>
      notify(`${path} ended with ${signal ?? `code ${status}`}; waiting for a change`),
    );
}

async function stop(child: ChildProcess | undefined): Promise<void> {
  if (child?.removeAllListeners("exit").kill("SIGKILL")) await once(child, "exit");
}

export function rerun(path: string, args: string[], flags: CodeFlags): Promise<never> {
  let child: ChildProcess | undefined;
  // Under `node --inspect` it is each run that is to be debugged, and that needs the port.
  if (process.features.inspector) process.getBuiltinModule("inspector").close();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => stop(child).then(() => process.kill(process.pid, signal)));
  }
  const plan = async () => ({ jobs: [{ input: path }], failures: [] });
  return watch([path], plan, async (_job, observe) => {
    await stop(child);
    const { language, source, options } = await readInput(path, flags, observe);
    // This finds the files that the program includes. Its faults are for the run to report.
    checkAs(language, source, options);
    if (child) notify(`running ${path} again`);
    child = launch(path, args, flags);
    return SUCCESS;
  });
}
