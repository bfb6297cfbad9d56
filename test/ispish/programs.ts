// Random programs over a few names, so that variables, words, stored blocks and exits keep meeting.
import fc from "fast-check";
import { interpret } from "./reference.js";

/** Writes forms with `below(n)`, a random number under n. Each has a line of its own, for errors to name. */
function writer(below) {
  const oneOf = (choices) => choices[below(choices.length)];
  const pick = (words) => oneOf(words.split(" "));
  const lists = pick("A _ARGS _REST");
  const variable = () => pick(below(6) ? "A B C class value" : "A L K F");
  const name = () => pick(`A B C L F G K K ${lists} ${below(4) ? "F" : "H"}`);
  const several = (depth) => Array.from({ length: below(4) }, () => form(depth)).join(" ");
  const block = (depth) => `{ ${several(depth)} ${below(2) ? form(depth) : ""} }`;
  const grouped = (depth, leaf, shapes) => `\n(${depth <= 0 || !below(5) ? leaf : oneOf(shapes)(depth - 1)})`;

  const number = (depth) =>
    grouped(below(2) ? depth : 0, pick("0 1 1 2 -1 0.5 A B :A :C"), [
      (d) => `${number(d)} ${pick("+ - * / < >= == !=")} ${number(d)}`,
      (d) => `${number(d)} ${pick("+ - <")} ${number(d)} ${pick("+ * ==")} "1"`,
      (d) => `${pick("SIZE SUM")} ${list(d)}`,
      (d) => `{ 1 ${list(d)} . ${number(d)} }`,
      (d) => `{ 2 ${form(d)} } ${pick("== != +")} { 1 ${form(d)} }`,
      (d) => `(${form(d)}) ${number(d)}`,
    ]);

  const list = (depth) =>
    grouped(depth, pick("L :L [] [1] [[2]3]"), [
      (d) => `[${several(d)}]`,
      (d) => `[${number(d)} ${number(d)}]`,
      (d) => `MAP ${list(d)} ${variable()} ${block(d)}`,
    ]);

  const form = (depth) =>
    grouped(depth, oneOf([pick('1 2 "s" EXIT'), `:${name()}`, pick("A B K"), "PRINT [A B C]"]), [
      number,
      list,
      block,
      block,
      (d) => `PRINT { "-" ${form(d)} }`,
      (d) => `PRINT ${number(d)}`,
      (d) => `LET ${variable()} ${form(d)}`,
      (d) => `LET ${pick("A B C")} ${number(d)}`,
      (d) => `LET [${variable()} ${variable()}] ${list(d)}`,
      (d) => `IF ${number(d)} ${form(d)}`,
      (d) => `IF ${number(d)} { ${several(d - 1)} ${oneOf(["EXIT", `EXITWITH ${form(d)}`])} }`,
      (d) => `IF ${number(d)} ${form(d)} ELSE ${form(d)}`,
      (d) => `IF ${number(d)} ${form(d)} ELSE IF ${number(d)} ${form(d)} ELSE ${form(d)}`,
      (d) => `WHEN [${number(d)} ${form(d)} ${below(2) ? number(d) : ""} ${form(d)}]`,
      (d) => `REPEAT ${number(d)} [${several(d)}]`,
      (d) => `MAP ${list(d)} [${variable()} ${variable()}] ${block(d)}`,
      (d) => `EXITWITH ${form(d)}`,
      (d) => `${name()} ${several(d)}`,
      (d) => `${pick("F G")} ${number(d)} ${block(d)}`,
      (d) => `${form(d)} ${form(d)} ${several(d)}`,
      (d) => (below(4) ? `:${name()}` : `TO H [] ${form(d)}`),
    ]);

  // A scope saves so many names in another way, if it runs their word in place.
  const many = `(LET [${Array.from({ length: 20 }, (_, at) => `M${at}`).join(" ")}] [])`;
  const inPlace = () => (below(2) ? form(3) : `(${many} (LET ${variable()} ${form(1)}) ${form(2)})`);
  const word = (title) =>
    `TO ${title} [${oneOf(["", "A", "C K", "B K", "A A"])}] ${below(3) ? block(2) : inPlace()}`;
  const definitions = [
    "LET A 1",
    "LET B 0",
    "LET C 3",
    "LET L [4 5 6]",
    `LET K ${block(2)}`,
    word("F"),
    word("G"),
  ];
  // Some come late, so that not every name is certain to exist.
  const late = definitions.splice(below(14), 1);
  const use = () =>
    oneOf([
      form(3),
      `WHEN [PRINT { "-" ${form(3)} }]`,
      `PRINT { "-" (${pick("F G K")} ${number(1)} ${form(2)}) }`,
    ]);
  return [...definitions, use(), use(), ...late, ...Array.from({ length: 8 }, use), "PRINT [A B C]"];
}

/** Most forms that would end the program early are left out, so that it gets far. */
export const programs = fc.noShrink(
  fc.infiniteStream(fc.noBias(fc.nat())).map((numbers) => {
    const below = (limit) => numbers.next().value % limit;
    const risky = 10 + below(20);
    return writer(below).reduce((text, piece, index) => {
      const outcome = interpret(`${text}\n${piece}`);
      return outcome && (!outcome.exits || index === risky) ? `${text}\n${piece}` : text;
    }, "");
  }),
);
