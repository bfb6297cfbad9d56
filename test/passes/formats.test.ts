// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are generated code
import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a literal format is a template literal", () => {
  const code = optimised('= n 5 = s "x" ; %% "\\(s)=\\(n:%3d) `${\\(n:%02x)}"', "x=  5 `${05}\n");
  expect(code).toContain("`${s}=${String(int32(n)).padStart(3)} \\`\\${${hex32(n, 2)}}`");
});

test("a rare conversion goes to the runtime", () => {
  const code = optimised('= n 5 ; %% "\\(n:%+.3d)"', "+005\n");
  expect(code).toContain('printf("%+.3d", n)');
});

test("a computed format is filled afresh each time, however many there are", () => {
  const source = String.raw`= t 0 ~ 3000 { = n _ = k % _ 1500 = form + %% "\(k)" "\(n:%d)" = t + t %~ + "1" %% form } ;; t`;
  const total = Array.from({ length: 3000 }, (_, n) => Number(`1${n % 1500}${n}`)).reduce((a, b) => a + b);
  expect(optimised(source, `${total}\n`)).toContain("fillFormat(__.form, __)");
});

test("a literal format of a stream chooses the function to call", () => {
  const source =
    '>> _> "c" 321 >> _> "str" "b" >> _> "s" 25699 >> _> "l" 746870114169087589 >> _> "ln" "!" ;; << _< "i"';
  const code = optimised(source, "Abcdefghij]\n!\nNOVALUE\n");
  for (const call of [
    "writeByte(",
    "writeText(",
    "writeNumber(",
    "writeLine(",
    "readNumber(standardInput(), 4)",
  ])
    expect(code).toContain(call);
});

test("single bytes keep their place among strings, past the size of the buffer", () => {
  const source = '~ 3 { ~ 20000 { >> _> "b" + 97 % _ 26 } ; "." >> _> "b" 33 }';
  const letters = Array.from({ length: 20000 }, (_, at) => String.fromCharCode(97 + (at % 26))).join("");
  optimised(source, `${letters}.\n!`.repeat(3));
});
