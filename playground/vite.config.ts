import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  // Relative links, so that the folder works under any path.
  base: "./",
  resolve: { alias: { url: here("src/compiler/url.ts") } },
  worker: { format: "es" },
  server: { host: "127.0.0.1" },
  build: {
    outDir: here("../build/playground"),
    emptyOutDir: true,
    license: { fileName: "licenses.md" },
    chunkSizeWarningLimit: 700,
  },
});
