// Loading and parsing the compiler would take longer than most programs take to compile. So the command is
// one script, and the build leaves V8's bytecode for it beside it. A module cannot be given bytecode.
import type { ExitCode } from "./failure.js";

// To import these would load all that they may ever need, such as streams.
const fs = process.getBuiltinModule("fs");
const { createRequire } = process.getBuiltinModule("module");
const { fileURLToPath } = process.getBuiltinModule("url");
const { Script } = process.getBuiltinModule("vm");

export interface LoadedCommand {
  main(args?: string[]): Promise<ExitCode>;
  /** Saves the bytecode of all that has run so far. */
  saveBytecode(): void;
}

/** Without bytecode for this very Node, or under other flags of V8, the script is parsed as any other. */
export function loadCommand(url: URL): LoadedCommand {
  const bytecode = `${fileURLToPath(url)}.${process.platform}-${process.arch}-${process.version}.cache`;
  const cachedData = fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined;
  const source = `(function (module, require, commandUrl, importModule) {${fs.readFileSync(url, "utf8")}\n})`;
  // The bytecode holds this name, so it tells nothing of the machine.
  const script = new Script(source, { filename: "cy2js:command.cjs", cachedData });
  const module = { exports: {} as Pick<LoadedCommand, "main"> };
  script.runInThisContext()(module, createRequire(url), url.href, (path: string) => import(path));
  return {
    main: module.exports.main,
    saveBytecode: () => fs.writeFileSync(bytecode, script.createCachedData()),
  };
}
