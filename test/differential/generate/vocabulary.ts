// The names and the literals of generated programs. features.ts explains the templates.
import type { Kind } from "../reference/values.js";

export type Templates = Record<string, string[]>;

export const words = (text: string): string[] => text.trim().split(/\s+/);
export const quoted = (text: string): string[] => words(text).map((word) => `"${word}"`);
/** Templates stand one to a line, or between wide gaps. A `´` stands for the backtick of eval. */
export const list = (text: string): string[] =>
  text
    .replaceAll("´", "`")
    .trim()
    .split(/\s{2,}|\n/);

/** Each name has a role and mostly keeps to it, or the optimiser would seldom find one use for a value. */
export const ROLES: Record<string, [kind: Kind | "*", names: string[]]> = {
  number: ["n", words("a b c n")],
  /** Small, and seldom negative. */
  index: ["n", words("i j")],
  string: ["s", words("s t")],
  /** An index as a string. */
  digits: ["s", words("at to")],
  key: ["s", words("key")],
  word: ["s", words("word op")],
  format: ["s", words("form")],
  boolean: ["t", words("p ok")],
  list: ["l", words("l k")],
  table: ["m", words("d e")],
  array: ["m", words("row col")],
  set: ["m", words("seen")],
  record: ["m", words("o q")],
  records: ["l", words("items")],
  /** A namespace under a name. */
  home: ["m", words("home")],
  block: ["b", words("f g h")],
  blocks: ["l", words("jobs")],
  pairs: ["b", words("pick")],
  stream: ["f", words("file")],
  /** What leaves the arity of `~` open, and what does so for `?`. */
  range: ["*", words("over")],
  test: ["*", words("which")],
  any: ["*", words("v x y")],
};

/** The role of a value that has no name. */
export const PLAIN_ROLES: Record<Kind, string> = {
  n: "number",
  s: "string",
  t: "boolean",
  l: "list",
  m: "record",
  b: "block",
  f: "stream",
  v: "any",
};

