import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SPELLINGS } from "../../src/commands/commands.js";
import { format } from "../../src/index.js";
import { tokenize } from "../../src/parse/tokenize.js";
import { SourceFile } from "../../src/source/file.js";
import { readCases } from "../support/cases.js";

/** Each token and comment, with its line. */
function tokensOf(text, lang) {
  const source = new SourceFile("a.cy", text);
  const { lexemes } = tokenize(source, [], lang);
  return lexemes.map(({ start, end }) => [source.text.slice(start, end), source.position(start).line]);
}

test.each([
  ["a block", "= f {\n\t; x\n\t~ l {\n\t\t; _\n\t}\n}\n"],
  ["two branches", "? c {\n\t; a\n} {\n\t; b\n}\n; c\n"],
  ["branches on lines of their own", "? < a b\n\t{ ; a }\n\t{\n\t\t; b\n\t}\n; c\n"],
  ["operands of operands", "= x +\n\t*\n\t\ta\n\t\tb\n\tc\n= y 1\n"],
  ["a list and a map", "= m [\n\tkey (\n\t\t1 2\n\t)\n\tlong\n\t\t3\n]\n"],
  ["brackets that open on one line", "? c {: [\n\ta 1\n] } .\n"],
  ["a select", "? {\n\t< a b { ; a }\n\t_+\n\t\t{ ; b }\n}\n"],
  ["a loop over a block that a name holds", "= b { := 1 }\n~ b\n: b __\n= n 2\n~ n\n\t: { := b } __\n"],
  ["a swallowed statement", '? _+ { ; "a" }\n\t; "b"\n; "c"\n'],
  [
    "comments",
    "# top #\n~ l {\n\t# first #\n\t;\n\t\t# operand #\n\t\tx # after #\n\t# last #\n}\n# end #\n",
  ],
  ["an eval of a literal", '` "+"\n\t1\n\t2\n`\n\t"_+"\n; a\n'],
  ["a list that is never closed", "(\n\t1\n\t( 2 )\n"],
  ["classic CY", "! f {\n\t?? {\n\t\t= a b\n\t\t\t{ <- 1 }\n\t}\n}\n-> f\n\t[ ]\n"],
  ["a #! line", "#!/usr/bin/env -S cy2js run\n; a\n"],
  ["blank lines", "\n; a\n\n\n{\n\n\t; b\n}\n"],
])("indents %s", (_name, styled) => {
  expect(format(styled.replaceAll("\t", "")).code).toBe(styled);
  expect(format(styled.replaceAll("\n", "\n   ")).code).toBe(styled);
});

test.each([
  ["spacing", '  ;\t\t"a"; "b"#c#1  \n\n \n', '; "a" ; "b" #c# 1\n'],
  ["strings and comments", '{\n; "a  \n  b"  # c \n   d #\n}', '{\n\t; "a  \n  b" # c \n   d #\n}\n'],
  ["CRLF", '{\r\n; "a\r\nb"\r\n}', '{\r\n\t; "a\r\nb"\r\n}\r\n'],
  ["a #! line that is closed as a comment", "#!/bin/cyvm -r\n #   ; a", "#!/bin/cyvm -r\n # ; a\n"],
  ["nothing", " \n", ""],
])("handles %s", (_name, source, code) => {
  expect(format(source)).toEqual({ code, diagnostics: [] });
});

test("gives no code for a program with errors", () => {
  expect(format("{ ; a")).toMatchObject({ code: undefined, diagnostics: [{ code: "open-block" }] });
});

test("refuses to indent a program past the limit on size", () => {
  const source = `${"{\n".repeat(1000)}${"a\n".repeat(20_000)}${"}\n".repeat(1000)}`;
  expect(format(source)).toMatchObject({ code: undefined, diagnostics: [{ code: "too-large" }] });
});

test("says that it serves CY alone", () => {
  expect(() => format("1", { filename: "a.fyt" })).toThrow("format serves CY alone, not fyt");
});

test("keeps the indentation that the authors of the larger programs chose", () => {
  const programs = readCases("cy").filter(({ topic }) => topic === "applications");
  const indents = (text) => text.split("\n").map((line) => /^\t*/.exec(line)[0].length);
  expect(programs.length).toBeGreaterThan(5);
  for (const { source } of programs) expect(indents(format(source).code)).toEqual(indents(source.toString()));
});

describe.each(["cy", "cy-classic"])("on any program in %s", (lang) => {
  const commands = [...SPELLINGS[lang].keys()].filter((word) => !/[{}]/.test(word));
  const space = fc.constantFrom(" ", " ", "  ", "\t", "\n", "\n\n", " \n\t ", "\r\n");
  const quoted = fc.constantFrom('"+"', '")"', '"("', "'é \n\t'", '"\r\r\n"', "# a\n b #", "##", "#!/a\n#");
  const word = fc.constantFrom("a", "b.c", "-7", "0x1F", "(", ")", "[", "]", "?", "~", "`", ...commands);
  const { tokens } = fc.letrec((tie) => ({
    token: fc.oneof(
      { maxDepth: 4 },
      { weight: 6, arbitrary: fc.tuple(word, space) },
      { weight: 2, arbitrary: fc.tuple(quoted, fc.oneof(space, fc.constant(""))) },
      { weight: 1, arbitrary: fc.tuple(fc.constant("{"), space, tie("tokens"), fc.constant("}"), space) },
    ),
    tokens: fc.array(tie("token"), { maxLength: 12 }).map((parts) => parts.flat().join("")),
  }));
  const program = fc.tuple(fc.oneof(fc.constant(""), space), tokens).map((parts) => parts.join(""));
  const holds = (property) => fc.assert(fc.property(program, property), { seed: 6, numRuns: 1000 });

  test("every token and comment stays, on its line", () =>
    holds((source) => {
      expect(tokensOf(format(source, { lang }).code, lang)).toEqual(tokensOf(source, lang));
    }));

  test("formatting again changes nothing", () =>
    holds((source) => {
      const { code } = format(source, { lang });
      expect(format(code, { lang })).toEqual({ code, diagnostics: [] });
    }));
});
