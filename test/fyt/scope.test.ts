// Corners of dynamic scope that random programs seldom reach.
import { expect, test } from "vitest";
import { run } from "../../src/index.js";

test.for([
  [
    "the right block of a sum sees what the left one captured",
    'x = "global"; make = { x = "captured"; { 0; }; }; ?put.?(+ (?make.) { x; }).',
    "captured",
  ],
  [
    "the right block of a sum sees the @ that the left one assigned",
    '?put.?(+ { @ = "changed"; } { @; }).1',
    "changed",
  ],
  [
    "a literal in a branch captures the variables of the branch and of its parent",
    "peek = { [ x y ]; }; f = ?{ x = 1; ?(<x>if.{ y = 2; { ?peek.; }; } { 0; }).; }.; ?put.?f.",
    "[ 0.0 => 1.0 1.0 => 2.0 ]",
  ],
  [
    "but not those of its parent's caller",
    'x = "global"; peek = { y; x; }; make = { ?(<1>if.{ y = 2; { ?peek.; }; } { 0; }).; }; ?put.?(?{ x = "caller"; ?make.; }.).',
    "global",
  ],
  [
    "the first block of an if captures before the second value is evaluated",
    "?put.?{ x = 1; ?(<1>if.{ x; } (x = 2)).; }.",
    "1.0",
  ],
  [
    "a frame that had no $ has none to capture after an export block",
    '$ = "global"; f = ?{ <"given">%ex { $; }.; { $; }; }.; $ = "later"; ?put.?f.',
    "later",
  ],
  [
    "a loop, here ended by a missing key, computes all its new arguments from the old",
    "n = 0; turn = %ex { ?put.(?@.0) (?@.1); ?[ 0 1 0 ].n = + n 1; ?turn.(?@.1) (?@.0); }; ?turn.1 2",
    "1.0 2.02.0 1.01.0 2.0",
  ],
])("%s", ([, source, stdout]) => {
  for (const optimize of [true, false]) expect(run(source, { lang: "fyt", optimize }).stdout).toBe(stdout);
});
