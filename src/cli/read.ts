// Reads source files, for the command and for the threads of the REPL and the language server.
import { delimiter, join } from "node:path";
import { hostRead } from "../../runtime/shared/host.js";
import { MAX_SOURCE_BYTES } from "../source/limits.js";
import { attempt } from "./failure.js";
import { statOf, withFile } from "./output.js";

/** Hears of each path just before it is read or looked for. */
export type Observer = (path: string) => void;

/** Stops just past the limit on size, so that the pipeline refuses even endless input at once. */
export function readAll(fd: number): Buffer {
  let bytes = "";
  for (let chunk = hostRead(fd); chunk !== ""; chunk = hostRead(fd)) {
    bytes += chunk;
    if (bytes.length > MAX_SOURCE_BYTES) break;
  }
  return Buffer.from(bytes, "latin1");
}

export function readFile(path: string): Buffer {
  return attempt(`read ${path}`, () => withFile(path, "r", readAll));
}

/** fyt looks in each folder of FYT_PATH, and then in the working directory. */
export function findInclude(
  path: string,
  observe: Observer,
): { filename: string; source: Buffer } | undefined {
  const home = (): string => process.getBuiltinModule("os").homedir();
  const folders = process.env.FYT_PATH?.split(delimiter).filter(Boolean) ?? [join(home(), "fytlib")];
  for (const filename of [...folders.map((folder) => join(folder, path)), path]) {
    observe(filename);
    if (statOf(filename)?.isFile()) return { filename, source: readFile(filename) };
  }
  return undefined;
}
