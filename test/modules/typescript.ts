import ts from "typescript";
import { inFolder } from "../support/process.js";

/** The errors of `tsc --strict` for these files. */
export function typeErrors(files) {
  return inFolder({ ...files, "package.json": '{ "type": "module" }' }, (folder) => {
    const roots = Object.keys(files).map((name) => `${folder}/${name}`);
    const options = {
      strict: true,
      noEmit: true,
      allowArbitraryExtensions: true,
      module: ts.ModuleKind.NodeNext,
      lib: ["lib.es2020.d.ts"],
      skipDefaultLibCheck: true,
      types: [],
    };
    return ts.getPreEmitDiagnostics(ts.createProgram(roots, options)).map(({ file, start, messageText }) => {
      const line = file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line];
      return `${file?.fileName.slice(folder.length + 1)}: ${line}\n${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  });
}
