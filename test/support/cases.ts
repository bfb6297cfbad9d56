// Reads the conformance cases in test/cases; test/cases/README.md has their format.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./root.js";

const HEADER = /^--- (source|args|stdin|file|stdout|stderr|leaves|fails|rejected|differs)\b ?(.*)$/;
const EXTENSIONS = { cy: "cy", "cy-classic": "cy", fyt: "fyt", ispish: "isp", boodew: "bdw" };

function bytesOf({ rest, lines }) {
  const text = lines.map((line) => `${line}\n`).join("");
  if (/(^| )json$/.test(rest)) return Buffer.from(JSON.parse(text));
  if (/(^| )hex$/.test(rest)) return Buffer.from(text.replace(/\s/g, ""), "hex");
  return Buffer.from(text);
}

function toCase(lang, topic, chunk) {
  const [name, ...lines] = chunk.replace(/\n$/, "").split("\n");
  const sections = [{ kind: "source", rest: "", lines: [] }];
  for (const line of lines) {
    const header = HEADER.exec(line);
    if (header) sections.push({ kind: header[1], rest: header[2], lines: [] });
    else sections.at(-1).lines.push(line);
  }
  const one = (kind) => sections.findLast((section) => section.kind === kind);
  const bytes = (kind) => one(kind) && bytesOf(one(kind));
  const files = (kind) =>
    Object.fromEntries(
      sections.filter((s) => s.kind === kind).map((s) => [s.rest.split(" ")[0], bytesOf(s)]),
    );
  return {
    lang,
    topic,
    name,
    filename: `prog.${EXTENSIONS[lang]}`,
    source: bytes("source"),
    args: JSON.parse(bytes("args") ?? "[]"),
    stdin: bytes("stdin") ?? Buffer.alloc(0),
    files: files("file"),
    stdout: bytes("stdout") ?? Buffer.alloc(0),
    stderr: bytes("stderr"),
    leaves: files("leaves"),
    /** The line as text, or "" for any line. */
    fails: one("fails")?.rest,
    rejected: one("rejected")?.rest,
  };
}

export function readCases(lang) {
  const folder = join(ROOT, "test/cases", lang);
  return readdirSync(folder).flatMap((file) => {
    const chunks = readFileSync(join(folder, file), "utf8").split(/^=== /m).slice(1);
    return chunks.map((chunk) => toCase(lang, file.replace(".cases", ""), chunk));
  });
}
