// `cy2js types`: the declarations with which TypeScript checks an import of a `.cy` file.
import { extname } from "node:path";
import { encodeUtf8 } from "../../runtime/shared/bytes.js";
import { compileAs } from "../pipeline.js";
import { type ExitCode, FAULTY_PROGRAM, SUCCESS } from "./failure.js";
import { type InputFlags, readCyInput } from "./input.js";
import { print } from "./output.js";
import { replaceFiles } from "./rewrite.js";
import { findSources, forEachFound } from "./sources.js";
import { printDiagnostics } from "./terminal.js";

export async function writeTypes(operands: string[], flags: InputFlags): Promise<ExitCode> {
  const { paths, failures } = await findSources(operands, "cy");
  return forEachFound(failures, paths, async (path) => {
    const { language, source, options } = await readCyInput("types", path, flags);
    const { declaration, diagnostics } = compileAs(language, source, {
      ...options,
      module: true,
      sourceMap: "none",
    });
    printDiagnostics(diagnostics);
    if (declaration === undefined) return FAULTY_PROGRAM;
    const extension = extname(path);
    const target = `${path.slice(0, path.length - extension.length)}.d${extension}.ts`;
    if (path === "-") print(declaration);
    else replaceFiles([{ path: target, bytes: encodeUtf8(declaration) }]);
    return SUCCESS;
  });
}
