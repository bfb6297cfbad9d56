import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { mainOf, optimised } from "../support/passes.js";

const TEXT = '= s + " a  bc\t\r d\n" Args.0';

test.each([
  ["at once", `${TEXT} ;; $ %/ s`, "5\n"],
  ["through a name", `${TEXT} = w %/ s ? > $ w 2 { = w %/ "" } . ;; $ w`, "0\n"],
  ["to see if there are any", `${TEXT} ~ 1 { = w %/ s :- -. w ;; $ w }`, "5\n"],
])("words that are only counted %s are not made", (_, source, stdout) => {
  const code = optimised(source, stdout);
  expect(code).toContain("countWords(");
  expect(code).not.toContain("split(");
});

test.each([
  ["one is read", `${TEXT} = w %/ s ;; $ w ; w.1`, "5\nbc\n"],
  ["the name may hold another list", `${TEXT} = w %/ s ? > $ w 2 { = w ( 1 ) } . ;; $ w`, "1\n"],
  ["the list grows", `${TEXT} = w %/ s +) w 1 ;; $ w`, "6\n"],
  ["the name is a parameter", `${TEXT} : { ;; $ w = w %/ s ;; $ w } [ w ( 1 ) s s ]`, "1\n5\n"],
])("they are made if %s", (_, source, stdout) => {
  expect(optimised(source, stdout)).toContain("split(");
});

test("only a string has words to count", () => {
  optimised(";; $ %/ .| Args.1 7", "", { fails: /`%\/` needs a string/ });
});

const eachLine = (body) => `= all "" = last "" = kept () ~ { = l << _< "ln" :- l ${body} } ; all ;; kept`;

test.each([
  ['? %^ l "a" { ; %% "<\\(l)>" } .', "scanLine", "<a>\n<a>\n\n( )\n"],
  ["? != l last { ; l } . = last l", "scanLine", "a\nb\n\n( )\n"],
  ["= all + all l", "readLine", "aab\n( )\n"],
  ["+) kept last = last l", "readLine", '\n( "" "a" "a" )\n'],
])("%s reads with %s", (body, reader, stdout) => {
  expect(mainOf(eachLine(body))).toContain(`${reader}(`);
  expect(run(eachLine(body), { input: "a\na\nb\n" }).stdout).toBe(stdout);
});

test("a line is copied where each level of a recursion holds one", () => {
  expect(mainOf('= f { = l << _< "ln" :- l : f [ f f ] ; l } : f [ f f ]')).toContain("readLine(");
});
