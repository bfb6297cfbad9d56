// Installs and builds, each only if it must. This is also `prepare`, which npm may run in a clone where it
// has installed nothing. So it is plain JavaScript, with no dependencies.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  unlinkSync,
} from "node:fs";
import { join } from "node:path";

/** @typedef {{ version?: string, optional?: boolean, bin?: object }} Package */

/** @type {(path: string) => number} */
const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

/** @type {(folder: string) => string[]} */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name));

/** @type {(args: string[], stderr?: 2 | "ignore") => boolean} */
const node = (args, stderr = 2) =>
  spawnSync(process.execPath, args, { stdio: ["ignore", stderr, stderr] }).status === 0;

/** @type {(folder: string) => string | undefined} */
function versionIn(folder) {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
  } catch {
    return undefined;
  }
}

/** Whether each package of the lock file is there, in its version and with its commands. */
function isInstalled() {
  /** @type {Record<string, Package>} */
  const packages = JSON.parse(readFileSync("package-lock.json", "utf8")).packages;
  const needed = Object.entries(packages).filter(([folder, { optional }]) => folder !== "" && !optional);
  // npm writes this file last.
  if (!existsSync("node_modules/.package-lock.json")) return false;
  return needed.every(([folder, { version, bin = {} }]) => {
    const commands = folder.replace(/(.*node_modules).*/, "$1/.bin");
    return (
      versionIn(folder) === version && Object.keys(bin).every((name) => existsSync(join(commands, name)))
    );
  });
}

/** A package may be there and still lack files, or its binary for this system. */
function toolsLoad() {
  const imports = ["acorn", "astring", "commander", "source-map", "typescript"].map(
    (name) => `await import("${name}");`,
  );
  const script = `${imports.join("")} await (await import("esbuild")).transform("");`;
  return node(["--import", "tsx", "--input-type=module", "--eval", script], "ignore");
}

/**
 * To build a package from git, npm runs `npm install` in a temporary clone. During a global install that
 * one is global too: it moves the real destination aside, and puts a link to the clone in its place.
 * The package would then be unpacked through the link, and deleted with the clone.
 */
function restoreDestination() {
  const { _PACOTE_NO_PREPARE_: isTemporaryClone, npm_config_global_prefix: prefix } = process.env;
  if (!isTemporaryClone || !prefix) return;
  const modules = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules");
  const destination = join(modules, "cy2js");
  if (!existsSync(destination) || realpathSync(destination) !== realpathSync(".")) return;
  const movedAside = readdirSync(modules).find((name) => /^\.cy2js-\w{8}$/.test(name));
  if (!movedAside) return;
  unlinkSync(destination);
  renameSync(join(modules, movedAside), destination);
}

function install() {
  // The npm that called this hands its own flags down, such as those of `npm install --global`.
  const here = "--prefix=. --global=false --location=project --dry-run=false --package-lock --bin-links";
  const command = `npm ci ${here} --include=dev --include=optional --ignore-scripts --no-audit --no-fund`;
  if (spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status !== 0) process.exit(1);
}

function isBuilt() {
  const builtAt = Math.min(changedAt("dist/cli.js"), changedAt("dist/types/src/index.d.ts"));
  const folders = ["src", "runtime", "scripts"];
  const sources = ["package.json", "package-lock.json", ...folders, ...folders.flatMap(filesIn)];
  return sources.every((path) => changedAt(path) <= builtAt);
}

const build = () => node(["--import", "tsx", "scripts/build.ts", "--types"]);

restoreDestination();
if (!isInstalled()) install();
if (!isBuilt() && !build()) {
  if (toolsLoad()) process.exit(1);
  console.error("A package in node_modules is damaged, so all are installed again.");
  install();
  if (!build()) process.exit(1);
}
