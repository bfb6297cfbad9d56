import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver/node";
import { inFolder } from "../support/process.js";
import { Client } from "./client.js";

let client: Client;
beforeAll(() => {
  client = new Client();
  return client.started;
});
afterAll(async () => {
  expect(await client.stop()).toBe(0);
  expect(client.complaints).toEqual([]);
});

/** Opens a text without its range marks. */
const open = (text, options) => client.open(text.replace(/[«»]/g, ""), options);
const withoutCaret = (text) => text.replace("‸", "");

describe("diagnostics", () => {
  test("follow the text, and go with the file", async () => {
    const file = open("= total 1\n;; totl\n");
    const [warning] = await file.diagnostics();
    expect(warning).toMatchObject({
      severity: 2,
      source: "cy2js",
      message: expect.stringContaining("`total`"),
    });
    expect(file.textOf(warning.range)).toBe("totl");

    file.change(16, 16, "a");
    expect(await file.diagnostics()).toEqual([]);
    file.change(0, 0, "}\n");
    expect(await file.diagnostics()).toMatchObject([{ severity: 1 }]);
    client.notify("didClose", { textDocument: { uri: file.document.uri } });
    await expect.poll(() => file.published.at(-1).diagnostics, { timeout: 60_000 }).toEqual([]);
    expect(await file.ask("hover")).toBeNull();
  });

  test("keep a warning in its place while a syntax error comes first", async () => {
    const file = open("= total 1\n;; totl\n");
    await file.diagnostics();
    file.change(0, 0, "}\n");
    expect(file.marked(await file.diagnostics())).toBe("«}»\n= total 1\n;; «totl»\n");
  });

  test.for([
    ["fyt", "a.fyt", "x = «,»;"],
    ["ispish", "a.isp", "PRINT «[» 1"],
    ["boodew", "a.bdw", "echo 1\n«ecko» 2"],
    ["cy-classic", "a.cy", "«;;» 1"],
  ])("are given for %s", async ([languageId, name, text]) => {
    const byId = open(text, { uri: `untitled:${languageId}`, languageId });
    expect(byId.marked(await byId.diagnostics())).toBe(text);
    if (name === "a.cy") return;
    const byName = open(text, { uri: `file:///project/${name}`, languageId: "" });
    expect((await byName.diagnostics())[0].message).toBe((await byId.diagnostics())[0].message);
  });

  test("lead to a fault in an included file", () =>
    inFolder({ "lib.fyt": "x = 1;\ny = ,;" }, async (folder) => {
      const file = open('%include "lib.fyt";', {
        uri: pathToFileURL(join(folder, "a.fyt")).href,
        languageId: "fyt",
      });
      const [{ relatedInformation }] = await file.diagnostics();
      const uri = pathToFileURL(join(folder, "lib.fyt")).href;
      expect(relatedInformation[0].location).toMatchObject({
        uri,
        range: { start: { line: 1, character: 4 } },
      });
    }));

  test("carry their fixes as code actions", async () => {
    const file = open('; "🍵"\r\n;; ( 1 ‸2)\r\n');
    const range = { start: file.position, end: file.position };
    const [action] = await file.ask("codeAction", { range, context: { diagnostics: [] } });
    expect(action.kind).toBe("quickfix");
    expect(file.edited(action.edit.changes[file.document.uri])).toBe('; "🍵"\r\n;; ( 1 2 )\r\n');
    const elsewhere = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };
    expect(await file.ask("codeAction", { range: elsewhere, context: { diagnostics: [] } })).toEqual([]);
  });
});

test.for([
  ["UTF-16", '; "🍵é" = «n» 1 ; %% "🍵 \\(«‸n»)" ;; totl'],
  ["CRLF", "= «n» 1\r\n\r\n;; «n‸»\r\n;; totl"],
  ["CR", "= «n» 1\r;; «‸n»\r;; totl"],
  ["a CR among LF", '; "a\rb" = «n» 1\n;; «‸n» ;; totl'],
  ["a byte-order mark", "\ufeff= «n» 1 ;; «‸n» ;; totl"],
])("positions count as the protocol does, with %s", async ([, text]) => {
  const file = open(text);
  expect(file.marked(await file.ask("references"))).toBe(withoutCaret(text));
  expect(file.textOf((await file.diagnostics())[0].range)).toBe("totl");
});

