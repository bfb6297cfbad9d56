// Whatever has been typed so far, every question gets an answer, with ranges that lie in the text.
// For a longer or a different run: FUZZ_RUNS=5000 FUZZ_SEED=7 npm run test:heavy -- lsp/half-typed
import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { SPELLINGS } from "../../src/commands/commands.js";
import { check } from "../../src/index.js";
import { ROOT } from "../support/process.js";
import { Client } from "./client.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 30);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const LANGUAGE_IDS = { ".cy": "cy", ".fyt": "fyt", ".isp": "ispish", ".bdw": "boodew" };
const EXAMPLES = readdirSync(join(ROOT, "examples"), { recursive: true })
  .filter((name) => LANGUAGE_IDS[extname(name)])
  .sort()
  .map((name) => [LANGUAGE_IDS[extname(name)], readFileSync(join(ROOT, "examples", name), "utf8")]);

const SCRAPS = [
  ...SPELLINGS.cy.keys(),
  ..."\"'#.{}[]()\r\n\t\0\\🍵",
  "\r\n",
  "a.",
  "a..",
  "_.",
  "\\(",
  "\\(a.",
  '"a"',
  "x",
  "1",
];
const scrap = fc.oneof(fc.constantFrom(...SCRAPS), fc.constantFrom(...SCRAPS.map((text) => ` ${text} `)));
const slip = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(3), fc.nat(60), fc.constant(1e6)),
  text: fc.oneof(scrap, fc.constant("")),
});

const AT_CARET = [
  "hover",
  "signatureHelp",
  "completion",
  "documentHighlight",
  "definition",
  "references",
  "selectionRange",
  "codeAction",
];
const OF_FILE = ["semanticTokens/full", "documentSymbol", "foldingRange", "formatting"];

let client: Client;
beforeAll(() => {
  client = new Client();
  return client.started;
});
afterAll(() => client.stop());

function expectSoundRanges(answer, document) {
  if (typeof answer !== "object" || answer === null) return;
  const { start, end } = answer;
  if (!start) return void Object.values(answer).map((part) => expectSoundRanges(part, document));
  const [from, to] = [document.offsetAt(start), document.offsetAt(end)];
  const isSound =
    JSON.stringify({ start: document.positionAt(from), end: document.positionAt(to) }) ===
    JSON.stringify({ start, end });
  if (!isSound || from > to) expect.fail(`no range of the text: ${JSON.stringify(answer)}`);
}

async function askEverything(file, offset) {
  const position = file.document.positionAt(offset);
  const params = {
    position,
    positions: [position],
    range: { start: position, end: position },
    context: {},
    newName: "fresh",
  };
  const renaming = file
    .ask("rename", params)
    .catch((error) => void expect(error.code, error.message).toBe(-32803));
  const answers = await Promise.all([...AT_CARET, ...OF_FILE].map((method) => file.ask(method, params)));
  expectSoundRanges([answers, await renaming, await file.diagnostics()], file.document);
  expect(answers[AT_CARET.length].data.every((number) => number >= 0)).toBe(true);
  const { languageId } = file.document;
  const codes = check(file.document.getText(), { lang: languageId === "cy" ? undefined : languageId }).map(
    ({ code }) => code,
  );
  // The answer to a code action has waited for the last of them.
  expect(file.published.at(-1).diagnostics.map(({ code }) => code)).toEqual(codes);
  expect(client.complaints).toEqual([]);
}

test("examples with slips in them", { timeout: 120_000 + RUNS * 1000 }, async () => {
  const soup = fc.array(scrap, { maxLength: 30 }).map((scraps) => ["cy", scraps.join(" ")]);
  const start = fc.oneof(
    { arbitrary: fc.constantFrom(...EXAMPLES), weight: 3 },
    { arbitrary: soup, weight: 1 },
  );
  const property = fc.asyncProperty(
    start,
    fc.array(slip, { minLength: 1, maxLength: 3 }),
    async ([languageId, text], slips) => {
      const file = client.open(text, { languageId });
      let caret = 0;
      for (const slip of slips) {
        const { length } = file.document.getText();
        const from = slip.at % (length + 1);
        file.change(from, Math.min(length, from + slip.removed), slip.text);
        caret = from + slip.text.length;
      }
      await askEverything(file, caret);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: RUNS, includeErrorInReport: true });
});

test.for([
  ["nothing", ""],
  ["blocks past the limit", "{ ".repeat(3000)],
  ["operands past the limit", "+ 1 ".repeat(3000)],
  ["deep blocks", `${"= f { ".repeat(300)};; n`],
  ["a long path", `;; a${".b".repeat(1000)}`],
])("%s", async ([, text]) => {
  await askEverything(client.open(text), text.length);
});
