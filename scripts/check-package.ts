// Installs the package in each way that users do, in empty folders outside the checkout, and tries the
// command, its output, the library, the loader and a plugin there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { build, buildSync } from "esbuild";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const PROGRAM = "= double { := * n 2 }\n;; : double [ n %~ Args.1 ]\n";

const CLIENT = `import { check, compile, type Diagnostic, format, run } from "cy2js";
const code: string | undefined = compile(";; 1").code;
const found: Diagnostic[] = check("( 1)");
console.log(code?.includes("function main"), found[0].code, format(";;  1").code, run(";; * 6 7").stdout);
// @ts-expect-error: the types know the languages
compile.bind(undefined, "", { lang: "cobol" });
`;

const CLIENT_OUTPUT = "true glued-bracket ;; 1\n 42\n\n";

/** Each `moduleResolution`, with a `module` that goes with it and the kinds of file that it tells apart. */
const RESOLUTIONS = [
  { resolution: "node10", module: "commonjs", files: ["client.ts", "entries.ts"] },
  { resolution: "bundler", module: "esnext", files: ["client.ts", "entries.ts"] },
  {
    resolution: "node16",
    module: "node16",
    files: ["client.mts", "client.cts", "entries.mts", "plugins.cts"],
  },
  { resolution: "nodenext", module: "nodenext", files: ["client.mts", "client.cts", "entries.mts"] },
];

const NEEDED = /^((dist\/cjs\/)?package\.json|README\.md|LICENSE|dist\/.*\.(c?js|cache|d\.ts))$/;

/** Errors show even under `npm run --silent`. */
const QUIET = ["--loglevel=error", "--no-audit", "--no-fund", "--prefer-offline"];

/** Gives standard output, and throws unless the command succeeds. */
function exec(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function newFolder(parent: string, name: string): string {
  mkdirSync(join(parent, name));
  return join(parent, name);
}

function pack(scratch: string): string {
  const folder = newFolder(scratch, "packed");
  exec(ROOT, "npm", "pack", "--silent", "--pack-destination", folder);
  const tarball = join(folder, readdirSync(folder)[0]);
  exec(ROOT, "npx", "--no", "--", "publint", "run", "--strict", tarball);
  return tarball;
}

/** A repository of the files as they are now, committed or not. */
function snapshot(scratch: string): string {
  const repository = join(scratch, "cy2js.git");
  const identity = ["-c", "user.name=cy2js", "-c", "user.email=", "-c", "commit.gpgSign=false"];
  const git = [...identity, "--git-dir", repository, "--work-tree", ROOT];
  exec(scratch, "git", "-c", "init.defaultBranch=main", "init", "--quiet", "--bare", repository);
  exec(ROOT, "git", ...git, "add", "--all");
  exec(ROOT, "git", ...git, "commit", "--quiet", "--no-verify", "--message", "Snapshot");
  return repository;
}

function clone(repository: string, folder: string): string {
  exec(tmpdir(), "git", "clone", "--quiet", repository, folder);
  return folder;
}

function installIn(project: string, what: string): string {
  writeFileSync(join(project, "package.json"), "{}");
  exec(project, "npm", "install", ...QUIET, what);
  return join(project, "node_modules/.bin/cy2js");
}

function checkCommand(command: string, project: string): void {
  const elsewhere = mkdtempSync(`${project}-alone-`);
  writeFileSync(join(project, "a.cy"), PROGRAM);
  writeFileSync(join(elsewhere, "out.js"), exec(project, command, "a.cy"));
  assert.equal(exec(elsewhere, process.execPath, "out.js", "21"), "42\n");
  assert.equal(exec(project, command, "run", "a.cy", "4"), "8\n");
  assert.equal(exec(project, command, "check", "--format=json", "*.cy"), "[]\n");
}

/** Gives the files that TypeScript read for the types. */
function checkLibrary(project: string): string[] {
  const { exports } = JSON.parse(
    exec(project, process.execPath, "-p", 'JSON.stringify(require("cy2js/package.json"))'),
  );
  const entries = Object.keys(exports).filter((path) => !path.endsWith(".json"));
  const imports = entries
    .map((path, i) => `export type * as entry${i} from "cy2js${path.slice(1)}";\n`)
    .join("");
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--ignoreDeprecations",
    "6.0",
    "--listFiles",
  ];
  const read = RESOLUTIONS.flatMap(({ resolution, module, files }) => {
    for (const name of files)
      writeFileSync(
        join(project, name),
        name.startsWith("client")
          ? CLIENT
          : name.startsWith("plugins")
            ? imports.replace(/.*register.*/, "")
            : imports,
      );
    const settings = ["--module", module, "--moduleResolution", resolution];
    return exec(project, process.execPath, ...tsc, ...settings, ...files)
      .trim()
      .split("\n");
  });
  for (const name of ["client.mjs", "client.cjs"]) {
    assert.equal(exec(project, process.execPath, name), CLIENT_OUTPUT);
    checkBrowserBundle(join(project, name));
  }
  return read;
}

