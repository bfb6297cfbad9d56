// Builds dist/. With --types it also writes what only the package's users need: the library's type
// declarations, and the library as CommonJS.
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { loadCommand } from "../src/cli/load.js";
import { splitRuntimes } from "./split-runtime.js";

const { version, dependencies } = JSON.parse(readFileSync("package.json", "utf8")) as {
  version: string;
  dependencies: Record<string, string>;
};

const common: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  logLevel: "warning",
};

splitRuntimes();
rmSync("dist", { recursive: true, force: true });

// Node loads a few chunks much faster than a hundred modules.
await build({
  ...common,
  entryPoints: {
    index: "src/index.ts",
    "chunks/repl-worker": "src/cli/repl/worker.ts",
    "chunks/lsp-worker": "src/lsp/worker.ts",
    "chunks/dap-worker": "src/dap/worker.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  splitting: true,
  format: "esm",
});

await build({ ...common, entryPoints: ["src/cli/main.ts"], outfile: "dist/cli.js", format: "esm" });
chmodSync("dist/cli.js", 0o755);

/** Commander asks for child_process, which takes long to load, and only serves subcommands that are files. */
const withoutChildProcess: Plugin = {
  name: "without-child-process",
  setup({ onResolve, onLoad }): void {
    onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]lib[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    onLoad({ filter: /^/, namespace: "unused" }, () => ({ contents: "" }));
  },
};

function licenceOf(library: string): string {
  return `/*! ${library}\n\n${readFileSync(`node_modules/${library}/LICENSE`, "utf8").trim()}\n*/`;
}

// The command is one script, with the libraries that every compilation needs: see src/cli/load.ts.
const COMMAND = "dist/chunks/command.cjs";
const INLINED = ["@jridgewell/sourcemap-codec", "astring", "commander"];
await build({
  ...common,
  entryPoints: ["src/cli/program.ts"],
  outfile: COMMAND,
  format: "cjs",
  packages: "bundle",
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  plugins: [withoutChildProcess],
  footer: { js: INLINED.map(licenceOf).join("\n") },
  define: { ...common.define, "import.meta.url": "commandUrl" },
  supported: { "dynamic-import": false },
});
// V8 makes bytecode only for the functions that run. The examples are too short to change its flags.
const command = loadCommand(pathToFileURL(COMMAND));
await command.main(["examples/*.cy", "--out-dir", "dist/examples"]);
rmSync("dist/examples", { recursive: true, force: true });
command.saveBytecode();

const BUNDLERS = ["vite", "rollup", "esbuild", "webpack"].map((name) => `src/plugins/${name}.ts`);
const LOADER = ["src/plugins/register.ts", "src/plugins/hooks.ts"];

/** The plugins use the built library, so they add nothing to what it and the command load. */
const plugins: BuildOptions = {
  ...common,
  external: ["../index.js", "./hooks.js"],
};
await build({
  ...plugins,
  entryPoints: [...BUNDLERS, ...LOADER],
  outdir: "dist/plugins",
  splitting: true,
  format: "esm",
});

if (process.argv.includes("--types")) {
  // Node 20.16 cannot require an ES module, nor can TypeScript under `node16`.
  await build({ ...common, entryPoints: ["src/index.ts"], outdir: "dist/cjs", format: "cjs" });
  // A config file expects `require` to give the function itself.
  const footer = { js: "module.exports = Object.assign(cy, { default: cy });" };
  await build({ ...plugins, entryPoints: BUNDLERS, outdir: "dist/cjs/plugins", format: "cjs", footer });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
  // TypeScript takes as long to load as all the rest takes to run.
  const { writeTypes } = await import("./write-types.js");
  writeTypes(["src/index.ts", ...BUNDLERS], "dist/cjs/types");
  writeTypes(["src/index.ts", ...BUNDLERS, LOADER[0]], "dist/types");
}
