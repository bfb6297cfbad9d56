import type { Language } from "../language.js";
import { generate } from "./generate/program.js";
import { flatten } from "./lower/flatten.js";
import { lower } from "./lower/lower.js";
import { Survey } from "./lower/survey.js";
import { parse } from "./parse/parse.js";
import { descendants, partsOf } from "./parse/syntax.js";
import { findUnknownNames } from "./warnings.js";

export const ispish: Language = {
  name: "ispish",
  title: "ispish",
  extension: ".isp",
  read(source, diagnostics) {
    const tree = parse(source);
    const blocks = descendants(tree.forms, partsOf).filter(({ type }) => /^(block|tuple|repeat)$/.test(type));
    flatten(tree);
    const survey = new Survey(tree);
    diagnostics.push(...findUnknownNames(survey));
    return () => ({ ...generate(lower(tree, survey)), blocks: blocks.map(({ range }) => range) });
  },
};
