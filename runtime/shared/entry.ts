// Whether the process is the program's own, or belongs to another program that has loaded this one.
import { fs } from "./host.js";
import { framesOf, type StackFrame, withFrames } from "./stack.js";

/** Made as this file is loaded, so that its stack shows who loads it. */
const loading = withFrames(() => new Error());

function loadingFrames(): StackFrame[] {
  return withFrames(() => framesOf(loading), String);
}

/** The real path of this file, if it is the one that Node was asked to run. */
function entryPath(): string | undefined {
  const file = loadingFrames()[0]?.file;
  const entry = process.argv[1];
  if (file === entry) return file;
  try {
    const path = fs.realpathSync(file.startsWith("file:") ? new URL(file) : file);
    // The command may leave out the extension, or name a folder.
    if (
      path === entry ||
      path === fs.realpathSync(process.getBuiltinModule("module").createRequire(entry).resolve(entry))
    )
      return path;
  } catch {}
}

/** Whether a failure of the program is one of the process, and so may set its exit code. */
export function isEntry(): boolean {
  const [{ file = "[eval]" } = {}, , ...callers] = loadingFrames();
  // In a bundle, the program is loaded by a named function of the same file, the bundler's `require`.
  const isRequired = callers
    .filter((caller) => caller.file === file)
    .some(({ name }, at, all) => name && all[at + 1]);
  const hasNoFile = /\[(stdin|eval)\d*\]$|cy2js-runtime$/.test(file);
  return !isRequired && (hasNoFile || entryPath() !== undefined);
}

/** The name and the text of this file, if Node was asked to run it. `cy2js run` gives it as a data URL. */
export function readEntry(): [string, string] | undefined {
  const entry = process.argv[1];
  if (entry?.startsWith("data:"))
    return isEntry()
      ? ["program", Buffer.from(entry.slice(entry.indexOf(",")), "base64").toString()]
      : undefined;
  const path = entryPath();
  return path && fs.statSync(path).isFile() ? [path, fs.readFileSync(path, "utf8")] : undefined;
}
