import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Vite's own list of licenses misses the fonts and what only a worker uses. */
const UNLISTED = [
  "@fontsource-variable/inter",
  "@fontsource-variable/jetbrains-mono",
  "@jridgewell/sourcemap-codec",
  "astring",
];

const otherLicenses: Plugin = {
  name: "other-licenses",
  generateBundle(): void {
    for (const name of UNLISTED) {
      const source = readFileSync(here(`../node_modules/${name}/LICENSE`));
      this.emitFile({ type: "asset", fileName: `licenses/${name.split("/").at(-1)}.txt`, source });
    }
  },
};

export default defineConfig({
  root: here("."),
  // Relative links, so that the folder works under any path.
  base: "./",
  worker: { format: "es" },
  // Left to find the worker's packages late, the development server would reload the page.
  optimizeDeps: { entries: ["index.html", "src/compiler/worker.ts"] },
  plugins: [otherLicenses],
  server: { host: "127.0.0.1" },
  build: {
    outDir: here("../build/playground"),
    emptyOutDir: true,
    license: { fileName: "licenses/page.md" },
    chunkSizeWarningLimit: 700,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
