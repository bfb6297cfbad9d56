// Programs that are deep or wide in one way. Each shape gives, for a size, the source and what it prints.

export const times = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(" ");
const nest = (depth, before, inner, after = "") => before.repeat(depth) + inner + after.repeat(depth);

/** A number that the compiler cannot know: 1, as the programs get no arguments. */
const ONE = "= a $ Args\n";

function mixture(depth) {
  const wrappers = [
    ["+ 1 ", ""],
    ["? == a 1 {: ", " } ."],
    ["-( ( ", " )"],
    [".. [ k ", ' ] "k"'],
    ["~ a { := ", " }"],
    ["? { == a 0 . _+ {: ", " } }"],
    [": { := ", " } __"],
  ];
  const used = Array.from({ length: depth }, (_, at) => wrappers[at % wrappers.length]);
  const closers = used.map(([, after]) => after).reverse();
  return [`${ONE};; ${used.map(([before]) => before).join("")}0${closers.join("")}`, Math.ceil(depth / 7)];
}

export const DEEP = {
  "right operands": (n) => [`${ONE};; ${nest(n, "+ a ", "0")}`, n],
  "left operands": (n) => [`${ONE};; ${nest(n, "+ ", "0", " a")}`, n],
  negations: (n) => [`${ONE};; ${nest(n, "! ", "== a 1")}`, n % 2 ? "FALSE" : "TRUE"],
  lists: (n) => [`${ONE};; ${nest(n, "( ", "a", " )")}`, nest(n, "( ", "1", " )")],
  maps: (n) => [`${ONE};; ${nest(n, "[ k ", "a", " ]")}`, nest(n, "[ k ", "1", " ]")],
  swaps: (n) => [`${ONE}${nest(n, "=^ b ", "a")} ;; b`, "NOVALUE"],
  evals: (n) => [`= s "s" ; ${nest(n, "` ", "s")}`, "s"],
  branches: (n) => [`${ONE}= n 0 ${nest(n, "? == a 1 { = n + n a\n", "", " } .")} ;; n`, n],
  "else branches": (n) => [`${ONE};; ${nest(n, "? == a 0 {: 0 } {:\n", "7", " }")}`, 7],
  "counted loops": (n) => [`${ONE}= n 0 ${nest(n, "~ a { = n + n a\n", "", " }")} ;; n`, n],
  "list loops": (n) => [`= l ( 1 ) = n 0 ${nest(n, "~ l { = n + n _\n", "", " }")} ;; n`, n],
  "endless loops": (n) => [`= n 0 ${nest(n, "~ { = n + n 1\n", "", " :- -. < n 0 }")} ;; n`, n],
  selects: (n) => [`${ONE};; ${nest(n, "? { == a 0 {: 0 } == a 1 {:\n", "7", " } }")}`, 7],
  "calls in arguments": (n) => [`${ONE}= f {: + x 1 } ;; ${nest(n, ": f [ x ", "a", " ]")}`, n + 1],
  "called blocks": (n) => [`${ONE};; ${nest(n, ": { := + 1\n", "a", " } [ a a ]")}`, n + 1],
  "blocks that share a namespace": (n) => [`${ONE}${nest(n, ": { = a + a 1\n", "", " } __")} ;; a`, n + 1],
  "steps of a path": (n) => [`= m [ v 7 ] = m.k m = k "k" ;; m${".k..k".repeat(n / 2)}.v`, 7],
  mixtures: mixture,
  "operands in blocks": (n) => [
    `${ONE};; ${nest(n / 20, `${"+ a ".repeat(19)}? _+ {:\n`, "0", " } .")}`,
    n * 0.95,
  ],
};

export const WIDE = {
  "constants in a list": [200_000, (n) => [`= l ( ${times(n, (i) => i)} ) ;; .. l - $ l 1`, n - 1]],
  "strings in a list": [200_000, (n) => [`= l ( ${times(n, (i) => `"s${i}"`)} ) ; -) l`, `s${n - 1}`]],
  "names in a list": [200_000, (n) => [`${ONE};; $ ( ${times(n, () => "a")} )`, n]],
  "sums in a list": [200_000, (n) => [`${ONE};; -) ( ${times(n, (i) => `+ a ${i}`)} )`, n]],
  "lists in a list": [200_000, (n) => [`;; -) ( ${times(n, (i) => `( ${i} )`)} )`, `( ${n - 1} )`]],
  "maps in a list": [200_000, (n) => [`;; -) ( ${times(n, (i) => `[ k ${i} ]`)} )`, `[ k ${n - 1} ]`]],
  "calls in a list": [200_000, (n) => [`= f {: 7 } ;; $ ( ${times(n, () => ": f []")} )`, n]],
  "loops in a list": [20_000, (n) => [`${ONE};; $ ( ${times(n, () => "~ a {: _ }")} )`, n]],
  "values before a loop in a list": [
    200_000,
    (n) => [`${ONE};; $ ( ${times(n - 1, () => "$ Args")} ~ a {: _ } )`, n],
  ],
  "keys in a map": [100_000, (n) => [`= m [ ${times(n, (i) => `k${i} ${i}`)} ] ;; + $ m m.k7`, n + 7]],
  "computed keys in a map": [100_000, (n) => [`;; $ [ ${times(n, (i) => `+ "k" "${i}" ${i}`)} ]`, n]],
  variables: [20_000, (n) => [`= v0 $ Args ${times(n, (i) => `= v${i + 1} + v${i} 1\n`)} ;; v${n}`, n + 1]],
  "variables set in branches": [
    20_000,
    (n) => [`${ONE}${times(n, (i) => `? == a 1 { = v${i} ${i} } .\n`)} ;; v7`, 7],
  ],
  "variables in a loop": [
    20_000,
    (n) => [`= v0 0 ~ 3 { ${times(n, (i) => `= v${i + 1} + v${i} 1\n`)} = v0 v${n} } ;; v0`, 3 * n],
  ],
  "variables, more than a frame of the main thread holds": [
    150_000,
    (n) => [`${times(n, (i) => `= v${i} ${i}\n`)} ;; v7`, 7],
  ],
  parameters: [
    70_000,
    (n) => [`= f {: $ ( ${times(n, (i) => `p${i}`)} ) } ;; : f [ ${times(n, (i) => `p${i} ${i}`)} ]`, n],
  ],
  statements: [150_000, (n) => [`${ONE}${times(n, () => "= a + a 1\n")} ;; a`, n + 1]],
  blocks: [
    5000,
    (n) => [
      `= n 0 ${times(n, (i) => `= f${i} {: + x ${i} } = n : f${i} [ x n ]\n`)} ;; n`,
      (n * (n - 1)) / 2,
    ],
  ],
  "blocks that call the next": [
    5000,
    (n) => [`= n 0 ${times(n, (i) => `= f${i} { = n + n 1 : f${i + 1} __ }\n`)} = f${n} { } : f0 __ ;; n`, n],
  ],
  "blocks in a list": [
    5000,
    (n) => [`= n 0 ~ ( ${times(n, (i) => `{: + x ${i} }`)} ) { = n : _ [ x n ] } ;; n`, (n * (n - 1)) / 2],
  ],
  "pairs of a select": [
    5000,
    (n) => [`= a * ${n - 1} $ Args ;; ? { ${times(n, (i) => `== a ${i} {: ${i} }\n`)} }`, n - 1],
  ],
  "holes of a format": [
    10_000,
    (n) => [`${ONE};; $ %% "${times(n, (i) => (i % 2 ? "\\(a)" : "\\(a:%x)"))}"`, 2 * n - 1],
  ],
  "unknown evals": [
    5000,
    (n) => [`= n 0 = op + "+" .| Args.1 "" ${times(n, () => "= n ` op n 1\n")} ;; n`, n],
  ],
  comments: [
    200_000,
    (n) => [
      `${times(n, (i) => `# ${i} #\n`)} ;; 7 ${times(n, () => "= unused . # c #").slice(0, 17 * 5000)}`,
      7,
    ],
  ],
  "steps of a path": [200_000, (n) => [`= m [ v 7 ] = m.k m ;; m${".k".repeat(n)}.v`, 7]],
};
