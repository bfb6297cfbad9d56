import { binaryFile } from "../../source/catalogue/source.js";
import { Rejection } from "../../source/problem.js";
import type { Language } from "../language.js";
import { CalleeFinder } from "./callees.js";
import { Excerpt } from "./excerpt.js";
import { generate, generateInterpreted } from "./generate.js";
import { findWarnings } from "./warnings.js";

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
    return () => (interpret ? generateInterpreted(source) : generate(program));
  },
};
