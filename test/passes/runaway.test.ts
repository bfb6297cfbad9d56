import { expect, test } from "vitest";
import { mainOf } from "../support/passes.js";

test.each([
  ["a loop with no return", "~ { +) l 1 }"],
  ["a loop whose only return leaves a branch", "~ { ? > $ l 5 { := 1 } . +) l 1 }"],
  ["a count past the longest list", "~ 200000000 { +) l _ }"],
  ["a loop over the list itself", "~ l { +) l _ }"],
  ["a block that such a loop calls", "= grow { +) to 1 } ~ { : grow [ to l ] }"],
])("a push is checked in %s", (_, loop) => {
  expect(mainOf(`= l ( 1 ) ${loop}`)).toMatch(/checkListSize\(\w+\.push\(/);
});

test.each(["~ { :- -. < $ l 5 +) l 1 }", "~ 1000 { +) l _ }", "~ ( 1 2 ) { +) l _ }"])(
  "and is plain in %s",
  (loop) => {
    expect(mainOf(`= l ( 1 ) ${loop}`)).toContain("l.push(");
  },
);
