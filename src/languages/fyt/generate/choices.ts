// `<test>if.yes no`, and the same with a call of the chosen block, as JavaScript's `if` or `?:`.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Choice, Node } from "../lower/ir.js";
import { writeCall } from "./calls.js";
import type { Generator } from "./generate.js";
import { truth } from "./operators.js";
import type { Sink } from "./output.js";

/** What is evaluated of an arm before the choice is made. */
function head(choice: Choice, arm: Node): Node | undefined {
  if (arm.type === "branch") return undefined;
  return choice.isCalled && arm.type === "call" ? arm.callee : arm;
}

/** Gives the condition, and the values of the heads that could not wait for it. */
function prepare(generator: Generator, choice: Choice): [js.Expression, Map<Node, js.Expression>] {
  const { out, plan } = generator;
  const heads = choice.arms.flatMap((arm) => head(choice, arm) ?? []);
  const early = new Map<Node, js.Expression>();
  let test = generator.value(choice.test);
  if (!heads.every((node) => generator.isPlain(node))) {
    test = out.hold(choice.at, test, "test");
    for (const node of heads) early.set(node, out.hold(node.at, generator.value(node)));
  }
  return [truth(out, choice.at, test, plan.possible(choice.test)), early];
}

function writeArms(
  generator: Generator,
  choice: Choice,
  early: Map<Node, js.Expression>,
  sink: Sink,
): js.Statement[][] {
  const { out, blocks } = generator;
  return choice.arms.map((arm) =>
    out.apart(() => {
      if (arm.type === "branch") blocks.branch(arm.scope, sink);
      else if (choice.isCalled && arm.type === "call") writeCall(generator, arm, sink, early.get(arm.callee));
      else out.add(arm.at, sink(early.get(arm) ?? generator.value(arm)));
    }),
  );
}

export function writeChoice(generator: Generator, choice: Choice, sink: Sink): void {
  const { out } = generator;
  const [test, early] = prepare(generator, choice);
  const [yes, no] = writeArms(generator, choice, early, sink);
  if (/Return|Continue/.test(yes.at(-1)?.type ?? "")) {
    out.add(choice.at, b.ifElse(test, yes));
    out.addAll(no);
  } else if (yes.length === 0) out.add(choice.at, b.ifElse(b.unary("!", test), no));
  else out.add(choice.at, b.ifElse(test, yes, no));
}

export function choiceValue(generator: Generator, choice: Choice): js.Expression {
  const { out } = generator;
  const [test, early] = prepare(generator, choice);
  const result = b.id(new Name("chosen"));
  const assigned = new Map<js.Statement, js.Expression>();
  const arms = writeArms(generator, choice, early, (value) => {
    const statement = b.statement(b.assign(result, value));
    assigned.set(statement, value);
    return statement;
  });
  const [yes, no] = arms.map((statements) => statements.length === 1 && assigned.get(statements[0]));
  if (yes && no) return b.conditional(test, yes, no);
  out.add(choice.at, b.declare("let", [result]));
  out.add(choice.at, b.ifElse(test, arms[0], arms[1]));
  return out.fix(result);
}
