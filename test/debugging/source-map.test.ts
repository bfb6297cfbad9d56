// Source maps, as the source-map package and Node's own reader see them.
import { readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { parse } from "acorn";
import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { check, compile } from "../../src/index.js";
import { tokenize } from "../../src/parse/tokenize.js";
import { SourceFile } from "../../src/source/file.js";
import { inProject } from "../cli/support.js";
import { codeOf, cy2js, inFolder, node, ROOT } from "../support/process.js";
import { inlineMap, mappingsOf } from "./mappings.js";

const EXAMPLES = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".cy"));

/** Every token, with its place as a map holds it. */
function tokensOf(source) {
  const file = new SourceFile("prog.cy", source);
  const inside = ({ tokens }) => tokens.flatMap((t) => (t.kind === "block" ? [t, ...inside(t), t.close] : t));
  return inside(tokenize(file, []).root).map(({ kind, start, end }) => {
    const { line, column } = file.position(start);
    return { kind, line, column: column - 1, text: file.text.slice(start, end) };
  });
}

/** The start of each statement in main(). */
function statementStarts(code) {
  const starts = [];
  JSON.stringify(parse(code, { ecmaVersion: "latest", locations: true }).body[1].body, (_, node) => {
    if (node?.type === "BlockStatement") starts.push(...node.body.map(({ loc }) => loc.start));
    return typeof node === "bigint" ? undefined : node;
  });
  return starts;
}

/** By the reader that Node uses for its traces. */
function originalOf(code, { line, column }) {
  const entry = new SourceMap(inlineMap(code)).findEntry(line - 1, column);
  return { line: entry.originalLine + 1, column: entry.originalColumn, name: entry.name ?? null };
}

/** Where `text` first stands in main(). */
function placeOf(code, text) {
  const lines = code.slice(0, code.indexOf(text, code.indexOf("\nfunction main"))).split("\n");
  return { line: lines.length, column: lines.at(-1).length };
}

describe.each(EXAMPLES)("%s", (name) => {
  const source = readFileSync(join(ROOT, "examples", name), "utf8");
  const tokens = tokensOf(source);
  const byPlace = new Map(tokens.map((token) => [`${token.line}:${token.column}`, token]));
  const variants = [true, false].map((optimize) => codeOf(source, { optimize }));

  test("every mapping leads from main() to a token, or to a part of a path or a format", async () => {
    for (const code of variants) {
      const mappings = await mappingsOf(code);
      expect(mappings[0].generatedLine).toBeGreaterThanOrEqual(placeOf(code, "function main").line);
      const strays = mappings.filter(({ originalLine: line, originalColumn: column }) => {
        const token = tokens.findLast((t) => t.line < line || (t.line === line && t.column <= column));
        const hasParts = token?.kind === "symbol" || token?.kind === "string";
        return !byPlace.has(`${line}:${column}`) && !(hasParts && column < token.column + token.text.length);
      });
      expect(strays).toEqual([]);
    }
  });

  test("optimised, every command and symbol is in the map", async () => {
    const mappings = await mappingsOf(variants[0]);
    const mapped = new Set(
      mappings.map(({ originalLine, originalColumn }) => `${originalLine}:${originalColumn}`),
    );
    // Closing brackets and empty branches have no code.
    const wanted = tokens.filter(({ kind, text }) => /command|symbol/.test(kind) && !/^[.)\]]$/.test(text));
    expect(wanted.filter(({ line, column }) => !mapped.has(`${line}:${column}`))).toEqual([]);
  });

  test("unoptimised, every command and symbol leads to code, and back to itself", async () => {
    await SourceMapConsumer.with(inlineMap(variants[1]), null, (consumer) => {
      // Closing brackets and empty branches have no code.
      const wanted = tokens.filter(({ kind, text }) => /command|symbol/.test(kind) && !/^[.)\]]$/.test(text));
      const lost = wanted.filter(({ line, column }) => {
        const places = consumer.allGeneratedPositionsFor({ source: "prog.cy", line, column });
        return !places.some((place) => {
          const back = consumer.originalPositionFor(place);
          return back.line === line && back.column === column;
        });
      });
      expect(lost).toEqual([]);
    });
  });

  test("both readers resolve each generated statement, to the same token", async () => {
    for (const code of variants) {
      const reader = new SourceMap(inlineMap(code));
      await SourceMapConsumer.with(inlineMap(code), null, (consumer) => {
        const starts = statementStarts(code);
        const first = starts.findIndex((start) => consumer.originalPositionFor(start).line !== null);
        // Before the first statement of the source come only the program's own preparations.
        for (const start of starts.slice(first)) {
          const { originalLine, originalColumn } = reader.findEntry(start.line - 1, start.column);
          const expected = { line: originalLine + 1, column: originalColumn };
          expect(consumer.originalPositionFor(start), code.split("\n")[start.line - 1]).toMatchObject(
            expected,
          );
        }
      });
    }
  });

  test("CRLF line ends change nothing but the embedded source", () => {
    const crlf = source.replaceAll("\n", "\r\n");
    const map = inlineMap(variants[0]);
    expect(inlineMap(codeOf(crlf))).toEqual({ ...map, sourcesContent: map.sourcesContent.with(0, crlf) });
  });
});

