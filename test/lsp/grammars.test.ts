// The extension's TextMate grammars, run by VS Code's own engine, against the compiler's scanners.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { integerToken, isSymbol } from "../../runtime/cy/words.js";
import { SPELLINGS } from "../../src/commands/commands.js";
import { scan, tokensOf } from "../../src/service/tokens.js";
import { ROOT } from "../support/process.js";

const read = (...path) => readFileSync(join(ROOT, ...path), "utf8");
const { grammars, languages } = JSON.parse(read("editors/vscode/package.json")).contributes;

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) =>
    JSON.parse(read("editors/vscode", grammars.find(({ scopeName }) => scopeName === scope).path)),
});

/** For each character, the outermost scope that a rule has given it. */
async function scopesOf(text, id) {
  const grammar = await registry.loadGrammar(grammars.find(({ language }) => language === id).scopeName);
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopeAt = (_, column) =>
      tokens.findLast(({ startIndex }) => startIndex <= column).scopes[1] ?? "none";
    return Array.from({ length: line.length + 1 }, scopeAt);
  });
}

function examplesOf(id) {
  const [extension] = languages.find((language) => language.id === id).extensions;
  const names = ["examples", "bench"].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  return names.filter((name) => name.endsWith(extension)).map((name) => [name, read(name)]);
}

function scopeOfWord(word) {
  if (/^(?:[()[\]{}]|\{:)$/.test(word)) return /^punctuation/;
  if (SPELLINGS.cy.has(word) || SPELLINGS["cy-classic"].has(word)) return /^keyword|^constant\.language/;
  return isSymbol(word) ? /^variable/ : integerToken(word) === undefined ? /^invalid/ : /^constant\.numeric/;
}

const ODD = `#!/usr/bin/env cyvm\n"a"+'b'#c\n"#1 a"b c# 0x1F -017 +09 08 0X1 _. _.a _a a..b. (1 2) {} é "\\(a" 'x\n\\(b:%d)' ;;\t;;;`;

test.for([
  ...examplesOf("cy"),
  ["every command", [...SPELLINGS.cy.keys(), ...SPELLINGS["cy-classic"].keys()].join(" ")],
  ["odd tokens", ODD],
])("CY's grammar agrees with the tokenizer on %s", async ([name, text]) => {
  const scopes = await scopesOf(text, name.includes("classic") ? "cy-classic" : "cy");
  const wrong = [...scan(text, text.startsWith("#!/"))].flatMap(({ kind, start, end }) => {
    const word = text.slice(start, end);
    const expected = kind === "word" ? scopeOfWord(word) : kind === "string" ? /^string/ : /^comment/;
    const found = scopes.slice(start, end).filter((_, at) => word[at] !== "\n");
    return found.every((scope) => expected.test(scope)) ? [] : [`${word}: ${[...new Set(found)]}`];
  });
  expect(wrong).toEqual([]);
});

test.for(["fyt", "ispish", "boodew"])(
  "the grammar of %s finds the comments and keywords of the examples",
  async (id) => {
    const EXPECTED = { comment: /^comment/, control: /^keyword|^constant\.character/, command: /^keyword/ };
    expect(examplesOf(id)).not.toEqual([]);
    for (const [name, text] of examplesOf(id).filter(([name]) => name.startsWith("examples"))) {
      const scopes = await scopesOf(text, id);
      const wrong = tokensOf(text, id).filter(({ from, colour }) =>
        colour in EXPECTED ? !EXPECTED[colour].test(scopes[from]) : /^comment/.test(scopes[from]),
      );
      expect(
        wrong.map(({ from, to }) => `${text.slice(from, to)}: ${scopes[from]}`),
        name,
      ).toEqual([]);
    }
  },
);
