const ARITY = new Map(
  Object.entries({
    true: 0,
    false: 0,
    zero: 0,
    nil: 0,
    f: 1,
    not: 1,
    fix: 1,
    zerop: 1,
    reverse: 1,
    length: 1,
    and: 2,
    or: 2,
    implies: 2,
    equal: 2,
    plus: 2,
    times: 2,
    difference: 2,
    remainder: 2,
    lessp: 2,
    append: 2,
    member: 2,
    if: 3,
  }),
);

class Term {
  constructor(op, args) {
    this.op = op;
    this.args = args; // null for a variable
  }
}

function parse(words) {
  const op = words.shift();
  return new Term(op, ARITY.has(op) ? Array.from({ length: ARITY.get(op) }, () => parse(words)) : null);
}
const read = (text) => parse(text.split(" "));

function substitute(term, bound) {
  if (term.args === null) return bound.get(term.op) ?? term;
  return new Term(
    term.op,
    term.args.map((arg) => substitute(arg, bound)),
  );
}

function same(a, b) {
  return a.op === b.op && (a.args === null || a.args.every((arg, i) => same(arg, b.args[i])));
}

function match(pattern, term, bound) {
  if (pattern.args !== null) {
    return pattern.op === term.op && pattern.args.every((arg, i) => match(arg, term.args[i], bound));
  }
  const earlier = bound.get(pattern.op);
  if (earlier) return same(term, earlier);
  bound.set(pattern.op, term);
  return true;
}

const lemmas = new Map();
let rewrites = 0;

function rewrite(original) {
  rewrites++;
  if (original.args === null) return original;
  const term = new Term(original.op, original.args.map(rewrite));
  for (const { from, to } of lemmas.get(term.op) ?? []) {
    const bound = new Map();
    if (match(from, term, bound)) return rewrite(substitute(to, bound));
  }
  return term;
}

function known(term, yes, no) {
  if (term.op === "true" || yes.some((other) => same(term, other))) return true;
  if (term.op === "false" || no.some((other) => same(term, other))) return false;
  return null;
}

function tautology(term, yes, no) {
  const settled = known(term, yes, no);
  if (settled !== null) return settled;
  if (term.op !== "if") return false;
  const [test, then, otherwise] = term.args;
  const truth = known(test, yes, no);
  if (truth !== null) return tautology(truth ? then : otherwise, yes, no);
  return tautology(then, [test, ...yes], no) && tautology(otherwise, yes, [test, ...no]);
}

for (const text of [
  "and p q  if p if q true false false",
  "or p q  if p true if q true false",
  "not p  if p false true",
  "implies p q  if p if q true false true",
  "if if a b c d e  if a if b d e if c d e",
  "plus plus x y z  plus x plus y z",
  "equal plus a b zero  and zerop a zerop b",
  "equal plus a b plus a c  equal fix b fix c",
  "difference x x  zero",
  "difference plus x y x  fix y",
  "times x plus y z  plus times x y times x z",
  "times times x y z  times x times y z",
  "append append x y z  append x append y z",
  "reverse append a b  append reverse b reverse a",
  "member x append a b  or member x a member x b",
  "length reverse x  length x",
  "lessp remainder x y y  not zerop y",
]) {
  const [from, to] = text.split("  ").map(read);
  if (!lemmas.has(from.op)) lemmas.set(from.op, []);
  lemmas.get(from.op).push({ from, to });
}

const bound = new Map([
  ["x", read("f plus plus a b plus c zero")],
  ["y", read("f times times a b plus c d")],
  ["z", read("f reverse append append a b nil")],
  ["u", read("equal plus a b difference x y")],
  ["w", read("lessp remainder a b member a length b")],
]);
const claim = read("implies and implies x y and implies y z and implies z u implies u w implies x w");
for (let runs = Number(process.argv[2]); runs > 0; runs--) {
  const proved = tautology(rewrite(substitute(claim, bound)), [], []);
  console.log(`${proved ? "proved" : "not proved"} after ${rewrites} rewrites`);
}
