// Installs the package as users do, from a tarball and from a git URL, each in an empty folder outside
// the checkout, and tries the command, its output and the library there.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

const PROGRAM = "= double { := * n 2 }\n;; : double [ n %~ Args.1 ]\n";

const CLIENT = `import { check, compile, type Diagnostic, format, run } from "cy2js";
const code: string | undefined = compile(";; 1", { sourceMap: "none" }).code;
const found: Diagnostic[] = check("( 1)");
console.log(code?.includes("function main"), found[0].code, format(";;  1").code, run(";; * 6 7").stdout);
// @ts-expect-error: the types know the languages
compile.bind(undefined, "", { lang: "cobol" });
`;

const NEEDED =
  /^(package\.json|README\.md|LICENSE|dist\/(cli|index|chunks\/[\w-]+)\.js|dist\/types\/.*\.d\.ts)$/;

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
  return `git+${pathToFileURL(repository)}`;
}

function checkCommand(project: string, elsewhere: string): void {
  writeFileSync(join(project, "a.cy"), PROGRAM);
  writeFileSync(join(project, "out.js"), exec(project, "npx", "--no", "cy2js", "a.cy"));
  copyFileSync(join(project, "out.js"), join(elsewhere, "out.js"));
  assert.equal(exec(elsewhere, process.execPath, "out.js", "21"), "42\n");
  assert.equal(exec(project, "npx", "--no", "cy2js", "run", "a.cy", "4"), "8\n");
}

/** Gives the files that TypeScript read for the types. */
function checkLibrary(project: string): string[] {
  writeFileSync(join(project, "client.mts"), CLIENT);
  const tsc = [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--listFiles",
  ];
  const read = exec(project, process.execPath, ...tsc, "client.mts");
  assert.equal(exec(project, process.execPath, "client.mjs"), "true glued-bracket ;; 1\n 42\n\n");
  return read.trim().split("\n");
}

function checkContents(installed: string, typesRead: string[]): void {
  const files = readdirSync(installed, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.\w+$|^LICENSE$/.test(name),
  );
  const scripts = files.filter((name) => name.endsWith(".js"));
  const code = scripts.map((name) => readFileSync(join(installed, name), "utf8")).join("");
  for (const name of files) {
    assert.match(name, NEEDED, `${name} has no place in the package`);
    if (name.includes("chunks/")) assert.ok(code.includes(basename(name)), `nothing imports ${name}`);
    if (!name.endsWith(".d.ts")) continue;
    assert.ok(
      typesRead.some((path) => path.endsWith(`/cy2js/${name}`)),
      `the API does not reach ${name}`,
    );
  }
  const { dependencies } = JSON.parse(readFileSync(join(installed, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    assert.match(code, new RegExp(`(from |import\\()"${name}["/]`), `nothing imports the dependency ${name}`);
  }
}

const scratch = mkdtempSync(join(tmpdir(), "cy2js-package-"));
try {
  for (const [name, make] of Object.entries({ tarball: pack, git: snapshot })) {
    const project = newFolder(scratch, name);
    writeFileSync(join(project, "package.json"), "{}");
    exec(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", make(scratch));
    checkCommand(project, newFolder(scratch, `${name}-alone`));
    checkContents(join(project, "node_modules/cy2js"), checkLibrary(project));
    console.log(`installed from ${name}: ok`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