test("a statement that starts on another line than its variable resolves to its own", () => {
  const code = codeOf("= word ? > $ Args 1 {\n  := 'some'\n} {\n  := 'none'\n}\n; word\n");
  expect(originalOf(code, placeOf(code, 'word = "some"')).line).toBe(2);
  expect(originalOf(code, placeOf(code, 'word = "none"')).line).toBe(4);
});

test("an assignment's variable keeps its place and its name", () => {
  const code = codeOf("= class 1\n= class 2\n;; class\n");
  expect(originalOf(code, placeOf(code, "class$ = 2"))).toEqual({ line: 2, column: 2, name: "class" });
});

test("a function's name is not mapped onto its parameter", () => {
  const code = codeOf("= next {: + n 1 }\n;; : next [ n 1 ]\n");
  expect(code).toContain("const next = (n) => {");
  expect(originalOf(code, placeOf(code, "next ="))).toEqual({ line: 1, column: 2, name: "next" });
});

describe("what other compilers got wrong", () => {
  /** Has node print the stack of the first error as it maps it, which the runtime would keep to itself. */
  const TRACER = `const { writeSync } = require("fs");
    const Original = Error;
    globalThis.Error = class extends Original {
      static set prepareStackTrace(_) {}
      constructor() {
        super();
        if (this.constructor.name === "Fault") writeSync(1, this.stack + "\\n");
      }
    };
    Original.stackTraceLimit = 50;`;

  /** The frames of a mapped trace that lie in a CY file, as `name path:line:column`. */
  async function traceOf(cwd, file) {
    writeFileSync(join(cwd, "tracer.cjs"), TRACER);
    const { stdout } = await node(["--enable-source-maps", "-r", "./tracer.cjs", file], { cwd });
    const frames = stdout.replaceAll(realpathSync(cwd), "").matchAll(/at (\S+) \((.*\.cy:\d+:\d+)\)/g);
    return Array.from(frames, ([, name, place]) => `${name} ${place.replaceAll("\\", "/")}`);
  }

  const FAILS = "; 'one'\n/ 1 - $ Args 1\n";

  test.each([
    ["in the first column", "/ 1 - $ Args 1", 1],
    ["after an emoji", "; '😀' / 1 - $ Args 1", 8],
  ])("columns count from 1 in messages and traces, and from 0 in the map: %s", (_, source, column) =>
    inFolder({ "out.js": codeOf(source) }, async (cwd) => {
      const code = codeOf(source);
      expect(originalOf(code, placeOf(code, "div("))).toMatchObject({ line: 1, column: column - 1 });
      expect(await traceOf(cwd, "out.js")).toEqual([`main /prog.cy:1:${column}`]);
      expect(check(source.replace("/", "§"))[0].span.start).toMatchObject({ line: 1, column });
    }),
  );

  test("two calls on two lines resolve to their own", () => {
    const code = codeOf("# calls #\n= f { ;; n }\n: f [ n 1 ]\n: f [ n 2 ]\n");
    expect(["f(1)", "f(2)"].map((call) => originalOf(code, placeOf(code, call)).line)).toEqual([3, 4]);
  });

  test("the inline map holds a source in any script", async () => {
    const source = "# 日本語 #\n; '😀 é \u2028'\n";
    expect(inlineMap(codeOf(source)).sourcesContent[0]).toBe(source);
    const { stdout } = await inFolder({ "a.cy": source }, (cwd) => cy2js(["a.cy"], { cwd }));
    expect(inlineMap(stdout).sourcesContent[0]).toBe(source);
  });

  test("a path is written as a URL, so the trace names the real file", () =>
    inFolder({ "100% a#b.cy": FAILS }, async (cwd) => {
      await cy2js(["100% a#b.cy", "-o", "out.js"], { cwd });
      expect(await traceOf(cwd, "out.js")).toEqual(["main /100% a#b.cy:2:1"]);
      expect((await node(["out.js"], { cwd })).stderr).toMatch(/^100% a#b.cy:2:5: /);
    }));

  test.each([
    ["C:\\my code\\a.cy", "file:///C:/my%20code/a.cy"],
    ["src\\a.cy", "src/a.cy"],
  ])("the Windows path %s becomes a URL", (filename, url) => {
    expect(compile(FAILS, { filename }).map.sources).toEqual([url, "cy2js-runtime"]);
  });

  test("with -o the map leads to the source; piped, it still holds its text", () =>
    inFolder({ "src/a.cy": FAILS, "out/.keep": "" }, async (cwd) => {
      await cy2js(["src/a.cy", "-o", "out/a.js"], { cwd });
      expect(await traceOf(cwd, "out/a.js")).toEqual(["main /src/a.cy:2:1"]);

      const { stdout } = await cy2js(["src/a.cy"], { cwd });
      writeFileSync(join(cwd, "out/b.js"), stdout);
      const { sources, sourcesContent } = inlineMap(stdout);
      expect([sources[0], sourcesContent[0]]).toEqual(["src/a.cy", FAILS]);
      expect(await traceOf(cwd, "out/b.js")).toEqual(["main /out/src/a.cy:2:1"]);
      expect((await node(["out/b.js"], { cwd })).stderr).toMatch(/^src\/a.cy:2:5: /);
    }));

  test.for([
    ["out.js", "src/a.cy"],
    ["build/a.js", "../src/a.cy"],
    ["build/deep/other.mjs", "../../src/a.cy"],
  ])("after `> %s` the map leads to the source", ([output, path]) =>
    inProject({ "src/a.cy": FAILS, "build/deep/other.js": "" }, ({ shell, read }) => {
      shell(`cy2js src/a.cy > ${output}`);
      expect(inlineMap(read(output)).sources[0]).toBe(path);
    }),
  );

  test("a redirection out of the current folder puts nothing of the machine into the map", () =>
    inProject({ "src/a.cy": FAILS }, ({ shell, read }) => {
      shell("cd src && cy2js a.cy > ../a.js");
      expect(inlineMap(read("a.js")).sources[0]).toBe("a.cy");
    }));

  test.each([true, false])("renamed functions have their CY names in a trace, optimised: %s", (optimize) => {
    const source = `= class {: / 1 n }
= new {: + 1 : class [ n n ] }
= delete {: + 1 : new [ class class n n ] }
;; : delete [ class class new new n 0 ]
`;
    return inFolder({ "out.js": codeOf(source, { optimize }) }, async (cwd) => {
      const frames = (await traceOf(cwd, "out.js")).map((frame) => frame.replace(/:\d+$/, ""));
      expect(frames).toEqual(["class /prog.cy:1", "new /prog.cy:2", "delete /prog.cy:3", "main /prog.cy:4"]);
    });
  });
});
