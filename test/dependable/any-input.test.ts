// What holds for every input. For a longer or a different run, set FUZZ_RUNS and FUZZ_SEED.
import { parse } from "acorn";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assemble, mainIn } from "../../src/codegen/js/assemble.js";
import { SPELLINGS } from "../../src/commands/commands.js";
import { compile, run } from "../../src/index.js";
import { cy } from "../../src/languages/cy.js";
import { SourceFile } from "../../src/source/file.js";
import { Dice } from "../differential/generate/dice.js";
import { generate } from "../differential/generate/index.js";
import { WAYS } from "../support/ways.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const settings = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns,
  includeErrorInReport: true,
});

const COMPARED =
  `type name operator kind computed value cooked id params body expression expressions quasis test
  consequent alternate init update left right argument arguments callee object property properties key elements
  declarations label`.split(/\s+/);

/** A tree without what does not change its meaning, such as places and the braces around one statement. */
function meaning(node) {
  if (Array.isArray(node)) return node.map(meaning);
  if (node === null || typeof node !== "object") return node;
  if (node.type === "BlockStatement" && node.body.length === 1) return meaning(node.body[0]);
  const keys = COMPARED.filter(
    (key) => node[key] != null && (key !== "expression" || typeof node[key] === "object"),
  );
  return Object.fromEntries(keys.map((key) => [key, meaning(node[key])]));
}

function expectSound(source, options) {
  const { code, diagnostics } = compile(source, options);
  expect(diagnostics.some(({ severity }) => severity === "error")).toBe(code === undefined);
  if (code === undefined) return;
  expect(/[^\n -~]/.exec(code)).toBeNull();
  expect(compile(source, options).code === code, "the same code again").toBe(true);
  const main = parse(mainIn(code), {
    ecmaVersion: 2023,
    sourceType: "module",
  });
  const file = new SourceFile(options.filename ?? "input.cy", source);
  const built = cy.read(file, [], options)();
  // This gives the tree's variables their spellings.
  assemble(built, file, { sourceMap: "none" });
  expect(meaning(main.body[0].body.body)).toEqual(meaning(built.body));
}

const OPERANDS =
  `a b a.b a..b a.0 _.a a.._ a.. a...b Args 0 1 -1 9223372036854775807 -9223372036854775808 "" "a" "+"
  "(" ")" "{" "?" "ln" "\\(a)" "\\(a:%5x)" "\\(" #note#`.split(/\s+/);

function tokensOf(dialect) {
  const commands = [...SPELLINGS[dialect]];
  const openers = commands.filter(([, { name }]) => /^(block|shortBlock)$/.test(name)).map(([text]) => text);
  const closer = commands.find(([, { name }]) => name === "blockEnd")[0];
  const plain = commands.filter(([text]) => text !== closer && !openers.includes(text));
  const { run } = fc.letrec((tie) => ({
    run: fc.array(tie("token"), { maxLength: 12 }).map((tokens) => tokens.join(" ")),
    token: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: fc.constantFrom(...OPERANDS) },
      { weight: 2, arbitrary: fc.constantFrom(...plain.map(([text]) => text)) },
      {
        weight: 3,
        arbitrary: fc.constantFrom(...plain.filter(([, c]) => c.effect === "special").map(([text]) => text)),
      },
      {
        weight: 2,
        arbitrary: fc.tuple(fc.constantFrom(...openers), tie("run")).map((p) => `${p.join(" ")} ${closer}`),
      },
    ),
  }));
  return run;
}

describe.for(WAYS)(
  "%s, the compiler gives diagnostics, or the ASCII code of the tree that it built",
  ([, way]) => {
    test("for any bytes", () => {
      const likely = fc.constantFrom(...Buffer.from(" \n\r\t\0\"'#{}()1a.;\xff\xfe\xef\xbb\xbf", "latin1"));
      const bytes = fc.array(fc.oneof(likely, likely, fc.nat(255)), { maxLength: 30 });
      fc.assert(
        fc.property(bytes, (list) => expectSound(Uint8Array.from(list), way)),
        settings(2 * RUNS),
      );
    });

    test.for(["cy", "cy-classic"])("for any tokens of %s", (lang) => {
      fc.assert(
        fc.property(tokensOf(lang), (source) => expectSound(source, { lang, ...way })),
        settings(RUNS),
      );
    });

    test("for generated programs", () => {
      const { seed, numRuns } = settings(Math.ceil(RUNS / 3));
      for (let at = 0; at < numRuns; at++) {
        const { source, program } = generate(new Dice(seed + at));
        expectSound(Buffer.from(source, "latin1"), { lang: program.dialect, ...way });
      }
    });
  },
);

test.for(WAYS)("%s, no string, key, comment or file name becomes JavaScript", ([, way]) => {
  const pieces = [
    "'",
    "`",
    "\\",
    "${",
    "}",
    "*/",
    "//",
    "\n",
    "\u2028",
    "\u2029",
    "</script>",
    "<!--",
    "é😀",
    "\0",
    "$&",
    ";throw 1;",
  ];
  const texts = fc.array(fc.constantFrom(...pieces, " sourceMappingURL=x", "__proto__"), { maxLength: 6 });
  const property = fc.property(texts, (parts) => {
    const text = parts.join("");
    const filename = `${text}"\r.cy`;
    const source = `#${text}\r.#\n; "${text}" #${text}#\n= n $ Args ; %% "${text}\\(n)" ~ [ "${text}" 1 ] { ; _ } ; Args.0`;
    const options = { filename, lang: "cy", ...way };
    const stdout = `${text}\n${text.replaceAll("\\", "")}1\n${text}\n${filename}\n`;
    expect(run(source, options)).toMatchObject({ stdout, exitCode: 0 });
    expectSound(source, options);
    const { code } = compile(source, options);
    expect(() => parse(code, { ecmaVersion: 2023, sourceType: "module" })).not.toThrow();
    expect(code.match(/sourceMappingURL=|<\/script|<!--/g)).toEqual(["sourceMappingURL="]);
  });
  fc.assert(property, settings(Math.ceil(RUNS / 4)));
});
