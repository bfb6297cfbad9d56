// Builds some libraries into dist/, each with its licence.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "esbuild";

const { resolve } = createRequire(import.meta.url);

export function licenceOf(library: string): string {
  return `/*! ${library}\n\n${readFileSync(`node_modules/${library}/LICENSE`, "utf8").trim()}\n*/`;
}

/** As a dependency it would keep the library from bundling for a browser, since it names Node's `url`. */
export const inlineSourceMap: Plugin = {
  name: "inline-source-map",
  setup(build): void {
    build.onResolve({ filter: /^source-map\// }, ({ path }) => ({ path: resolve(path) }));
    build.onLoad({ filter: /[\\/]source-map[\\/]lib[\\/]url\.js$/ }, () => ({
      contents: `${licenceOf("source-map")}\nmodule.exports = URL;`,
    }));
  },
};

/** Commander asks for child_process, which takes long to load, and only serves subcommands that are files. */
export const withoutChildProcess: Plugin = {
  name: "without-child-process",
  setup(build): void {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]lib[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: "unused" }, () => ({ contents: "" }));
  },
};
