import { check, formatDiagnostic } from "../../src/index.js";

/** The diagnostics of a source, as the command prints them. */
export const reportOf = (source, options = {}) =>
  check(source, { filename: "a.cy", ...options })
    .map((diagnostic) => formatDiagnostic(diagnostic))
    .join("");
