import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import { mainIn } from "../../src/codegen/js/assemble.js";
import { compile } from "../../src/index.js";
import { codeOf } from "../support/process.js";

const filename = "prog.bdw";

function mainOf(source) {
  const code = codeOf(source, { filename, sourceMap: "none" });
  return mainIn(code);
}

test("a function is a function and a loop is a loop", () => {
  expect(
    mainOf(`# [The first square above the argument.]
var above [do [loop n 99 [? (> (* ($ n) ($ n)) ($ 0)) [return ($ n)]]]]
while true [echo [@@(($ above) 50)!]; break]`),
  ).toMatchInlineSnapshot(`
    "function main() {
      const $n = variable("n");
      const $0 = variable("0");
      const $above = variable("above");

      function above() {
        let last = false;
        for (let n = 0; n < 99; n++) {
          $n.setInteger(n);
          if ($n.number() * $n.number() > $0.number()) return $n.get();
          last = false;
        }
        return last;
      }

      const aboveText = define("do [loop n 99 [? (> (* ($ n) ($ n)) ($ 0)) [return ($ n)]]]", above);

      // The first square above the argument.
      $above.set(aboveText);
      while (true) {
        echo(\`\${toText(call($above.get(), "50"))}!\`);
        break;
      }
    }
    "
  `);
});

test("only a program that may run unseen text carries the fallback", () => {
  const hasScanner = (source) => codeOf(source, { filename }).includes("class Scanner");
  expect(hasScanner("var sum [echo a]; loop i 2 [var (.. s ($ i)) 0]; ($ sum) 1")).toBe(false);
  expect(hasScanner("var n 1; do [echo @($ n)]")).toBe(true);
});

test("prose is not compiled, and a block that is passed as code is", () => {
  const main = mainOf("var each [($ 0) 1]; ($ each) [echo a]; ($ each) [just some words]");
  expect(main.match(/function \w+/g)).toEqual(["function main", "function each", "function blockAtLine1"]);
});

test("statements and functions map to their place, past dropped at signs", () => {
  const source = "var f [echo [@@@x]\n  ? true [echo [@@@@y]; var last 1]]\n($ f) 2";
  const { code, map } = compile(source, { filename, sourceMap: "external" });
  const lines = code.split("\n");
  const originOf = (generated) => {
    const line = lines.findLastIndex((text) => text.includes(generated));
    const entry = new SourceMap(map).findEntry(line, lines[line].indexOf(generated));
    return source.split("\n")[entry.originalLine].slice(entry.originalColumn);
  };
  expect(originOf("function f(")).toBe("[echo [@@@x]");
  expect(originOf("if (true)")).toMatch(/^\? true/);
  expect(originOf("return $last")).toBe("var last 1]]");
  expect(originOf("call($f")).toBe("($ f) 2");
  expect(map.names).toContain("f");
});
