// What generated programs are made of, by feature. A word in capitals is a hole: a value of that kind
// (NUMBER), a variable that is known to hold one (VAR_LIST, the same one throughout a template), or one of
// the forms in control.ts.
//
// A name always holds the same kind of value, so a program fails only where a template means it to. That
// matters, as the order of a kind check and the effects of later operands is unspecified.
// No template joins two values that can grow, so nothing doubles in a loop.

/** `x` and `y` are numbers too, but may be missing. `v` and `w` may be anything, or missing. */
export const NAMES: Record<string, string[]> = {
  number: ["a", "b", "c", "n"],
  string: ["s", "t"],
  boolean: ["p"],
  /** Of numbers. */
  list: ["l", "k"],
  /** A map from any keys to numbers. */
  table: ["d", "e"],
  /** A map that has the plan's fields, and so can serve as a namespace. */
  object: ["o", "q"],
  objects: ["items"],
  /** The name of a number variable. */
  name: ["key"],
  format: ["form"],
  operator: ["op"],
  token: ["word"],
  /** An operand that leaves the arity of `~` open, and one that does so for `?`. */
  range: ["over"],
  test: ["which"],
  // Blocks.
  leaf: ["f", "f2"],
  select: ["pick"],
  middle: ["g", "g2"],
  recursive: ["r"],
  outer: ["h"],
};

const words = (text: string): string[] => text.trim().split(/\s+/);
const quoted = (text: string): string[] => words(text).map((word) => `"${word}"`);
/** Templates stand one to a line, or between wide gaps. */
const list = (text: string): string[] => text.trim().split(/\s{2,}|\n/);

/** Templates with no operand of their own kind: where an expression stops growing. */
export const LITERALS: Record<string, string[]> = {
  number: ["INTEGER"],
  string: ['""', '"é"', '"two words"', ...quoted("a b ab 7 10 -3 constructor __proto__ length toString")],
  boolean: ["_+", "_-"],
  list: list("()  ( INTEGER )  ( INTEGER INTEGER INTEGER )  ( 3 1 4 1 5 )"),
  table: list(`[]  [ a INTEGER ]  [ b 2 a 1 "10" 3 "9" 4 ]  [ constructor INTEGER "__proto__" INTEGER ]`),
  object: ["RECORD"],
  objects: list("( OBJECT )  ( OBJECT OBJECT OBJECT )"),
  any: list(".  v  w  x  a  s  INTEGER"),
  name: quoted("a b c x y"),
  format: list(String.raw`"plain"  "\(a)"  "<\(a:%lx)>"  "\(a:%5d)\(a)"`),
  operator: quoted("+ - * .|"),
  token: quoted("+ * < -. =. ;; := a x 12 0x10 () _+ . 'text"),
  range: list("0  2  -3  ( 1 2 )  [ a 1 ]  { := 7 }  {: . }"),
  test: list("_+  _-  { _- . _+ { := 5 } }  { }"),
};

export const EDGES = words(`
  2147483647 2147483648 -2147483648 -2147483649 4294967295 4294967296 1073741824 46341 94906266 3037000500
  9007199254740991 9007199254740992 9007199254740993 -9007199254740991 -9007199254740992 4503599627370497
  9223372036854775807 9223372036854775806 -9223372036854775808 -9223372036854775807 4611686018427387904`);

export const PRINTF = words("%d %ld %5d %-6ld| %+d %05ld %lx %#x %X %lo %u %lu %hhd %hd %.3ld %c %%%ld");

