// The whole catalogue, for tools and docs. A stage imports only the file of its own area.
import type { Severity } from "../diagnostic.js";
import * as boodew from "./boodew.js";
import * as cy from "./cy.js";
import * as cyWarnings from "./cy-warnings.js";
import * as fyt from "./fyt.js";
import * as ispish from "./ispish.js";
import * as source from "./source.js";

export interface Entry {
  code: string;
  severity: Severity;
}

export const CATALOGUE: readonly Entry[] = [source, cy, cyWarnings, fyt, ispish, boodew].flatMap((area) =>
  Object.values<Entry>(area).map(({ code, severity }) => ({ code, severity })),
);
