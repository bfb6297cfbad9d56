import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as b from "../src/codegen/js/builders.js";
import { Name, spell } from "../src/codegen/js/names.js";
import { pieces as boodew } from "../src/generated/boodew-runtime.js";
import { pieces as cy } from "../src/generated/cy-runtime.js";
import { pieces as fyt } from "../src/generated/fyt-runtime.js";
import { pieces as ispish } from "../src/generated/ispish-runtime.js";
import { pieces as shared } from "../src/generated/shared-runtime.js";
import { run } from "../src/index.js";
import { readCases } from "./support/cases.js";
import { mainOf, optimised } from "./support/passes.js";
import { expectNoCapture, expectSoundNames } from "./support/scopes.js";

describe("scope analysis of the output", () => {
  test.for(["cy", "cy-classic", "fyt", "ispish", "boodew"])("finds no capture in the cases of %s", (lang) => {
    for (const { source, filename, files, rejected } of readCases(lang)) {
      const include = (path) => files[path] && { filename: path, source: files[path] };
      if (rejected === undefined) expectSoundNames(source, { lang, filename, include });
    }
  });

  test("does find a capture", () => {
    const [outer, inner] = [new Name("x"), new Name("x")];
    const block = b.block([b.declare("let", [b.id(inner)]), b.statement(b.id(outer))]);
    const unspelled = b.functionDeclaration(b.id("main"), [b.id(outer)], [block]);
    expect(() => expectNoCapture(unspelled)).toThrow();
  });

  test("finds none in any nest of scopes", () => {
    const wishes = ["x", "x$2", "x$$", "Math", "<=", "less_equal", "_", "class", "class$"];
    const step = fc.tuple(
      fc.nat(7),
      fc.constantFrom(...wishes),
      fc.constantFrom("variable", "function", "invented"),
      fc.nat(),
    );
    const helpers = [new Name("x", "runtime", "x$$")];
    function statements(steps, around) {
      const [body, visible] = [[], [...around]];
      for (let next = steps.pop(); next && next[0] !== 0; next = steps.pop()) {
        const [form, wish, rank, pick] = next;
        const [name, used] = [new Name(wish, rank), b.id(visible[pick % visible.length])];
        const inner = () => statements(steps, [...visible, name]);
        if (form === 1) body.push(b.forOf(b.declare("const", [b.id(name)]), used, inner()));
        else if (form === 2) body.push(b.statement(b.arrow([b.id(name)], inner())));
        else if (form === 3) body.push(b.functionDeclaration(b.id(name), [], inner()));
        else if (form === 4) body.push(b.declare("let", [b.id(name), used]));
        else body.push(b.statement(b.array([b.object([b.property("x", used)])])));
        if (form === 3 || form === 4) visible.push(name);
      }
      return body;
    }
    const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
      const main = b.functionDeclaration(b.id("main"), [], statements([...steps], [...helpers, "Math", "_"]));
      spell(main);
      expectNoCapture(main);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("programs that take the names of the compiler and of the runtime", () => {
  const invented = `a args argument b block branch call callee captured chosen command count end exists exitFlag
    exiting frame head i index item items key last lasts list loop main makeBlock map n namespace next old operand
    part pass rest result results resume subject text times unused value word BigInt Map Math Number String`;
  const namesFor = (own) =>
    [...new Set([...invented.split(/\s+/), ...Object.keys(own), ...Object.keys(shared)])].filter((name) =>
      /^[A-Za-z]\w*$/.test(name),
    );

  function check(lang, source, stdout) {
    expectSoundNames(source, { lang, filename: "prog" });
    expect(run(source, { lang })).toMatchObject({ stdout, stderr: "" });
  }

  test.for([
    ["variables", (name) => `= ${name} $ Args`, (name) => name],
    [
      "blocks",
      (name) => `= ${name} { ~ x_ { = x_ ? == _ 0 { = y_ 1 := y_ } { := 0 } } := x_ }`,
      (name) => `: ${name} [ x_ $ Args ]`,
    ],
  ])("CY's %s", ([, bind, use]) => {
    const names = namesFor(cy);
    const work = `= body_ { :+ ? == _ 1 {: _ } . } ;; ~ 3 body_ = m_ [] ~ ( 1 2 ) { = k_ %% "\\(_:%3d)" = m_..k_ / * _ 4294967297 2 } ;; m_`;
    const source = `${names.map(bind).join("\n")} ${work} = sum_ 0 ${names.map((name) => `= sum_ + sum_ ${use(name)}`).join("\n")} ;; sum_`;
    check("cy", source, `1\n[   1 2147483648   2 4294967297 ]\n${names.length}\n`);
  });

  test("fyt's variables", () => {
    const names = namesFor(fyt).filter((name) => name !== "put" && name !== "if");
    const source = `${names.map((name) => `${name} = 1;`).join("\n")} sum_ = 0;
      ${names.map((name) => `sum_ = + sum_ ${name};`).join("\n")}
      object_ = [!x => 2 !f => { [y_] = @; ?(<y_>if.{ + y_ ?$.x; } { 0; }).; }];
      ?put.<object_>(?object_.f).sum_;`;
    check("fyt", source, `${names.length + 2}.0`);
  });

  test.for([
    ["variables", (name) => `LET ${name} 1`, (name) => name],
    ["words", (name) => `TO ${name} [X_] { REPEAT 2 [ IF X_ EXIT ] X_ }`, (name) => `${name} 1`],
  ])("ispish's %s", ([, bind, use]) => {
    const upper = new Set(namesFor(ispish).map((name) => name.toUpperCase()));
    const names = [...upper].filter((name) => !/^(MAP|PRINT|SIZE|SUM)$/.test(name));
    const source = `${names.map(bind).join("\n")} PRINT SUM MAP [${names.map(use).join("\n")}] N_ { N_ }`;
    check("ispish", source, `${names.length}\n`);
  });

  test("Boodew's functions and counters", () => {
    const names = namesFor(boodew);
    const define = (name, n) => `var ${name} [loop ${name} 1 [+ ${n} (- ($ 0) ${n})]]`;
    const use = (name) => `var sum_ (+ ($ sum_) (($ ${name}) 1))`;
    const source = `${names.map(define).join("\n")}; var sum_ 0; ${names.map(use).join("\n")}; echo (int ($ sum_))`;
    check("boodew", source, `${names.length}`);
  });
});

describe("spellings", () => {
  test("a block may be named like its own temporary", () => {
    const main = optimised('= command { := ` op 2 3 }  ;; : command [ op + "" "+" ]', "5\n");
    expect(main).toMatch(/(const|function) command\b[^$]/);
  });

  test("a variable gives way to a binding of the runtime that changes, and only where both are used", () => {
    const source = "= didReturn $ Args = body { := _ } ;; ~ 3 body ;; didReturn";
    optimised(source, "0\n1\n");
    expect(optimised("= didReturn $ Args ;; didReturn", "1\n")).toContain("const didReturn =");
  });

  test("a helper gives way to a variable", () => {
    expect(optimised('= println $ Args ; "a" ;; println', "a\n1\n")).toMatch(
      /const println = .*println\$\$\(/s,
    );
  });

  test("a global's name is free where the global is not used", () => {
    expect(optimised("= Math $ Args ;; Math", "1\n")).toContain("const Math =");
  });

  test("keys of signs become words", () => {
    optimised(';; : {: .. __ "<=" } [ "<=" 1 ]', "1\n");
    optimised(';; : { ~ 2 { ;; + _ .. __ "+" } := .. __ "_" } [ "+" 5 "_" 7 ]', "5\n6\n7\n");
  });

  test("loops side by side have the same counter", () => {
    const main = mainOf('~ 2 { ; "a" } ~ 3 { ~ 2 { ; "b" } } ~ 4 { ; "c" }');
    expect(Array.from(main.matchAll(/for \(let (\S+)/g), (match) => match[1])).toEqual([
      "i",
      "i",
      "i$2",
      "i",
    ]);
  });

  test.for([
    [
      "= ops [ add [ code {: 1 } ] sub [ code {: 2 } ] ] ~ ops { ;; : ops.._.code [] }",
      "add_code",
      "sub_code",
    ],
    [
      '~ ( [ name "add" code {: 1 } ] [ name "sub" code {: 2 } ] ) { ;; : _.code [] }',
      "add_code",
      "sub_code",
    ],
    ["= a [] = b [] = a.code {: 1 } = b.code {: 2 } ~ ( a b ) { ;; : _.code [] }", "a_code", "b_code"],
    ['= ops [ "+" {: 1 } "-" {: 2 } ] ~ ops { ;; : ops.._ [] }', "ops_plus", "ops_minus"],
  ])("blocks of one key are told apart by their maps: %s", ([source, ...names]) => {
    const main = optimised(source, "1\n2\n");
    for (const name of names) expect(main).toContain(`function ${name}(`);
  });
});

describe("a nested block that an earlier run of its host has made", () => {
  test.for([
    ["directly", ": h __"],
    ["as a branch", "? _+ h ."],
    ["as a loop's body", "~ 1 h"],
    ["through another nested block", "= via { : h __ } : via __"],
  ])("runs before this run has defined it, %s", ([, call]) => {
    optimised(`= f { ? =. h . { ${call} } = g { ; "ran" } := g }  : f [ h : f [] ]`, "ran\n");
  });
});
