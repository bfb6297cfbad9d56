// Where the editors are. .ci/install-editors puts them there.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export function installed(path) {
  const full = join(process.env.CY2JS_EDITORS || join(homedir(), ".cache/cy2js-editors"), path);
  if (!existsSync(full)) throw new Error(`These tests need ${full}: run .ci/install-editors first.`);
  return full;
}