/** Where an expression stops growing. */
export const LITERALS: Templates = {
  number: ["INTEGER"],
  index: words("0 0 1 1 2 3 5"),
  string: ['""', '"\xc3\xa9"', '"two words"', ...quoted("a a b ab 7 10 -3 ODD")],
  digits: list(String.raw`"0"  "1"  "2"  "10"  %% "\(VAR_INDEX)"  %% "\(VAR_INDEX)"`),
  key: quoted("FIELD FIELD FIELD ODD"),
  word: quoted("+ - * NEW_NUMBER NEW_ANY 12"),
  format: list(String.raw`"plain"  "\(VAR_NUMBER)"  "<\(VAR_NUMBER:PRINTF)>"  "\(VAR_STRING)\\(VAR_NUMBER)"`),
  boolean: words("_+ _-"),
  list: list("()  ( INTEGER )  ( INTEGER INTEGER INTEGER )  ( 3 1 4 1 5 )"),
  table: list('[]  []  [ a INTEGER ]  [ b 2 a 1 "10" 3 "9" 4 ]  [ "ODD" INTEGER ]'),
  array: list('[]  []  [ ]  [ "0" INTEGER "1" INTEGER ]'),
  set: list("[]"),
  record: list(
    "[ a INTEGER ]  [ a INTEGER b INTEGER ]  [ b INTEGER a INTEGER ]  [ a INTEGER FIELD INTEGER ]",
  ),
  records: list("( RECORD )  ( RECORD RECORD RECORD )"),
  home: ["__"],
  block: list("{ }  { := INTEGER }  {: INTEGER }  { ;; INTEGER }"),
  blocks: list("()  ( BLOCK )  ( BLOCK BLOCK )"),
  pairs: list("{ }  { BOOLEAN BRANCH }  { BOOLEAN BRANCH _+ BRANCH }"),
  stream: ["_<"],
  range: list("0  2  -3  ( 1 2 )  [ a 1 ]  { := 7 }  {: . }"),
  test: list("_+  _-  { _- . _+ { := 5 } }  { }"),
  any: list('.  NEW_ANY  INTEGER  "a"  ()  []  _+'),

  branch: list(".  { }  { }  { }  { STATEMENT }  { := NUMBER }  {: ANY }"),
  field: words("a b c x y next"),
  divisor: words("1 -1 2 3 7 -5 10 256 1000003"),
  times: words("1 2 2 3 3 4 5 -3 12"),
  edge: words(`
    2147483647 2147483648 -2147483648 -2147483649 4294967295 4294967296 1073741824 46341 94906266 3037000500
    9007199254740991 9007199254740992 9007199254740993 -9007199254740991 -9007199254740992 4503599627370497
    9223372036854775807 9223372036854775806 -9223372036854775808 -9223372036854775807 4611686018427387904
    281474976710656 2251799813685248`),
  /** From here a counter crosses an edge. */
  brink: words("2147483645 4294967293 9007199254740989 -9007199254740994 9223372036854775805"),
  printf: [
    ..."%d %ld %5d %-6ld| %+d %05ld %lx %x %02x %02x %08x %#x %X %lo %#o %u %lu %hhd %hhx %hd %.3ld %.0d".split(
      " ",
    ),
    ..."%c %3c %%%ld %02d %04X %-3x| %2x %02lx %i %+05d %8.3d text".split(" "),
    "% d",
  ],
  /** A key that is no index, though it may look like one. */
  stray: quoted(
    "-1 01 -0 +1 1.5 1e1 0x1 x length 4294967295 4294967296 9007199254740993 100000000 __proto__",
  ).concat('""', '" 1"'),
  /** Keys that JavaScript objects have, that are no names, or that are alike once they are made into names. */
  odd: [
    ...words(
      "constructor __proto__ length toString valueOf hasOwnProperty size head get then name prototype",
    ),
    ...words("<= + - _ __ $ $$ a-b a_b a.b a$2 0 1 -1 01 1a class undefined Args \xc3\xa9"),
    "",
    "a b",
  ],
};

/** By the kind of IT: values that need it to be of that kind. */
export const USES: Record<Kind, string[]> = {
  n: list(String.raw`+ IT 1  * IT IT  - 0 IT  % IT 7  < IT INTEGER  / 100 IT  %% "\(IT)"  .. ( 1 2 3 ) IT`),
  s: list(String.raw`$ IT  + IT "z"  == IT "a"  %% "<\(IT)>"  .. [ a 1 b 2 ] IT  %/ IT`),
  t: list("! IT  ? IT {: 1 } {: 2 }  & IT _+"),
  l: list("$ IT  IT.0  IT.1  @ IT 1  + IT ( 1 )  -) IT  (> IT 1  ~( IT { ;; _ }"),
  m: list('$ IT  $ IT  IT.a  IT.FIELD  .. IT "ODD"  = IT.FIELD 1  ~ IT { ; _ }'),
  b: list(": IT __  : IT []  : IT [ PASS ]  ? _+ IT ."),
  f: list('<< IT "c"'),
  v: list("=. IT  .| IT 1"),
};

/** By the kind of IT: tests that teach something about it. NOW is what it holds. */
export const TESTS: Record<Kind, string[]> = {
  n: list(
    "== IT NOW  != IT NOW  <= IT NOW  >= IT NOW  < IT INTEGER  > IT INTEGER  & >= IT 0 < IT 10  ! =. IT",
  ),
  s: list('== IT NOW  == IT NOW  == NOW IT  != IT NOW  @ ( NOW "b" ) IT  | == IT NOW == IT "b"  ! =. IT'),
  t: list("IT  ! IT"),
  l: list("> $ IT 0  == $ IT 0  < 1 $ IT  =. IT.0  ! =. IT"),
  m: list("> $ IT 0  =. IT.a  ! =. IT.FIELD  ! =. IT"),
  b: list("! =. IT  =. IT"),
  f: list("! =. IT"),
  v: list("=. IT"),
};
