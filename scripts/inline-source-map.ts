// Builds the generator of the package source-map into dist/, with its licence. As a dependency it would
// keep the library from bundling for a browser, since it names Node's `url` for engines with no global URL.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "esbuild";

const { resolve } = createRequire(import.meta.url);

export const inlineSourceMap: Plugin = {
  name: "inline-source-map",
  setup(build): void {
    const licence = readFileSync(resolve("source-map/LICENSE"), "utf8").trim();
    build.onResolve({ filter: /^source-map\// }, ({ path }) => ({ path: resolve(path) }));
    build.onLoad({ filter: /[\\/]source-map[\\/]lib[\\/]url\.js$/ }, () => ({
      contents: `/*! source-map\n\n${licence}\n*/\nmodule.exports = URL;`,
    }));
  },
};