/** The loader, and a plugin both as it is imported and as it is required. */
async function checkModules(project: string): Promise<void> {
  writeFileSync(join(project, "lib.cy"), "= double {: * n 2 }\n");
  writeFileSync(
    join(project, "app.mjs"),
    'import { double } from "./lib.cy";\nconsole.log(double({ n: 21 }));\n',
  );
  assert.equal(exec(project, process.execPath, "--import", "cy2js/register", "app.mjs"), "42\n");
  writeFileSync(join(project, "plugin.mjs"), 'export { default } from "cy2js/esbuild";');
  const imported = await import(`${pathToFileURL(join(project, "plugin.mjs"))}`);
  for (const cy of [imported.default, createRequire(join(project, "app.mjs"))("cy2js/esbuild")]) {
    await build({
      absWorkingDir: project,
      entryPoints: ["app.mjs"],
      outfile: "bundle.mjs",
      bundle: true,
      plugins: [cy()],
    });
    assert.equal(exec(project, process.execPath, "bundle.mjs"), "42\n");
  }
}

/** The bundle runs where there is nothing of Node's. */
function checkBrowserBundle(entry: string): void {
  const { outputFiles } = buildSync({
    entryPoints: [entry],
    bundle: true,
    platform: "browser",
    write: false,
  });
  let printed = "";
  const log = (...words: unknown[]): void => {
    printed += `${words.join(" ")}\n`;
  };
  runInNewContext(outputFiles[0].text, { console: { log }, URL, TextDecoder, TextEncoder, atob, btoa });
  assert.equal(printed, CLIENT_OUTPUT);
}

function checkContents(installed: string, typesRead: string[]): void {
  const files = readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.\w+$|^LICENSE$/.test(name),
  );
  const scripts = files.filter((name) => /\.c?js$/.test(name));
  const code = scripts.map((name) => readFileSync(join(installed, name), "utf8")).join("");
  const manifest = readFileSync(join(installed, "package.json"), "utf8");
  for (const name of files) {
    assert.match(name, NEEDED, `${name} has no place in the package`);
    const isReached = manifest.includes(name) || code.includes(basename(name));
    if (scripts.includes(name)) assert.ok(isReached, `nothing imports ${name}`);
    if (!name.endsWith(".d.ts")) continue;
    assert.ok(
      typesRead.some((path) => path.endsWith(`/cy2js/${name}`)),
      `the API does not reach ${name}`,
    );
  }
  const { dependencies } = JSON.parse(manifest);
  for (const name of Object.keys(dependencies)) {
    assert.match(
      code,
      new RegExp(`(from |require\\()"${name}["/]`),
      `nothing imports the dependency ${name}`,
    );
  }
}

/** An install that was cut short, or a careless clean-up, leaves any of these. */
function checkMending(checkout: string): void {
  for (const lost of ["node_modules/tsx", "node_modules/esbuild/lib"]) {
    for (const name of [lost, "dist"]) rmSync(join(checkout, name), { recursive: true });
    assert.match(exec(checkout, "npm", "start", "--silent"), /hello/i);
    console.log(`npm start without ${lost}: ok`);
  }
}

const scratch = mkdtempSync(join(tmpdir(), "cy2js-package-"));
try {
  const repository = snapshot(scratch);
  const url = `git+${pathToFileURL(repository)}`;
  /** Each installs into an empty folder, and gives the command. */
  const ways: Record<string, (project: string) => string> = {
    tarball: (project) => installIn(project, pack(scratch)),
    git: (project) => installIn(project, url),
    folder: (project) => installIn(project, clone(repository, `${project}-clone`)),
    link: (project) => {
      const [cwd, prefix] = [clone(repository, `${project}-clone`), join(project, "global")];
      // As a flag, the prefix would also name the package to link.
      exec(cwd, "env", `npm_config_prefix=${prefix}`, "npm", "link", ...QUIET);
      return join(prefix, "bin/cy2js");
    },
    "global-git": (project) => {
      exec(project, "npm", "install", "--global", ...QUIET, "--prefix", join(project, "global"), url);
      return join(project, "global/bin/cy2js");
    },
  };
  for (const [name, install] of Object.entries(ways)) {
    const project = newFolder(scratch, name);
    checkCommand(install(project), project);
    console.log(`installed by ${name}: ok`);
  }
  await checkModules(join(scratch, "tarball"));
  const typesRead = checkLibrary(join(scratch, "tarball"));
  for (const name of ["tarball", "git"]) checkContents(join(scratch, name, "node_modules/cy2js"), typesRead);
  checkMending(join(scratch, "folder-clone"));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
