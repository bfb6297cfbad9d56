import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

const MAPS = "= from [ b 2 ] = from.a 1 = to [ a 5 ]";

test.each([
  ["= to.._ from.._", "[ a 1 b 2 ]"],
  ["= k _ = to..k .| to..k from..k", "[ a 5 b 2 ]"],
  ["? =. to.._ { = to.._ from.a } .", "[ a 5 b 1 ]"],
])("a loop that only copies takes the keys as they come: %s", (body, shown) => {
  expect(optimised(`${MAPS} ~ from { ${body} } ;; to`, `${shown}\n`)).toContain("presentKeys(from)");
});

test.each([
  ["= to.._ .| to.b from.._", "[ a 1 b 2 ]"],
  ["= to.._ $ to", "[ a 1 b 1 ]"],
  ["= to.a from.._", "[ a 2 ]"],
  ["= to.._ from.._ ; _", "a\nb\n[ a 1 b 2 ]"],
])("one that could show their order sorts them: %s", (body, shown) => {
  expect(optimised(`${MAPS} ~ from { ${body} } ;; to`, `${shown}\n`)).not.toContain("presentKeys");
});

test("so does one that may fail", () => {
  const source = '= from [ b "y" a "x" c 1 ] = to [] ~ from { = to.._ * 2 from.._ }';
  optimised(source, "", { fails: /the string "x"/ });
});

test("a loop over keys that never change is one over their list", () => {
  const code = optimised("= m [ b 2 a 1 ] ~ m { = m.._ + m.._ m.a ; _ } ;; m", "a\nb\n[ a 2 b 4 ]\n");
  expect(code).toContain('for (const _ of ["a", "b"])');
});

test.each([
  ["gains one", "~ m { ; _ = m.c 1 }", "a\nb\nc\n"],
  ["loses one", '~ m { ; _ - m "b" }', "a\n"],
  ["may be another", "~ ( m [ a 1 ] ) { ~ _ { ; _ } }", "a\nb\na\n"],
])("but not if the map %s", (_, source, shown) => {
  expect(optimised(`= m [ b 2 a 1 ] ${source}`, shown)).not.toContain('["a", "b"');
});
