import type { CompileOptions, LanguageName } from "../api.js";
import { boodew } from "./boodew/index.js";
import { cy, cyClassic } from "./cy.js";
import { fyt } from "./fyt/index.js";
import { ispish } from "./ispish/index.js";
import { findLanguage, type Language } from "./language.js";

const BY_NAME: Record<LanguageName, Language> = { cy, "cy-classic": cyClassic, boodew, fyt, ispish };

export const LANGUAGES: readonly Language[] = Object.values(BY_NAME);

/** A file with an extension of no language is CY. */
export function languageFor(options: CompileOptions): Language {
  const language = findLanguage(LANGUAGES, options);
  if (options.module && language && language !== cy && language !== cyClassic)
    throw new RangeError(`only CY can be a module, and ${options.filename ?? "this"} is ${language.title}`);
  if (language || !options.lang) return language ?? cy;
  const names = LANGUAGES.map(({ name }) => name).join(", ");
  throw new RangeError(`unknown language "${options.lang}": choose one of ${names}`);
}
