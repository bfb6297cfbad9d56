// A user's text, written so that it stays text: ASCII, on one line, and inert inside a <script>.

const NAMED: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

function escapeUnit(unit: string): string {
  const code = unit.charCodeAt(0);
  const digits = code.toString(16).padStart(code > 0xff ? 4 : 2, "0");
  return NAMED[unit] ?? (code > 0xff ? `\\u${digits}` : `\\x${digits}`);
}

/** Besides what is not ASCII: what would end a script element, or pass for a source map comment. */
const UNSAFE = /[^ -~]|<(?=\/script|!--)|=(?<=source(?:Mapping)?URL=)/gi;

export function quoteString(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(UNSAFE, escapeUnit)}"`;
}

export function escapeTemplate(text: string): string {
  return text.replace(/[`\\]|\$(?=\{)/g, "\\$&").replace(UNSAFE, escapeUnit);
}

/** The lines of a comment, each ready to follow `//`. */
export function commentLines(text: string): string[] {
  return text
    .trim()
    .split("\n")
    .map((line) => ` ${line.replaceAll("\t", " ").trim().replace(UNSAFE, escapeUnit)}`.trimEnd());
}