test.for([
  ["‸+) l 1", "```cy\n+) LIST V\n```\n\nAdds V at the tail."],
  ["! x 1 `` ‸= x 1", "```cy\n= A B\n```\n\nWhether two numbers or two strings are equal."],
  ["= n 1 ;; ‸n", "**n**: a number"],
  ["= l ( 1 2 ) ;; ‸l", "**l**: a list of numbers"],
  ['= m [ a "x" b 1 ] ;; m.‸a', "**a**: a string"],
  ["= m [ a 1 ] = m.b 2 ;; ‸m.a", "**m**: a map\n\nKeys: `a`, `b`"],
  ['= n 1 # In <cm>, `a_b`. #\n; %% "\\(‸n)"', "**n**: a number\n\nIn \\<cm\\>, `a_b`."],
  ["# Header. #\n\n= n 1 ;; ‸n", "**n**: a number"],
  [
    "# Adds #\n# up. #\n= f { = t + a b := t }\n= g { : ‸h [ a 1 b 2 ] } : g [ h f ]",
    "**h**: a block\n\nAdds\nup.\n\nReads: `a`, `b`",
  ],
  ["= unused { = t ( 1 ) ;; ‸t }", "**t**: a list"],
  [
    '~ ( "a" ) { ; ‸_ }',
    "```cy\n_\n```\n\nThe cursor: the current element of a loop.\n\nHere it is a string.",
  ],
  ['; "a ‸+ b"', undefined],
])("hover in %j", async ([text, expected]) => {
  expect((await open(text).ask("hover"))?.contents.value).toBe(expected);
});

test.for([
  ["+) ‸", "+) «LIST» V"],
  ["+) l ‸", "+) LIST «V»"],
  ["+) l + 1 ‸", "+ A «B»"],
  ["(<> l + 1 2 ‸", "(<> LIST A «B»"],
  ["(<> l‸ist 1 2", "(<> «LIST» A B"],
  ['= x ‸\n; "a"', "= SYMBOL «V»"],
  ["= f { * 2 ‸ }", "* A «B»"],
  ["= f {\n\t* 2 ‸\n;; 1", "* A «B»"],
  ["? > a 1 { ; a } ‸", "? BOOLEAN THEN «ELSE»"],
  ["? { ‸ }", "? «PAIRS»"],
  ["= body { := 1 } ~ bo‸dy : body []", "~ «BLOCK»"],
  ["[ a 1 b ‸", "[ KEY «V» ... ]"],
  ["+) l ( 1 2 )‸", "+) LIST «V»"],
  ["+ 1 2 ‸", undefined],
  ["~ 3 {\n\t‸\n}", undefined],
])("the caret of %j is in %s", async ([text, expected]) => {
  const help = await open(text).ask("signatureHelp");
  const { label, parameters } = help?.signatures[help.activeSignature] ?? {};
  const [from, to] = parameters?.[help.activeParameter].label ?? [];
  expect(label && `${label.slice(0, from)}«${label.slice(from, to)}»${label.slice(to)}`).toBe(expected);
});

test.for(["«‸?» «> a 1» «{ ; a }» «.» ; b", "«‸+» «1»", "= «n» 1 = f { ;; n } : f [ n «‸n» ]"])(
  "highlights in %j",
  async (text) => {
    const file = open(text);
    expect(file.marked(await file.ask("documentHighlight"))).toBe(withoutCaret(text));
  },
);

test("a selection grows operand by operand", async () => {
  const file = open("; a\n? { > m.‸x 1 { ; b } }");
  const texts = [];
  let [selection] = await file.ask("selectionRange", { positions: [file.position] });
  for (; selection; selection = selection.parent) texts.push(file.textOf(selection.range));
  const pair = "> m.x 1 { ; b }";
  expect(texts).toEqual(["x", "m.x", "> m.x 1", pair, `{ ${pair} }`, `? { ${pair} }`, `; a\n? { ${pair} }`]);
});

describe("completion", () => {
  const labels = async (text) => (await open(text).ask("completion"))?.items.map(({ label }) => label);

  test.for([
    ["= a 1 = f { = b 2 } ;; x‸", ["a", "f", "Args"]],
    ["= a 1 = f { = b 2 ~ 3 { ;; x‸ } } : f [ c 1 ]", ["b", "c"]],
    ["= f { = b + c 2 ;; x‸ }", ["b", "c"]],
    ["= m [ a [ b 1 c 2 ] ] ;; m.‸", ["a"]],
    ["= m [ a [ b 1 c 2 ] ] ;; m.a.x‸", ["b", "c"]],
    ['= m [ a 1 ]\n= m.‸\n; "next"', ["a"]],
    ["= l ( [ a 1 ] ) ;; l.0.‸", ["a"]],
    ["~ ( [ a 1 ] ) { ;; _.‸ }", ["a"]],
    ['= m [ a 1 ] = k "a" ;; m..‸', ["m", "k", "Args"]],
    ['= m [ a 1 ] ; %% "\\(m.‸)"', ["a"]],
    ["= f { = t 1 := + t + a b } : f [ ‸ ]", ["a", "b"]],
    ["= f {: + a b } : f [ a 1 x‸ ]\n;; 1", ["b"]],
    ["= f {: + a b } : f [ ‸", ["a", "b"]],
    ['= m [ a 1 ] ; %% "\\(m.‸', ["a"]],
    ["= a 1\n= f {\n\t= b 2\n\t;; x‸", ["b"]],
    ["= le‸", ["Args"]],
    [";; (<‸", []],
    [";; <-‸", ["<->", "<->>"]],
    ['; "m.‸"', undefined],
    ["# if‸ #", undefined],
  ])("in %j", async ([text, expected]) => {
    expect(await labels(text)).toEqual(expected);
  });

  test.for([
    ["if‸", "if", "?"],
    [";; leng‸", "length", ";; $"],
    ["`` 1 while‸", "while", "`` 1 ~?"],
  ])("finds a command by a plain word in %j", async ([text, word, result]) => {
    const file = open(text);
    const { items } = await file.ask("completion");
    expect(file.edited([items.find(({ filterText }) => filterText === word).textEdit])).toBe(result);
  });
});

