// The one definition of the bundler plugins.
import { readFileSync } from "node:fs";
import { basename, relative } from "node:path";
import { createUnplugin, type UnpluginMessage } from "unplugin";
import { compile, type Diagnostic, formatDiagnostic } from "../index.js";
import type { PluginOptions } from "./options.js";

/** Vite's own ways to import any file are left to it. */
const CY_FILE = /\.cy(?:$|\?(?!(?:.*&)?(?:raw|url|inline)\b))/i;

/** Only the message of a webpack error is shown, so there it holds the place as well. */
function toMessage(diagnostic: Diagnostic, file: string, framework: string): UnpluginMessage {
  const { code, message, hint, span } = diagnostic;
  const report = formatDiagnostic(diagnostic).trimEnd();
  if (framework === "webpack") return { message: report };
  const loc = { file, line: span.start.line, column: span.start.column - 1 };
  if (framework === "esbuild") return { message: hint ? `${message}; ${hint}` : message, id: code, loc };
  const frame = report.slice(report.indexOf("\n") + 1);
  return { message: `${message} [${code}]`, id: file, code, loc, ...{ frame } };
}

export const unplugin = createUnplugin<PluginOptions | undefined, false>(({ lang, optimize } = {}, meta) => ({
  name: "cy2js",
  esbuild: { onLoadFilter: /\.cy$/i },
  // A transform would be given the file as UTF-8 text, which it may not be.
  load: {
    filter: { id: CY_FILE },
    handler(id) {
      const file = id.replace(/(\.cy)\?.*/is, "$1");
      if (file.startsWith("\0")) return undefined;
      this.addWatchFile(file);
      const { code, map, diagnostics } = compile(readFileSync(file), {
        // A bundle is the same wherever the project lies, and does not tell where that is.
        filename: relative("", file).replaceAll("\\", "/"),
        sourcePath: () => (meta.framework === "webpack" ? file : basename(file)),
        sourceMap: "external",
        module: true,
        lang,
        optimize,
      });
      for (const diagnostic of diagnostics) {
        const message = toMessage(diagnostic, file, meta.framework);
        if (diagnostic.severity === "error") this.error(message);
        else this.warn(message);
      }
      // esbuild and webpack go on after an error, and report it only for a file that has code.
      return { code: code ?? "module.exports = {};", map };
    },
  },
}));
