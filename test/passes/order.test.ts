import { expect, test } from "vitest";
import { constant, exit, local, temporary } from "../../src/lower/ir/nodes.js";
import { PASSES } from "../../src/lower/passes/index.js";
import { codeOf } from "../support/process.js";
import { verified } from "../support/verified.js";

test.each(PASSES.map((pass, index) => [pass.name, pass, index]))(
  "%s follows what it needs",
  (_name, pass, index) => {
    const earlier = PASSES.slice(0, index).map(({ name }) => name);
    expect(earlier).not.toContain(pass.name);
    expect(earlier).toEqual(expect.arrayContaining(Object.keys(pass.after ?? {})));
  },
);

test.each([
  ["stands in two places", ({ operands }) => operands.push(operands[0])],
  ["is outside its scope", ({ at, operands }) => operands.unshift(exit(at, { name: "gone" }, constant(at)))],
  ["reads lost before it is set", ({ at, operands }) => operands.unshift(local(at, temporary("lost")))],
  ["has 0 operands, not 1", ({ at, operands }) => operands.unshift({ kind: "setCursor", at, operands: [] })],
  [
    "should have been removed",
    ({ at, operands }) => operands.unshift({ kind: "assume", at, operands: [constant(at)] }),
  ],
  ["needs a namespace", ({ at, operands }) => operands.unshift({ kind: "get", at, operands: [], name: "x" })],
])("the verifier names the pass after which a node %s", (fault, spoil) => {
  const passes = [...PASSES, { name: "spoiler", run: ({ root }) => spoil(root.body.operands[0]) }];
  expect(() => codeOf("= x 1 ;; x", verified({ passes }))).toThrow(
    new RegExp(`after the pass spoiler: .*${fault}`),
  );
});
