// The program and the configurations that docs/debugging.md gives.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/process.js";

const PAGE = readFileSync(join(ROOT, "docs/debugging.md"), "utf8");

const blocks = (tag) =>
  Array.from(PAGE.matchAll(new RegExp(`\`\`\`${tag}\n(.*?)\`\`\``, "gs")), ([, text]) => text);

export const [SHOP] = blocks("cy");
export const [ADAPTER_LAUNCH, NODE_LAUNCH] = blocks("json");
export const MESSAGE = "`*` needs a number here, but `_.count` is NOVALUE";
