// The words of other languages, and what CY has in their place.

function table<Entry>(rows: [words: string, entry: Entry][]): ReadonlyMap<string, Entry> {
  return new Map(rows.flatMap(([words, entry]) => words.split(" ").map((word) => [word, entry] as const)));
}

export const CONSTANTS = table([
  ["true True TRUE", "_+"],
  ["false False FALSE", "_-"],
  ["null None nil undefined NULL NOVALUE", "."],
  ["this self", "__"],
  ["args argv sys.argv process.argv", "Args"],
  ["stdin", "_<"],
  ["stdout", "_>"],
  ["stderr", "_>!"],
]);

/** How tightly each operator binds, and its command. */
export const OPERATORS = table<[level: number, command: string]>([
  ["|| or |", [1, "|"]],
  ["^ xor", [1, "^"]],
  ["&& and &", [2, "&"]],
  ["== === is", [3, "=="]],
  ["!= !== <>", [3, "!="]],
  ["<", [3, "<"]],
  ["<=", [3, "<="]],
  [">", [3, ">"]],
  [">=", [3, ">="]],
  ["in", [3, "@"]],
  ["+", [4, "+"]],
  ["-", [4, "-"]],
  ["*", [5, "*"]],
  ["/ //", [5, "/"]],
  ["% mod", [5, "%"]],
  ["**", [6, "**"]],
]);

export const PRINTING = new Set(
  "print println printf puts echo say log display alert console.log System.out.println fmt.Println".split(
    " ",
  ),
);

export const DECLARING = new Set("let var const local set int string bool".split(" "));

/** A function's forms by their number of operands, which are A, B and C. A method's object is A. */
export const FUNCTIONS = table([
  ["len length size count sizeof strlen", ["$ A"]],
  ["isEmpty empty", ["== $ A 0"]],
  ["push append add", ["+) A B"]],
  ["unshift prepend", ["+( A B"]],
  ["pop", ["-) A"]],
  ["shift popleft", ["-( A"]],
  ["includes contains", ["@ A B"]],
  ["in", ["@ B A"]],
  ["has hasOwnProperty containsKey", ["! =. .. A B"]],
  ["get at", [".. A B", ".| .. A B C"]],
  ["delete", ["- A B"]],
  ["slice", ["(<> A B C", "(> A B"]],
  ["concat", ["+ A B"]],
  ["int parseInt Number number tonumber atoi", ["%~ A"]],
  ["str String toString tostring", ['%% "\\(A)"']],
  ["startsWith startswith", ["%^ A B"]],
  ["endsWith endswith", ["%$ A B"]],
  ["split", ["%/ A"]],
  ["abs", ["? < A 0 {: - 0 A } {: A }"]],
  ["max", ["? > A B {: A } {: B }"]],
  ["min", ["? < A B {: A } {: B }"]],
  ["floor trunc", ["A"]],
  ["random rand", ["_?"]],
  ["randint", ["+ A % _? + 1 - B A"]],
  ["input readline readLine prompt gets", ['<< _< "ln"']],
  ["open", ["<~ A"]],
  ["list Array", ["()"]],
  ["dict Map Object", ["[]"]],
  ["and &&", ["& A B"]],
  ["or ||", ["| A B"]],
  ["not", ["! A"]],
  ["mod", ["% A B"]],
  ["===", ["== A B"]],
  ["!== <>", ["!= A B"]],
]);

/** Objects that only hold functions. */
export const MODULES = /^(?:Math|math|Object|JSON|random|sys|process|console)$/;

const SELECT =
  "a select runs the branch of the first true test: `? { TEST { ... } TEST { ... } _+ { ... } }`";

