// Random programs that lean on what is hard to compile: dynamic scope, capture, export blocks, `$` and `@`.
// A name nearly always holds one kind of value, so that most programs run to their end.
import fc from "fast-check";

function write(random) {
  const pick = (...choices) => choices[random.nextInt(0, choices.length - 1)];
  const some = (least, most, make) => Array.from({ length: random.nextInt(least, most) }, make);
  const sometimes = (oneIn) => random.nextInt(1, oneIn) === 1;
  // A program with only some of the features keeps the compiler off its most general paths.
  const [joins, exports, contexts, slips, shadowsIf] = [4, 2, 2, 4, 12].map(sometimes);
  const BLOCKS = ["f", "g", "h", "k"];
  const variable = () => pick("a", "b", "c", "d");

  /** `rank` is the first of BLOCKS that may be called, so that few programs recurse without end. */
  function number(depth, rank) {
    const inner = () => number(depth - 1, rank);
    if (slips && sometimes(60))
      return `\n${pick('"s"', "!p", "m", "k", "put", "nowhere", "(?@.2)", "(?m.)", "@")}`;
    if (depth <= 0) return pick(variable(), variable(), "0", "1", "2", contexts ? "$" : "3", "(?m.p)");
    return `\n(${pick(
      () => `${pick("+", "+", "-", "*", "%lt", "%gt", "%eq")} ${inner()} ${inner()}`,
      () => `${contexts && sometimes(6) ? "$" : variable()} = ${inner()}`,
      () =>
        `${contexts && sometimes(2) ? `<${inner()}>` : "?"}${block(depth - 1, rank)}.${inner()} ${inner()}`,
      () => `?(<${inner()}>if.${block(depth - 1, rank, true)} ${block(depth - 1, rank, true)}).`,
      () => `<${inner()}>if.${inner()} ${inner()}`,
      () => `?${map(depth - 1, rank)}.${pick("p", "!q", '"p"')}`,
      () => `<${map(depth - 1, rank)}>has_key.${inner()}`,
      () => `?put.${inner()} ${pick(variable(), "@", "m", "s")} ";"`,
      () => `/ (s = + ${pick("s", '"t"', "!u")} ${inner()}) 1`,
      () => `${pick("%eq", "%ne")} ${map(depth - 1, rank)} ${pick("m", "s", "k")}`,
    )()})`;
  }

  function map(depth, rank) {
    const inner = () => number(depth - 1, rank);
    if (depth <= 0) return "m";
    return pick(
      () => `[ !p => ${inner()} ${pick("!q", '"q"')} => ${inner()} ${some(0, 3, inner).join(" ")} ]`,
      () => `(+ ${map(depth - 1, rank)} [ ${pick("!p", "s", inner())} => ${inner()} ])`,
      () =>
        `(+ ${map(depth - 1, rank)} [ ${some(1, 5, () => `${pick("!p", '"q"', "!r", "1", "0")} => ${inner()}`).join(" ")} ])`,
      () => `(m = ${map(depth - 1, rank)})`,
      () => `([ !p => ${variable()} ] = ${map(depth - 1, rank)})`,
    )();
  }

  function block(depth, rank, isArm = false) {
    if (!isArm && rank < BLOCKS.length && sometimes(2)) return pick(...BLOCKS.slice(rank));
    if (isArm && sometimes(5)) return "idle";
    if (joins && depth > 0 && sometimes(4))
      return `(+ ${block(depth - 1, rank, isArm)} ${block(depth - 1, rank, isArm)})`;
    if (depth > 0 && sometimes(5))
      return `(?{ ${statement(depth - 1, rank)}; ${block(depth - 1, rank, isArm)}; }.)`;
    if (depth > 0 && sometimes(12)) return `(?[ !run => ${block(depth - 1, rank, isArm)} ].run)`;
    return literal(depth, rank, isArm);
  }

  function literal(depth, rank, isArm) {
    const head = isArm ? "" : pick("", `[ ${variable()} ${variable()} ] = @;`, `${variable()} = ?@.1;`);
    const body = some(0, 2, () => `${statement(depth, rank)};`).join(" ");
    return `${exports && sometimes(2) ? "%ex" : ""}{ ${head} ${body} ${number(depth, rank)} }`;
  }

  function statement(depth, rank) {
    if (sometimes(20)) return `@ = [ ${number(0, rank)} 5 ]`;
    if (shadowsIf && sometimes(10)) return "if = if";
    if (rank < BLOCKS.length && sometimes(6)) {
      const index = random.nextInt(rank, BLOCKS.length - 1);
      return `${BLOCKS[index]} = ${block(depth, index + 1)}`;
    }
    return sometimes(2) ? `${variable()} = ${number(depth - 1, rank)}` : number(depth, rank);
  }

  function loop() {
    const again = pick("ping", "pong");
    const call = `${contexts && sometimes(2) ? "<n>" : "?"}${again}.${number(0, 0)} ${number(0, 0)}`;
    const next = pick(again, `%ex { ${call} }`, `{ ${call} }`);
    return `%ex { ${statement(1, 0)}; ?put.n ${pick("@", "a")}; ?(<%lt (n = + n 1) 4>if.${next} idle). }`;
  }

  return [
    `a = 1; b = 2; c = 3; m = [ !p => 5 !q => 6 ]; s = "s"; @ = [ 7 8 ]; idle = ${pick("", "%ex")}{ c; }`,
    slips && sometimes(2) ? "0" : "d = 4; $ = 9",
    ...BLOCKS.map((name, index) => `${name} = ${literal(2, index + 1)}`),
    ...some(1, 4, () => `?put.${statement(3, 0)}`),
    exports ? `ping = ${loop()}; pong = ${loop()}; ?put.?${pick("", "%ex")}{ n = 0; ?ping.; }.` : "0",
    "?put.a b c d m s",
  ].join(";\n");
}

export const programs = fc.noBias(fc.noShrink(fc.integer())).map((seed) => {
  let state = seed;
  return write({
    nextInt(least, most) {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return least + Math.floor((state / 2 ** 32) * (most - least + 1));
    },
  });
});
