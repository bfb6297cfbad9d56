// The programs of examples/, with the titles and inputs that examples.json gives them.
import manifest from "../../../examples/examples.json";
import type { LanguageName } from "../../../src/index.js";
import { dialectIn } from "../../../src/service/tokens.js";
import { LANGUAGE_NAMES, LANGUAGES } from "../languages.js";
import { type FileContent, joinArguments, type Project } from "./project.js";

export interface Example {
  /** Its path within examples/. */
  id: string;
  title: string;
  project: Project;
}

interface Entry {
  file: string;
  title: string;
  args?: string[];
  stdin?: string;
  files?: Record<string, FileContent>;
}

const SOURCES = import.meta.glob<string>(["./**/*.{cy,fyt,isp,bdw}", "!./web/**"], {
  base: "../../../examples",
  query: "?raw",
  import: "default",
  eager: true,
});

function languageOf(file: string, source: string): LanguageName {
  const lang = LANGUAGE_NAMES.find((name) => file.endsWith(LANGUAGES[name].extension)) ?? "cy";
  return lang === "cy" ? dialectIn(source) : lang;
}

function toExample({ file, title, args = [], stdin = "", files = {} }: Entry): Example {
  const source = SOURCES[`./${file}`];
  const project = {
    lang: languageOf(file, source),
    source,
    args: joinArguments(args),
    stdin,
    files: Object.entries(files).map(([name, content]) => ({ name, ...content })),
  };
  return { id: file, title, project };
}

const listed: Entry[] = manifest;
export const EXAMPLES: readonly Example[] = listed.map(toExample);
