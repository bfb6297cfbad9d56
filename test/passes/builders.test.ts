import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

const GROW = '~ 3 { = c + 97 _ = s + s %% "\\(c:%c)" }';

test.each([
  [`= s "<" ${GROW} ; s`, "<abc"],
  ['= s "" ~ 3 { = c + 97 _ = s %% "\\(s)\\(c:%c)" } ; s', "abc"],
  ['= s "" ~ %/ "x y" { = s + + s _ "-" } ; s', "x-y-"],
  [`= s "" ${GROW} = t s = s + s "long" ${GROW} ;; ( t s )`, '( "abc" "abclongabc" )'],
  [`= s "" ${GROW} = s + s s = s + "(" s ; s`, "(abcabc"],
  [`= s "" ${GROW} ;; ( s ? _+ { = s + s "!" := s } . s )`, '( "abc" "abc!" "abc!" )'],
  [`= s "" ${GROW} ;; ? _+ {: = s + s "!" } . ; s`, "NOVALUE\nabc!"],
  ['= s "" = x "x" ~ 10000 { = s + s x } ;; $ s', "10000"],
  ['= s "" ~ %/ "a b c d e" { = s + s _ ? == $ s 2 { ; s = s "" } . } ; s', "ab\ncd\ne"],
  [
    `= s "" = t "" ~ 3 { = c + 97 _ = s + s %% "\\(c:%c)" = t + t %% "\\(c:%c)" ;; $ t } ; + s t`,
    "1\n2\n3\nabcabc",
  ],
  ['= s "" = n + 9007199254740992 %~ "65" ~ 2 { = s + s %% "\\(n:%c)" } ; s', "AA"],
])("a string that grows by characters is built: %s", (source, shown) => {
  expect(optimised(source, `${shown}\n`)).toContain("new TextBuilder(");
});

test.each([
  ['= s "" ~ 2 { = s + s "ab" } ; s', "abab"],
  ['= s "" = a "a" ~ 2 { = s + s a ; s }', "a\naa"],
  [`= say { ; s } = s "" ${GROW} : say __`, "abc"],
  [`= s "" ${GROW} = s $ s ;; s`, "3"],
])("any other stays a string: %s", (source, shown) => {
  expect(optimised(source, `${shown}\n`)).not.toContain("TextBuilder");
});
