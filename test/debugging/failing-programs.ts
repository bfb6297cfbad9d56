/** Each prints on line 4, calls `half` on line 5, and fails in it on line 2. */
export const FAILING = [
  { lang: "cy", source: '= half {\n  := + n xs..n\n}\n; "before"\n;; : half [ n 21 xs ( $ Args ) ]\n' },
  { lang: "cy-classic", source: '! half {\n  <- / 2 - n 21\n}\n`` "before"\n`` -> half [ n 21 ]\n' },
  { lang: "fyt", source: 'half = {\n  - (?@.0) "two";\n};\n?put."before";\n?put.(?half.21);\n' },
  { lang: "ispish", source: 'TO HALF [N] {\n  N * [2]\n}\nPRINT "before"\nPRINT HALF 21\n' },
  { lang: "boodew", source: "var half [\n  * ($ 0) two\n]\necho before\necho (($ half) 21)\n" },
];
