// Builds dist/. With --types it also writes the library's type declarations.
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { splitRuntimes } from "./split-runtime.js";

const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };

splitRuntimes();
rmSync("dist", { recursive: true, force: true });

// Node loads a few chunks much faster than a hundred modules; each subcommand stays a chunk of its own.
await build({
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/index.ts",
    "chunks/repl-worker": "src/cli/repl/worker.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);

if (process.argv.includes("--types")) {
  // TypeScript takes as long to load as all the rest takes to run.
  const { writeTypes } = await import("./write-types.js");
  writeTypes("src/index.ts", "dist/types");
}
