// The parts of the playground that need no page. test/browser drives the whole.
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SERVICES } from "../../playground/src/compiler/services.js";
import { LANGUAGES } from "../../playground/src/languages.js";
import { EXAMPLES } from "../../playground/src/project/examples.js";
import { EMPTY_PROJECT, joinArguments, splitArguments } from "../../playground/src/project/project.js";
import { fromFragment, toFragment } from "../../playground/src/project/share.js";
import { MAX_CHARACTERS, MAX_LINES, Transcript } from "../../playground/src/runner/transcript.js";
import { LANGUAGES as REGISTRY } from "../../src/languages/registry.js";
import { tokensOf } from "../../src/service/tokens.js";

const SEEDED = { seed: 7, numRuns: 200 };
const textOf = (characters) =>
  fc.string({ unit: fc.constantFrom(...characters), maxLength: 40, size: "max" });

test("the page knows each language as the compiler does", () => {
  const known = REGISTRY.map(({ name, title, extension }) => [name, { title, extension }]);
  expect(LANGUAGES).toMatchObject(Object.fromEntries(known));
});

describe("links", () => {
  const pack = (json) => `#v1.${deflateSync(json).toString("base64url")}`;

  test("give back any text", async () => {
    const roundTrip = fc.asyncProperty(textOf('a "\\\n\0é日😀\ud800'), async (text) => {
      const project = { ...EMPTY_PROJECT, source: text, files: [{ name: text, text }] };
      expect(await fromFragment(await toFragment(project))).toEqual(project);
    });
    await fc.assert(roundTrip, { ...SEEDED, numRuns: 30 });
  });

  test("are damaged wherever they are cut", async () => {
    const fragment = await toFragment({ ...EMPTY_PROJECT, source: '; "hello"' });
    for (let size = 1; size < fragment.length; size++) {
      await expect(fromFragment(fragment.slice(0, size))).rejects.toThrow("damaged");
    }
  });

  test.for([
    { lang: "constructor" },
    { source: 1 },
    { files: [null] },
    { files: [{ name: "a", hex: "xy" }] },
  ])("are damaged if they hold %j", async (fields) => {
    await expect(fromFragment(pack(JSON.stringify({ ...EMPTY_PROJECT, ...fields })))).rejects.toThrow(
      "damaged",
    );
  });

  test("are neither made nor opened past their limit", async () => {
    const project = { ...EMPTY_PROJECT, source: " ".repeat(2 ** 20) };
    await expect(toFragment(project)).rejects.toThrow("too large");
    await expect(fromFragment(pack(JSON.stringify(project)))).rejects.toThrow("more than the 1 MiB");
  });
});

test("arguments survive being written as a line", () => {
  const property = fc.property(fc.array(textOf("ab '\"")), (args) => {
    expect(splitArguments(joinArguments(args))).toEqual(args);
  });
  fc.assert(property, SEEDED);
});

describe.for(Object.keys(LANGUAGES))("the colours of %s", (lang) => {
  test("are in order for any text", () => {
    const property = fc.property(textOf("a1 \n\"'#()[]{}@;%!-:.😀"), (text) => {
      let end = 0;
      for (const { from, to } of tokensOf(text, lang)) {
        expect(end <= from && from < to && to <= text.length).toBe(true);
        end = to;
      }
    });
    fc.assert(property, SEEDED);
  });

  test("survive deep nesting", () => {
    expect(tokensOf("( [ ".repeat(20_000), lang)).not.toEqual([]);
  });
});

test.for(EXAMPLES)("each link of $id joins visible JavaScript to a token", ({ project }) => {
  const { file, main, end, links } = SERVICES.translate(project, true).javascript;
  const tokens = tokensOf(project.source, project.lang);
  expect(links).not.toEqual([]);
  expect(links.filter(({ from, to }) => from < main || to > end || !file.slice(from, to).trim())).toEqual([]);
  expect(links.filter(({ origin }) => !tokens.some(({ from, to }) => from <= origin && origin < to))).toEqual(
    [],
  );
});

test("operands are grouped by what the analysis knows of a value", () => {
  const operands = (source) =>
    SERVICES.operands(source, "cy", source.indexOf("~")).map(({ from, to }) => source.slice(from, to));
  expect(operands("= x 3 ;; ( ~ x { } )")).toEqual(["x", "{ }"]);
  expect(operands("= x { := 1 } ;; ( ~ x { } )")).toEqual(["x"]);
  expect(operands("~ 3 {")).toEqual(["3", "{"]);
});

describe("a transcript", () => {
  const excerptOf = (pieces) => {
    const transcript = new Transcript();
    for (const [stream, text] of pieces) transcript.add({ stream, text });
    return transcript.excerpt();
  };

  test("keeps all that fits", () => {
    const text = "a\n".repeat(MAX_LINES);
    expect(excerptOf([["stdout", text]])).toEqual({ pieces: [{ stream: "stdout", text }], dropped: false });
  });

  test("keeps the end of one endless line", () => {
    const { pieces, dropped } = excerptOf([["stdout", `${"a".repeat(MAX_CHARACTERS)}end`]]);
    expect([pieces[0].text.length, pieces[0].text.slice(-4), dropped]).toEqual([
      MAX_CHARACTERS,
      "aend",
      true,
    ]);
  });

  test("is bounded when the streams take turns", () => {
    const turns = Array.from({ length: 4 * MAX_LINES }, (_, index) => [index % 2 ? "stderr" : "stdout", "a"]);
    expect(excerptOf(turns).pieces.length).toBeLessThanOrEqual(MAX_LINES + 1);
  });
});
