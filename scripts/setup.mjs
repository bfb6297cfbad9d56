// Installs and builds, each only if it must. Plain JavaScript, as it runs before anything is installed.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** @type {(path: string) => number} */
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));

/** @type {(command: string) => void} */
const run = (command) => void execSync(command, { stdio: ["ignore", 2, 2] });

if (!existsSync("node_modules/.package-lock.json")) run("npm ci --include=dev --ignore-scripts");

const builtAt = Math.min(changedAt("dist/cli.js"), changedAt("dist/types/src/index.d.ts"));
const sources = ["package.json", ...["src", "runtime", "scripts"].flatMap(filesIn)];
if (sources.some((path) => changedAt(path) > builtAt)) run("npm run --silent prepare");
