import { Linker } from "../codegen/js/link.js";
import { tokenize } from "../parse/tokenize.js";
import type { Language } from "./language.js";

export const cy: Language = {
  name: "cy",
  title: "CY",
  extension: ".cy",
  read(source, diagnostics) {
    tokenize(source, diagnostics);
    return () => ({ body: [], linker: new Linker({}) });
  },
};

export const cyClassic: Language = { ...cy, name: "cy-classic", title: "Classic CY" };
