// What each --help adds to its list of options.

export const EXAMPLES = {
  compile: `
Examples:
  cy2js hello.cy > hello.js          compile to standard output
  cy2js hello.cy -o build/hello.js   compile to a file; run it with node
  cy2js src --out-dir build -w       compile a folder, and again on each change
  cy2js run hello.cy a b             compile and run, with arguments
  echo ';; + 1 2' | cy2js - | node   read the program from standard input

Exit codes: 0 for success, 1 for a fault in the program, 2 for a wrong call.`,

  run: `
Everything after the file goes to the program. The exit code is the program's.

Examples:
  cy2js run count.cy notes.txt
  cy2js run -e ';; * 6 7'
  cy2js run --watch game.cy

A script can start with the line: #!/usr/bin/env -S cy2js run`,

  check: `
Examples:
  cy2js check src
  cy2js check --strict --format json game.cy`,

  fmt: `
Examples:
  cy2js fmt src                rewrite the CY files in a folder
  cy2js fmt --check src/*.cy   list those that would change
  cy2js fmt - < game.cy        write to standard output`,

  types: `
Each goes beside its source, as NAME.d.cy.ts. TypeScript reads it with the
option allowArbitraryExtensions.

Examples:
  cy2js types src`,

  repl: `
Inside it, .help lists what it can do.

Examples:
  cy2js repl
  cy2js repl shapes.cy         run a file first, and keep its names
  echo '* 6 7' | cy2js repl
  cy2js repl --lang fyt`,

  explain: `
Examples:
  cy2js explain game.cy
  echo '? _+ { ; "a" } ; "b"' | cy2js explain -`,

  lsp: `
An editor starts this, and speaks the Language Server Protocol to it.

Examples:
  cy2js lsp
  cy2js lsp --stdio            the same`,

  dap: `
An editor starts this, and speaks the Debug Adapter Protocol to it.

Examples:
  cy2js dap`,
};