test("semantic tokens tell names apart, and never span lines", async () => {
  const file = open('# a\r\nb # = f { ; %% "<\\(n.x)>" } : f [ n [ x _+ ] ]');
  const { tokenTypes } = (await client.started).capabilities.semanticTokensProvider.legend;
  const { data } = await file.ask("semanticTokens/full");
  const tokens = [];
  for (let [at, line, character] = [0, 0, 0]; at < data.length; at += 5) {
    [line, character] = [line + data[at], (data[at] ? 0 : character) + data[at + 1]];
    const text = file.textOf({
      start: { line, character },
      end: { line, character: character + data[at + 2] },
    });
    tokens.push(`${text} ${tokenTypes[data[at + 3]]}`);
  }
  expect(tokens.join(", ")).toBe(
    '# a comment, b # comment, = keyword, f function, ; operator, %% operator, "<\\( string, n parameter, . string, ' +
      'x property, )>" string, : keyword, f function, n parameter, x property, _+ enumMember',
  );
});

test("the outline nests, and lists a name once", async () => {
  const symbols = await open("= n 1 = f { = t a = g { } = t 2 } = n 2 = m [ k 1 ]").ask("documentSymbol");
  const show = ({ name, kind, children }) => [name, kind, ...children.map(show)];
  expect(symbols.map(show)).toEqual([
    ["n", 13],
    ["f", 12, ["t", 13], ["g", 12]],
    ["m", 19, ["k", 8]],
  ]);
});

test("blocks, lists and runs of comments fold, and a closer stays in view", async () => {
  expect(await open("# a #\n# b #\n= f {\n\t+) l (\n\t\t1\n\t)\n\t~ 2 { }\n}\n").ask("foldingRange")).toEqual(
    [
      { startLine: 0, endLine: 1, kind: "comment" },
      { startLine: 2, endLine: 6 },
      { startLine: 3, endLine: 4 },
    ],
  );
});

test("formatting is that of fmt, and leaves a broken file alone", async () => {
  const file = open("~ 2  {\r\n;;   _\r\n}");
  expect(file.edited(await file.ask("formatting"))).toBe("~ 2 {\r\n\t;; _\r\n}\r\n");
  expect(await open("~ 2  {").ask("formatting")).toBeNull();
});

test.for([
  "= «n» 1 = n 2 ;; ‸n",
  "= n 0 = f { ;; ‸n } : f [ «n» 1 ] : f [ «n» n ] : { ;; n } [ n 3 ]",
  "= «n» 1 = f { ;; ‸n } : f __",
  '= a [ «x» 1 ] = b [ x 2 ] ; %% "\\(a.‸x)"',
  "= make { = «x» 1 := __ } = o : make [] ;; o.‸x",
  "= unused { = «t» 1 ;; ‸t } = t 2",
])("the definition in %j", async (text) => {
  const file = open(text);
  expect(file.marked(await file.ask("definition"))).toBe(withoutCaret(text));
});

test("references may leave out the definition", async () => {
  const file = open("= n 1 ;; ‸n");
  expect(file.marked(await file.ask("references", { context: { includeDeclaration: false } }))).toBe(
    "= n 1 ;; «n»",
  );
});

