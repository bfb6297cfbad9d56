// IF and WHEN.
import type { Expression, Statement } from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Recursion } from "../../recursion.js";
import { MAX_ELSE_IFS } from "../lower/flatten.js";
import { type NodeOf, NUMBER } from "../lower/ir.js";
import { type Context, checked, type Destination } from "./context.js";
import { emit, value } from "./nodes.js";
import { asBoolean } from "./operators.js";

interface Arm {
  at: Range;
  /** What runs before the test. */
  setup: Statement[];
  test: Expression;
  body: Statement[];
}

export function* emitChoice(node: NodeOf<"if" | "when">, to: Destination, cx: Context): Recursion<void> {
  const arms: Arm[] = [];
  for (const { at, test, body } of node.branches) {
    const [setup, inner] = [cx.nested(), cx.nested()];
    const number = checked(cx, at, test, yield* value(test, setup), [NUMBER, "asNumber"]);
    const holds =
      node.type === "if" ? b.binary("!==", number, b.literal(0)) : b.binary("===", number, b.literal(1));
    yield* emit(body, to, inner);
    arms.push({
      at: node.type === "if" ? at : test.at,
      setup: setup.out,
      test: asBoolean(number) ?? holds,
      body: inner.out,
    });
  }
  const otherwise = cx.nested();
  if (node.otherwise) yield* emit(node.otherwise, to, otherwise);

  // What the first test declares stays visible after the choice.
  cx.addAll(arms[0]?.setup.splice(0) ?? []);
  if (arms.length <= MAX_ELSE_IFS) {
    const nest = (rest: Statement[], { at, setup, test, body }: Arm): Statement[] =>
      setup.concat(b.from(at, b.ifElse(test, body, rest)));
    cx.addAll(arms.reduceRight(nest, otherwise.out));
    return;
  }
  const label = new Name("choice");
  const flat = arms.flatMap(({ at, setup, test, body }) =>
    setup.concat(b.from(at, b.ifElse(test, body.concat(b.from(at, b.breakFrom(label)))))),
  );
  cx.add(node.at, b.labelled(label, b.block(flat.concat(otherwise.out))));
}
