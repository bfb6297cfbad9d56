// Keeps README.md and docs/ true: their examples run, their links lead somewhere, and no command is left out.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { SPELLINGS } from "../src/commands/commands.js";
import { LANGUAGES } from "../src/languages/registry.js";
import { compileAndRun, ROOT } from "./support/process.js";

const FENCE = /^(`{3,})([^`\n]*)\n(.*?)^\1$/gms;
const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/g;

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const proseOf = (page) => read(page).replace(FENCE, "");
const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

/** An example is a block tagged with a language, directly followed by one tagged `output`. */
function examplesIn(page) {
  const text = read(page);
  const fences = [...text.matchAll(FENCE)];
  return fences.flatMap((fence, index) => {
    const next = fences[index + 1];
    const language = LANGUAGES.find(({ name }) => name === fence[2]);
    if (!language || next?.[2] !== "output") return [];
    if (text.slice(fence.index + fence[0].length, next.index).trim()) return [];
    const place = `${page}:${text.slice(0, fence.index).split("\n").length}`;
    return [{ place, language, source: fence[3], output: next[3] }];
  });
}

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(page) {
  const slugs = Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinksIn(page) {
  const links = proseOf(page)
    .replace(CODE_SPAN, "code")
    .matchAll(/\]\(([^)\s]+)[^)]*\)|\b(?:src|href)="([^"]+)"/g);
  return Array.from(links, ([, markdown, html]) => markdown ?? html).filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [path, anchor] = decodeURI(link).split("#");
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(join(ROOT, target))) return true;
    return anchor !== undefined && target.endsWith(".md") && !anchorsOf(target).includes(anchor);
  });
}

describe.concurrent("examples", () => {
  for (const { place, language, source, output } of pages.flatMap(examplesIn)) {
    test(`${place} prints what it says`, async ({ expect }) => {
      const result = await compileAndRun(source, {
        lang: language.name,
        filename: `prog${language.extension}`,
      });
      expect(result).toMatchObject({ status: 0, stdout: output });
    });
  }
});

test.for(pages)("the links of %s lead somewhere", (page) => {
  expect(brokenLinksIn(page)).toEqual([]);
});

describe.for([
  ["docs/language.md", "cy"],
  ["docs/classic.md", "cy-classic"],
])("%s", ([page, dialect]) => {
  test("has examples", () => {
    expect(examplesIn(page).filter(({ language }) => language.name === dialect)).not.toEqual([]);
  });

  test("has every command in a table", () => {
    const rows = proseOf(page).match(/^\|.*/gm).join("\n").replaceAll("\\|", "|");
    const heads = Array.from(rows.matchAll(CODE_SPAN), (span) => span[2].trim().split(" ")[0]);
    expect([...SPELLINGS[dialect].keys()].filter((spelling) => !heads.includes(spelling))).toEqual([]);
  });
});