describe("rename", () => {
  test.for([
    "= n 5 = f {: * «‸n» 2 } ;; : f [ «n» n ] ;; : f [ «n» 1 ]",
    '= m [ «a» 1 ] = o [ a 2 ] = m.«‸a» 2 ; %% "é\\(m.«a»:%3d) \\(o.a)" ; "\\(m.a)"',
    '= m [ "«a»" 1 ] ;; .. m "«a»" =^ m.«‸a» 3 - m "«a»"',
    '= «‸k» "a" = m [ k 1 ] ;; m..«k» =^ «k» _',
    '= m [ «‸a» 1 b 2 ] = k "b" ;; m..k ;; $ m',
    "= run { : each [ «x» 1 ] } : run [ each { ;; «‸x» } ] : run [ each { ; «x» } ]",
    "= m [ «‸a» 1 ] !! m ;; «a»",
    "= «‸gcd» { := : «gcd» [ «gcd» «gcd» ] }",
    "= «‸a» 1 := . ;; «a»",
    "= unused { = «‸t» + n 1 ;; «t» }",
    '= «‸a» 1 : { ` << _< "ln" } []',
  ])("changes %j", async (text) => {
    const file = open(text);
    const { changes } = await file.ask("rename", { newName: "fresh" });
    expect(file.edited(changes[file.document.uri])).toBe(text.replace(/«.*?»/g, "fresh"));
    expect(file.textOf(await file.ask("prepareRename"))).toBe(/«‸(.*?)»/.exec(text)[1]);
  });

  test.for([
    ["= m [ ‸a 1 ]\n;; ( m )", "line 2 shows its map"],
    ["= ‸a 1\n;; __", "line 2 shows its map"],
    ["= m [ ‸a 1 ]\n~ m { ; _ }", "line 2 loops over the keys"],
    ["= m [ ‸a 1 ]\n;; .. m Args.1", "key that is computed on line 2"],
    ['= m [ ‸a 1 ] = k "a"\n;; m..k', "key that is computed on line 2"],
    ['= m [ ‸a 1 ] = k "fresh"\n;; m..k', "key that is computed on line 2"],
    ["= ‸a 1\n; %% Args.1", "format that is computed on line 2"],
    ['= ‸a 1\n;; ` "a"', "evaluated on line 2"],
    ['= ‸a 1 = w "a"\n;; ` w', "evaluated on line 2"],
    ["= ‸a 1\n;; ` Args.1", "evaluated on line 2"],
    ["= ‸a 1\n;; fresh", "line 2 already uses that name"],
    ["= m [ ‸a 1 ] ;; m.a\n= unused { ;; p.a }", "which map has the `a` on line 2"],
    ["= unused {\n= m [ ‸a 1 ] ;; m }", "nothing runs line 2 yet"],
    ["= unused { = ‸a 1\n;; __ }", "nothing runs line 2 yet"],
    [
      '= m [ ‸a 1 ] = c ? == $ Args 1 {: _+ } {: { _+ {: m } } }\n;; ( .. ? c {: m } {: m } "a" )',
      "from line 2 on, a value decides",
    ],
    [";; ‸Args", "CY itself gives that name"],
    ["= ‸a 1 ;; (a )", "the file has an error"],
    [";; ‸+ 1 2", "no name here"],
  ])("refuses %j", async ([text, reason]) => {
    await expect(open(text).ask("rename", { newName: "fresh" })).rejects.toThrow(reason);
  });

  test.for(["", "a b", "a.b", "_x", "1a", "é"])("refuses the new name %j", async (newName) => {
    await expect(open("= ‸a 1").ask("rename", { newName })).rejects.toThrow("a name is an ASCII letter");
  });
});

describe("a large file", () => {
  const LARGE = Array.from({ length: 1200 }, (_, i) => `= f${i} { := + n ${i} } ;; : f${i} [ n 1 ]\n`).join(
    "",
  );

  test("is answered while it is typed in, and gets no stale diagnostics or edits", async () => {
    const large = open(`;; totl ‸${LARGE}`);
    const renaming = large
      .ask("rename", { position: { line: 1, character: 2 }, newName: "b" })
      .catch(({ code }) => code);
    for (let count = 0; count < 5; count++) large.change(8, 8, " ");
    const cancelled = new CancellationTokenSource();
    const references = large.ask("references", {}, cancelled.token);
    cancelled.cancel();
    await expect(references).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });

    const position = { line: 0, character: 0 };
    const answers = await Promise.all([open("= n 1 ;; ‸n").ask("hover"), large.ask("hover", { position })]);
    expect(answers.map(({ contents }) => contents.value)).toEqual([
      "**n**: a number",
      expect.stringContaining(";; V"),
    ]);
    await large.diagnostics();
    expect(large.published.map(({ version }) => version)).toEqual([6]);
    expect(await renaming).toBe(LSPErrorCodes.ContentModified);
  });
});

test("the server needs no flag, and ends when its editor goes away", async () => {
  const other = new Client([]);
  expect((await other.started).serverInfo.name).toBe("cy2js");
  other.process.stdin.end();
  await once(other.process, "exit");
  expect(other.complaints).toEqual([]);
});