/** For each feature, the templates that it adds to each kind. A repeated template is more likely. */
export const GRAMMAR: Record<string, Record<string, string[]>> = {
  core: {
    number: list(`
      + NUMBER NUMBER  - NUMBER NUMBER  * NUMBER NUMBER  / NUMBER DIVISOR  % NUMBER DIVISOR
      % * NUMBER NUMBER DIVISOR  % + * NUMBER NUMBER NUMBER 1000000007  % + NUMBER * NUMBER NUMBER DIVISOR
      + VAR_NUMBER 1  ? BOOLEAN {: NUMBER } {: NUMBER }  .| x NUMBER`),
    boolean: list(`
      < NUMBER NUMBER  <= NUMBER NUMBER  == NUMBER NUMBER  != NUMBER NUMBER  > VAR_NUMBER INTEGER
      >= NUMBER INTEGER  == 0 % NUMBER 2  != 0 % VAR_NUMBER 3
      & BOOLEAN BOOLEAN  | BOOLEAN BOOLEAN  ^ BOOLEAN BOOLEAN  ! BOOLEAN  =. ANY`),
    any: list("NUMBER  NUMBER  BOOLEAN  STRING  -. NUMBER  .| ANY ANY  ? BOOLEAN {: ANY } ."),
    statement: list(`
      ASSIGN  ASSIGN  ASSIGN  = VAR_NUMBER NUMBER  = VAR_NUMBER + VAR_NUMBER NUMBER  = x NUMBER  = v ANY
      ;; NUMBER  ;; NUMBER  ;; ANY  ;; ( a b c x )  CHOICE  CHOICE  COUNT  COUNT  NUMBER`),
  },
  counters: {
    number: list("- VAR_NUMBER 1  * VAR_NUMBER VAR_NUMBER  % NUMBER 1000  - 0 VAR_NUMBER  * VAR_NUMBER 0"),
    statement: list(`
      = VAR_NUMBER + VAR_NUMBER 1  = VAR_NUMBER - VAR_NUMBER 1  = VAR_NUMBER * VAR_NUMBER 3  WHILE  WHILE
      = VAR_NUMBER + VAR_NUMBER VAR_NUMBER  = VAR_NUMBER % + * VAR_NUMBER 31 NUMBER 1000003
      ? < VAR_NUMBER INTEGER { = VAR_NUMBER + VAR_NUMBER INTEGER } { = VAR_NUMBER - VAR_NUMBER 1 }
      ? == VAR_NUMBER 0 . { ;; ( / INTEGER VAR_NUMBER % INTEGER VAR_NUMBER ) }`),
  },
  mixedKinds: {
    number: list("$ ? BOOLEAN {: STRING } {: LIST }  .| -. NUMBER 1  .| ? BOOLEAN {: NUMBER } . NUMBER"),
    statement: list(String.raw`
      = v NUMBER = VAR_NUMBER + v 1  = v STRING ; + v "z"  = w LIST ;; $ w  = v BOOLEAN ;; ! v  = w v
      = w ? BOOLEAN {: NUMBER } {: STRING } ;; ( + w w < w w @ ( 1 "a" ) w %% "\(w:%3d)" )
      = w ? BOOLEAN {: ( 1 2 ) } {: NUMBER } ;; ( - w 1 w )  = w ? BOOLEAN {: [ "0" 5 ] } {: LIST } ;; w.0`),
  },
  edges: { number: list("EDGE  + EDGE NUMBER  - NUMBER EDGE  / EDGE DIVISOR  % NUMBER EDGE  / NUMBER EDGE") },
  wide: {
    number: list(`
      + * NUMBER 6364136223846793005 1442695040888963407  * * NUMBER EDGE NUMBER  / NUMBER 4294967296
      % * NUMBER 1099511628211 DIVISOR  - * VAR_NUMBER EDGE * VAR_NUMBER EDGE`),
    statement: list("= VAR_NUMBER + * VAR_NUMBER 6364136223846793005 NUMBER"),
  },
  strings: {
    number: list(String.raw`$ STRING  %~ %% "\(VAR_NUMBER)"`),
    boolean: list("== STRING STRING  < STRING STRING  %^ STRING STRING  %$ STRING STRING"),
    string: list(String.raw`
      + STRING "z"  + "0 " STRING  ? BOOLEAN {: STRING } {: STRING }  %% "\(VAR_NUMBER)"
      %% "\(VAR_STRING)-\(VAR_NUMBER)"  %% "[\(VAR_NUMBER:PRINTF)]"  %% "\(CURSOR_NUMBER:PRINTF)"`),
    statement: list(`; STRING  = VAR_STRING STRING  >> _> "str" STRING  EACH_WORD`),
  },
  computedFormats: {
    format: list('+ FORMAT "!"  ? BOOLEAN {: FORMAT } {: FORMAT }'),
    string: ["%% FORMAT"],
    statement: list("; %% VAR_FORMAT  = VAR_FORMAT FORMAT"),
  },
  lists: {
    number: list(`
      $ LIST  .| VAR_LIST.0 NUMBER  .| VAR_LIST.2 0  .| VAR_LIST..VAR_NUMBER -1  .| .. LIST NUMBER 0
      .| VAR_LIST..CURSOR_NUMBER 0`),
    boolean: list("@ LIST NUMBER  =. -. VAR_LIST"),
    list: list(`
      ( NUMBER NUMBER )  + LIST ( NUMBER )  + ( NUMBER ) LIST  (< LIST NUMBER  (> LIST NUMBER  (> VAR_LIST 1
      (<> LIST NUMBER NUMBER  ? BOOLEAN {: LIST } {: LIST }`),
    any: list("LIST  -. LIST  ( NUMBER STRING . LIST )"),
    statement: list(";; LIST  +) VAR_LIST NUMBER  = VAR_LIST LIST  EACH_ELEMENT  EACH_ELEMENT"),
  },
  queues: {
    number: list(".| -( VAR_LIST NUMBER  .| -) LIST 0  .| +( VAR_LIST NUMBER $ VAR_LIST"),
    statement: list(`
      +( VAR_LIST NUMBER  +) LIST NUMBER  -( VAR_LIST  -) VAR_LIST  +) VAR_LIST .| -( VAR_LIST 0
      ? > $ VAR_LIST 0 { - VAR_LIST 0 } .  ? > $ VAR_LIST 2 { - VAR_LIST / $ VAR_LIST 2 } .
      ;; VAR_LIST  EACH_ELEMENT  CHANGING_LIST  CHANGING_LIST`),
  },
  longLists: { list: ["LONG"], statement: list("= VAR_LIST LONG  CHANGING_LIST  DRAIN") },
  tables: {
    number: list(`
      $ TABLE  $ VAR_TABLE  .| VAR_TABLE..VAR_STRING NUMBER  .| VAR_TABLE.a 0  .| .. TABLE STRING 0
      .| VAR_TABLE.constructor 0  .| VAR_TABLE.__proto__ 0  .| VAR_TABLE..CURSOR_STRING 0`),
    table: list("[ a NUMBER b NUMBER ]  [ + STRING '' NUMBER ]  ? BOOLEAN {: TABLE } {: TABLE }"),
    any: list("TABLE  -. TABLE"),
    statement: list(String.raw`
      = VAR_TABLE..VAR_STRING NUMBER  = VAR_TABLE.b NUMBER  = VAR_TABLE.__proto__ NUMBER  = VAR_TABLE.a .
      = t %% "\(VAR_NUMBER)" = VAR_TABLE..t + .| VAR_TABLE..t 0 1  = VAR_TABLE..CURSOR_STRING NUMBER
      ? =. VAR_TABLE..VAR_STRING . { - VAR_TABLE VAR_STRING }  = VAR_TABLE.c 1 - VAR_TABLE "c"
      ;; TABLE  ;; $ VAR_TABLE  EACH_KEY  CHANGING_TABLE`),
  },
  objects: {
    number: list(
      "VAR_OBJECT.a  VAR_OBJECT.b  .| VAR_OBJECT.x 0  .| VAR_OBJECT..VAR_NAME 0  CURSOR_OBJECT.a  VAR_OBJECTS.0.b",
    ),
    object: list("? BOOLEAN {: OBJECT } {: OBJECT }  .| VAR_OBJECTS.1 OBJECT"),
    statement: list(`
      = VAR_OBJECT.a NUMBER  = VAR_OBJECT.b + VAR_OBJECT.b NUMBER  = VAR_OBJECT.x NUMBER  = VAR_OBJECT OBJECT
      = VAR_OBJECT..VAR_NAME NUMBER  = CURSOR_OBJECT.a NUMBER  +) VAR_OBJECTS OBJECT  ;; $ OBJECT  EACH_OBJECT
      = VAR_OBJECTS.0.a NUMBER`),
  },
  namespaces: {
    number: list('$ __  .| .. __ NAME 0  .| .. __ "x" 0'),
    statement: list(`
      ? =. x . { - __ "x" }  ? =. y { = y NUMBER } { - __ "y" }  ;; y  ;; $ __  EACH_NAME
      - __ "VAR_NUMBER" ;; VAR_NUMBER = VAR_NUMBER INTEGER`),
  },
  storedNamespaces: { object: ["SELF", "SELF"], statement: ["= VAR_OBJECT SELF"] },
  shownNamespaces: { statement: list(";; __  ;; OBJECT") },
  enter: { statement: list("ENTER_COPY  VISIT"), number: [".| ENTER_COPY NUMBER"] },
  effects: {
    number: list(`
      .| = VAR_NUMBER NUMBER VAR_NUMBER  + VAR_NUMBER .| = VAR_NUMBER NUMBER 1  .| ;; NUMBER NUMBER
      .| NUMBER ASSIGN  .| := NUMBER 0  .| :- NUMBER 0  SWAP_NUMBER  SWAP_NUMBER  .| SWAP_SPARE 0`),
    boolean: list("& BOOLEAN =. ;; NUMBER  | BOOLEAN =. ASSIGN"),
    string: ["SWAP_STRING"],
    list: list("SWAP_LIST  ( VAR_NUMBER .| = VAR_NUMBER NUMBER 0 VAR_NUMBER )"),
    statement: list("SWAP_NUMBER  = VAR_NUMBER SWAP_NUMBER"),
  },
  returns: {
    number: list(
      ".| CHOICE_NUMBER NUMBER  .| COUNT NUMBER  .| WHILE 0  .| EACH_ELEMENT 0  .| SELECT_NUMBER 0",
    ),
    any: list("CHOICE  SELECT_ANY"),
    statement: list("RETURN  RETURN  RETURN  SELECT_ANY  ;; CHOICE  ;; COUNT  WHILE"),
  },
  blocks: {
    number: list("CALL_NUMBER  CALL_NUMBER  CALL_NUMBER"),
    list: ["CALL_LIST"],
    object: ["CALL_OBJECT"],
    statement: list("CALL_ANY  CALL_ANY  = VAR_NUMBER CALL_NUMBER  ;; CALL_NUMBER"),
  },
  sharedCalls: { statement: ["CALL_ANY"] },
  blockValues: {
    leaf: list(`
      ? BOOLEAN {: LEAF } {: LEAF }  .| .. ( LEAF LEAF ) % NUMBER 2 LEAF  .. [ one LEAF ] "one"  CALL_LEAF`),
    middle: list("? BOOLEAN {: MIDDLE } {: MIDDLE }"),
    statement: list("= VAR_LEAF LEAF  = VAR_MIDDLE MIDDLE  ;; RUN_STORED  RUN_STORED"),
  },
  recursion: { number: list("RECURSE  RECURSE"), statement: list(";; RECURSE  RECURSE_SHARED") },
  eval: {
    number: list(
      [
        "` OPERATOR NUMBER NUMBER  ` 'VAR_NUMBER'  .| ` NAME 0  ` '*' NUMBER NUMBER",
        // The analysis does not know a joined string, so these are guarded.
        "` + '' OPERATOR NUMBER NUMBER  ` + '' OPERATOR 7 ` + '' OPERATOR NUMBER 2",
        "? @ %/ '+ * <' VAR_TOKEN {: $ ( ` VAR_TOKEN NUMBER NUMBER ) } {: NUMBER }",
        "? | == VAR_OPERATOR '+' == '*' VAR_OPERATOR {: + NUMBER ` VAR_OPERATOR 2 NUMBER } {: 0 }",
        "? != VAR_OPERATOR '-' {: 1 } { ASSIGN := ` VAR_OPERATOR NUMBER NUMBER }",
      ].join("  "),
    ),
    list: list("` '(' NUMBER NUMBER )  ( NUMBER ` ')'"),
    statement: list(";; ( ` TOKEN NUMBER NUMBER )  ` TOKEN NUMBER NUMBER  ` '=' VAR_NUMBER NUMBER"),
  },
  arities: {
    range: ["? BOOLEAN {: RANGE } {: RANGE }"],
    test: list("BOOLEAN  ? BOOLEAN {: TEST } {: TEST }"),
    statement: list(`
      OPEN_LOOP  OPEN_CHOICE  ;; ( OPEN_LOOP 1 )  ;; ( OPEN_CHOICE 1 )  ;; OPEN_CHOICE  = VAR_RANGE RANGE  = VAR_TEST TEST`),
  },
  faults: {
    statement: ["? == 1 % NUMBER 4 { FAULT } .", "? == INTEGER % NUMBER 16 { FAULT } ."],
    number: ["RISK"],
  },
  classic: { list: list("(: INTEGER 2 9  COLLECT  FILTER") },
};

/** Statements that are sure to fail, or nearly. */
export const FAULTS = list(String.raw`
  / a 0  % 1 0  + 1 "a"  * 2 ()  < 1 "a"  ! 1  ; 1  $ 1  %~ "1x"  - () 0  - [] "a"  - __ "absent"  absent.a
  = absent.a 1  +) . 1  : 1 []  : { } 1  [ a 1 a 2 ]  %% "\(absent)"  %% "\(a"  = self __ ;; self  !! 1
  ;; _  _.a.a  + 1  ( 1 2  )  ? 1 . .  ? { 1 . }  ~ "a" .  = 1 1  .. () "a"  == _+ _+  = l.0 1`);

/** Numbers that fail for some values. The doubtful operand comes last. */
export const RISKS = list(`
  / 100 VAR_NUMBER  % 7 - VAR_NUMBER 3  + 1 x  * 2 v  + 0 -( VAR_LIST  - 0 VAR_LIST.1  + 1 VAR_TABLE.a  * 1 _`);
