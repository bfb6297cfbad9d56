// Builds dist/. With --types it also writes what only the package's users need: the library's type
// declarations, and the library as CommonJS.
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";
import { inlineSourceMap } from "./inline-source-map.js";
import { splitRuntimes } from "./split-runtime.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };

const common: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  packages: "external",
  plugins: [inlineSourceMap],
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  logLevel: "warning",
};

splitRuntimes();
rmSync("dist", { recursive: true, force: true });

// Node loads a few chunks much faster than a hundred modules; each subcommand stays a chunk of its own.
await build({
  ...common,
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/index.ts",
    "chunks/repl-worker": "src/cli/repl/worker.ts",
    "chunks/lsp-worker": "src/lsp/worker.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  splitting: true,
  format: "esm",
});
chmodSync("dist/cli.js", 0o755);

if (process.argv.includes("--types")) {
  // Node 20.16 cannot require an ES module, nor can TypeScript under `node16`.
  await build({ ...common, entryPoints: ["src/index.ts"], outdir: "dist/cjs", format: "cjs" });
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
  // TypeScript takes as long to load as all the rest takes to run.
  const { writeTypes } = await import("./write-types.js");
  writeTypes("src/index.ts", "dist/cjs/types");
  writeTypes("src/index.ts", "dist/types");
}
