import { binaryFile } from "../../source/catalogue/source.js";
import type { Range, SourceFile } from "../../source/file.js";
import { Rejection } from "../../source/problem.js";
import type { Language } from "../language.js";
import { generate, generateInterpreted } from "./generate/generate.js";
import { CalleeFinder } from "./lower/callees.js";
import { Excerpt } from "./parse/excerpt.js";
import { findWarnings } from "./warnings.js";

/** Any block may turn out to be code. An `@` protects the bracket after it. */
function blocksIn(source: SourceFile): Range[] {
  const [open, blocks]: [number[], Range[]] = [[], []];
  for (const { 0: text, index } of source.text.matchAll(/@+.?|[[\]]/gs)) {
    if (text === "[") open.push(index);
    const start = text === "]" ? open.pop() : undefined;
    if (start !== undefined) blocks.push(source.range(start, index + 1));
  }
  return blocks;
}

export const boodew: Language = {
  name: "boodew",
  title: "Boodew",
  extension: ".bdw",
  read(source, diagnostics, { interpret }) {
    const finder = new CalleeFinder();
    const program = finder.find(new Excerpt(source));
    // Any bytes are a Boodew program, but a command with a zero byte in it was never meant as one.
    const isBinary = program.body.statements.some(
      (statement) => statement.type === "bareWord" && statement.word.value.includes("\0"),
    );
    if (isBinary) throw new Rejection(binaryFile(source.range(0, 0)));
    diagnostics.push(...findWarnings(finder.certain, (name) => finder.assignments.to(name).length > 0));
    return () =>
      interpret ? generateInterpreted(source) : { ...generate(program), blocks: blocksIn(source) };
  },
};
