// `cy2js run --watch`. Each run is a process of its own, so that it can be stopped wherever it stands.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { checkAs } from "../pipeline.js";
import type { CodeFlags } from "./compile.js";
import { SUCCESS } from "./failure.js";
import { readInput } from "./input.js";
import { notify } from "./terminal.js";
import { watch } from "./watch.js";

function launch(path: string, args: string[], { lang, optimize, interpret }: CodeFlags): ChildProcess {
  const flags = [lang && `--lang=${lang}`, !optimize && "--no-optimize", interpret && "--interpret"];
  const command = [process.argv[1], "run", ...flags.filter((flag) => typeof flag === "string"), "--", path];
  return spawn(process.execPath, [...command, ...args], { stdio: "inherit" })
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
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => stop(child).then(() => process.kill(process.pid, signal)));
  }
  return watch([{ input: path }], async (_job, observe) => {
    await stop(child);
    const { language, source, options } = await readInput(path, flags, observe);
    // This finds the files that the program includes. Its faults are for the run to report.
    checkAs(language, source, options);
    if (child) notify(`running ${path} again`);
    child = launch(path, args, flags);
    return SUCCESS;
  });
}
