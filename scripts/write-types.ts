// Writes the declarations of the package's entry points, and of just the modules that those mention.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

function declarationsOf(fileName: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), {
    fileName,
    reportDiagnostics: true,
  });
  for (const { messageText } of diagnostics) {
    throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
  }
  return outputText;
}

export function writeTypes(entries: string[], folder: string): void {
  const reached = new Set(entries.map((entry) => join(entry)));
  for (const module of reached) {
    const declarations = declarationsOf(module);
    const output = join(folder, module.replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, declarations);
    for (const { fileName } of ts.preProcessFile(declarations).importedFiles) {
      if (fileName.startsWith(".")) reached.add(join(dirname(module), fileName.replace(/\.js$/, ".ts")));
    }
  }
}