/** For a word that has no form, or that is used in none of them. */
export const ADVICE = table([
  ["if then else unless", "a choice is `? TEST { ... } { ... }`, with `.` for a branch that is empty"],
  ["elif elsif elseif switch case match when", SELECT],
  [
    "for foreach forEach each repeat times",
    "`~ LIST { ... }` runs with `_` at each element, and `~ N { ... }` from 0 to N - 1",
  ],
  ["range", "`~ N { ... }` counts with `_` from 0 to N - 1; for a list of those, `= l () ~ N { +) l _ }`"],
  ["enumerate", "count the indexes: `~ $ LIST { = i _ = item LIST..i ... }`"],
  ["while do until loop", "`~ { :- -. TEST ... }` repeats as long as TEST is true"],
  [
    "break",
    "a return from its body ends a loop; to stop once TEST is true, write `:+ -. TEST` in the body itself",
  ],
  ["continue next", "put the rest of the body in a branch: `? TEST . { ... }`"],
  ["end endif fi done", "a block ends with `}`"],
  [
    "function def fn func fun lambda",
    "a function is a block, `= f { := + a b }`, and a call names its values: `: f [ a 1 b 2 ]`",
  ],
  ["call", "a call is `:`, a block and a map of its names: `: f [ n 1 ]`"],
  ["return", "`:= VALUE` ends a block with that value"],
  [
    "class struct new",
    'an object is a map, `= o [ name "Ada" greet { ; name } ]`, and `: o.greet o` runs a block with its keys as names',
  ],
  [
    "import require include from use",
    "a program is one file, and every command is there already; remove this",
  ],
  [
    "try catch except finally",
    "an error ends the program and cannot be caught; test first, as with `? =. VALUE { ... } { ... }`",
  ],
  ["throw raise assert", 'write a message with `>> _>! "ln" "TEXT"`, and return with `:=`'],
  ["exit quit", "a return at the top level ends the program: `:= .`, or on a condition `:+ -. TEST`"],
  ["global nonlocal", "to let a block set its caller's names, call it with the caller's namespace: `: f __`"],
  ["del delete remove splice", '`- MAP "KEY"` removes a key, and `- LIST INDEX` an element'],
  ["sum reduce", "add up in a loop: `= total 0 ~ LIST { = total + total _ }`"],
  [
    "max min",
    "of two it is `? > A B {: A } {: B }`, and of a list `= best LIST.0 ~ LIST { ? > _ best { = best _ } . }`, with `<` for the least",
  ],
  ["map", "make the new list in a loop: `= out () ~ LIST { +) out * _ 2 }`"],
  ["filter", "make the new list in a loop: `= out () ~ LIST { ? > _ 0 { +) out _ } . }`"],
  ["join", 'join in a loop: `= text "" ~ LIST { = text %% "\\(text)\\(_) " }`'],
  ["reverse reversed", "make the new list in a loop: `= out () ~ LIST { +( out _ }`"],
  [
    "sort sorted",
    "a map keeps its keys in order, so store each string as a key and loop over that; numbers need a sort of your own",
  ],
  ["keys values items entries", "`~ MAP { ... }` runs with `_` at each key, and `MAP.._` is its value"],
  [
    "indexOf index find",
    "`@ LIST V` tells whether it is there; `~ $ LIST { :+ ? == LIST.._ V {: _ } . }` gives the index",
  ],
  [
    "upper lower toUpperCase toLowerCase replace trim strip substring substr charAt split",
    "a string can only be joined with `+`, filled with `%%`, split into words with `%/`, and tested with `%^` and `%$`",
  ],
  ["pow **", "multiply: `* n n`, or `= power 1 ~ EXPONENT { = power * power n }`"],
  [
    "sqrt round ceil float parseFloat toFixed",
    "CY has whole numbers only, and `+`, `-`, `*`, `/` and `%` for them",
  ],
  [
    "type typeof isinstance instanceof",
    "no command tells a value's kind; `;;` shows the value, and `=.` tells whether it is NOVALUE",
  ],
  ["input prompt", 'print the question with `;`, and then read a line with `<< _< "ln"`'],
  [
    "open read write close readFile readFileSync",
    '`= file <~ "NAME"` opens a file to read and `~>` one to write; then `<< file "ln"` reads a line, and `>> file "ln" TEXT` writes one',
  ],
]);

/** What to write for a function or a method of another language, with `object` as its first operand. */
export function adviceOn(word: string, object = "A"): string | undefined {
  const form = FUNCTIONS.get(word)?.[0].replace(/\bA\b/g, () => object);
  return form ? `write \`${form}\`` : ADVICE.get(word);
}
