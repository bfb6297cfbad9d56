import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../src/parse/tokenize.js";
import { SourceFile } from "../../src/source/file.js";

function read(text) {
  const errors = [];
  const { root } = tokenize(new SourceFile("a.cy", text), errors, "cy");
  const shown = (token) =>
    token.kind === "block" ? `{ ${token.tokens.map(shown).join(" ")} }` : text.slice(token.start, token.end);
  return { tree: root.tokens.map(shown).join(" "), errors };
}

test.for([
  ["a bad word", "= f { ;; 1.5 } ;; 2", "= f { ;; 1.5 } ;; 2", 1],
  ["glued brackets", "~ (1 2) {;; _}", "~ ( 1 2 ) { ;; _ }", 4],
  ["a stray brace", ";; 1 } ;; 2", ";; 1 ;; 2", 1],
  ["an open block", "= f {\n\t;; 1\n;; 2", "= f { ;; 1 } ;; 2", 1],
  ["an open inner block", "= f {\n\t~ 3 {\n\t\t;; _\n\t;; 1\n}", "= f { ~ 3 { ;; _ } ;; 1 }", 1],
  [
    "an open block after a flat one",
    "= f { ;; 1\n;; 2 }\n= g {\n\t;; 3",
    "= f { ;; 1 ;; 2 } = g { ;; 3 }",
    1,
  ],
  ["an open string", '; "a\n; "b"\n;; 1', '; "a ; "b" ;; 1', 1],
  ["line comments", "# one\n;; 1 # it's two\n;; 2\n# three", ";; 1 ;; 2", 1],
  ["an open comment after a long one", "# one\n two #\n;; 1 # three\n;; 2", ";; 1 ;; 2", 1],
])("the tree goes on past %s", ([, text, tree, count]) => {
  expect(read(text)).toMatchObject({ tree, errors: { length: count } });
});

test("any text has a tree", () => {
  const unit = fc.constantFrom(..."{{}}()\"'#:;a1. \t\n\n   ");
  const hasTree = fc.property(fc.string({ unit, maxLength: 30, size: "max" }), (text) => {
    const { tree, errors } = read(text);
    if (errors.length === 0) expect(read(tree).errors).toEqual([]);
  });
  fc.assert(hasTree, { seed: 1, numRuns: 2000 });
});
