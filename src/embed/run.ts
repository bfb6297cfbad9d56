// Compiles a program and runs it inside the caller's own JavaScript.
import { encodeUtf8, stringToBytes } from "../../runtime/shared/bytes.js";
import type { Host } from "../../runtime/shared/embedded-host.js";
import type { RunOptions, RunResult } from "../api.js";
import type { Language } from "../languages/language.js";
import { compileAs } from "../pipeline.js";
import { formatDiagnostic } from "../source/render.js";
import { MemoryHost } from "./memory-host.js";

/** Runs code that was compiled as `embedded`. It can reach nothing but `host`. */
export function execute(code: string, host: Host): void {
  new Function("host", code)(host);
}

function toText(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export function runAs(language: Language, source: string | Uint8Array, options: RunOptions): RunResult {
  const written = { stdout: "", stderr: "" };
  const host = new MemoryHost({
    ...options,
    output: (stream, bytes) => {
      written[stream] += bytes;
    },
  });
  const includeFile: RunOptions["include"] = (filename) => {
    const content = host.file(filename);
    return content && { filename, source: content };
  };
  const include = options.include ?? includeFile;
  const settings = { ...options, include, sourceMap: "none", embedded: true, module: false } as const;
  const { code, diagnostics } = compileAs(language, source, settings);
  if (code !== undefined) execute(code, host);
  else {
    host.write(2, encodeUtf8(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("")));
    host.exitCode(1);
  }

  const [stdout, stderr] = [written.stdout, written.stderr].map(stringToBytes);
  const files = host.allFiles();
  return {
    exitCode: host.status,
    stdout: toText(stdout),
    stderr: toText(stderr),
    files: Object.fromEntries(files.map(([name, content]) => [name, toText(content)])),
    bytes: { stdout, stderr, files: Object.fromEntries(files) },
    diagnostics,
  };
}
