// Writes the VS Code extension as build/cy2js.vsix, from editors/vscode and the built command in dist/.
import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";

const SOURCE = "editors/vscode";
const STAGE = "build/vscode";
const COMMAND = "dist/chunks/command.cjs";
const VSIX = "build/cy2js.vsix";
const VSCE = resolve(SOURCE, "node_modules/@vscode/vsce/vsce");

const readJson = (path: string): Record<string, unknown> => JSON.parse(readFileSync(path, "utf8"));

/** The licence of each library that has gone into the bundles. */
function notices(bundles: Metafile[]): string {
  const inputs = bundles.flatMap((bundle) => Object.keys(bundle.inputs));
  const folders = new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const texts = [...folders].sort().map((folder) => {
    const { name, license } = readJson(join(folder, "package.json"));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `${name}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}\n`;
  });
  return texts.join("\n");
}

rmSync(STAGE, { recursive: true, force: true });
for (const name of ["languages", "syntaxes", "icon.png", "README.md"]) {
  cpSync(join(SOURCE, name), join(STAGE, name), { recursive: true });
}
cpSync("LICENSE", join(STAGE, "LICENSE.txt"));
const manifest = { ...readJson(join(SOURCE, "package.json")), version: readJson("package.json").version };
writeFileSync(
  join(STAGE, "package.json"),
  JSON.stringify({ ...manifest, type: undefined, devDependencies: undefined }),
);

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;
const workers = readdirSync("dist/chunks").filter((name) => name.endsWith("-worker.js"));
const bundles = await Promise.all([
  build({
    ...common,
    entryPoints: [join(SOURCE, "src/extension.ts")],
    outfile: join(STAGE, "extension.cjs"),
    external: ["vscode"],
  }),
  // The command and its workers once more, with their libraries in them.
  build({ ...common, entryPoints: [COMMAND], outfile: join(STAGE, COMMAND) }),
  build({
    ...common,
    entryPoints: ["dist/cli.js", ...workers.map((name) => `dist/chunks/${name}`)],
    outdir: join(STAGE, "dist"),
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
    // Some libraries are CommonJS.
    banner: { js: 'const require = process.getBuiltinModule("module").createRequire(import.meta.url);' },
  }),
]);
writeFileSync(join(STAGE, "dist/package.json"), '{ "type": "module" }\n');
writeFileSync(join(STAGE, "NOTICES.txt"), notices(bundles.map(({ metafile }) => metafile)));

// vsce brings nearly 300 packages, which nobody else should have to install.
if (!existsSync(VSCE))
  execSync("npm ci --prefer-offline --ignore-scripts --no-audit --no-fund", {
    cwd: SOURCE,
    stdio: "inherit",
  });
const flags = ["--no-dependencies", "--allow-missing-repository", "--out", resolve(VSIX)];
execFileSync(process.execPath, [VSCE, "package", ...flags], { cwd: STAGE, stdio: "pipe" });
console.log(`Wrote ${VSIX}. Install it with: code --install-extension ${VSIX}`);
