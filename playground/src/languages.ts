// What the page knows of each language. The compiler's own registry would bring the whole compiler onto
// the main thread.
import type { LanguageName } from "../../src/index.js";
import type { Dialect } from "../../src/service/commands.js";

export interface LanguageInfo {
  title: string;
  extension: string;
  /** It has an optimiser that can be switched off. */
  optimises: boolean;
  /** For those that the command table describes and the formatter serves. */
  dialect?: Dialect;
}

export const LANGUAGES: Record<LanguageName, LanguageInfo> = {
  cy: { title: "CY", extension: ".cy", optimises: true, dialect: "cy" },
  "cy-classic": { title: "Classic CY", extension: ".cy", optimises: true, dialect: "cy-classic" },
  fyt: { title: "fyt", extension: ".fyt", optimises: true },
  ispish: { title: "ispish", extension: ".isp", optimises: false },
  boodew: { title: "Boodew", extension: ".bdw", optimises: false },
};

export const LANGUAGE_NAMES = Object.keys(LANGUAGES) as LanguageName[];

export function filenameFor(lang: LanguageName): string {
  return `main${LANGUAGES[lang].extension}`;
}
