// How the names of a module's exports are written, in its code and in its types.

import { decodeKeepingStrays } from "../../../runtime/shared/bytes.js";
import type { Exports } from "../../lower/module/exports.js";
import { quoteString } from "../js/escape.js";
import { RESERVED } from "../js/names.js";

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Each name of CY with the one that it is exported under. JavaScript cannot export one that is not text. */
export function exportedNames(names: Iterable<string>): Map<string, string> {
  const exported = new Map([...names].map((name) => [name, decodeKeepingStrays(name)]));
  // `await import()` would take a module with a `then` for a promise.
  let safe = "then$";
  while (exported.has(safe)) safe += "$";
  if (exported.has("then")) exported.set("then", safe);
  for (const [name, text] of exported)
    exported.set(
      name,
      text.replace(/[\udc80-\udcff]/gu, (stray) => `%${stray.charCodeAt(0).toString(16).slice(2)}`),
    );
  return exported;
}

/** Whether a declaration can have this name. The declarations need a few for themselves. */
export function isPlainName(name: string): boolean {
  return IDENTIFIER.test(name) && !RESERVED.has(name) && !/^(\$|stream$|Symbol$)/.test(name);
}

export function spellKey(key: string): string {
  return IDENTIFIER.test(key) ? key : quoteString(key);
}

export function exportList({ names }: Exports): string[] {
  return Array.from(exportedNames(names.keys()).values(), spellKey);
}
