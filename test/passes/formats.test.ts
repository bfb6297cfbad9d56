// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these strings are generated code
import { expect, test } from "vitest";
import { optimised } from "../support/passes.js";

test("a literal format is a template literal", () => {
  const code = optimised('= n 5 = s "x" ; %% "\\(s)=\\(n:%3d) `${\\(n:%02x)}"', "x=  5 `${05}\n");
  expect(code).toContain('`${s}=${String(int32(n)).padStart(3)} \\`\\${${hex32(n).padStart(2, "0")}}`');
});

test("a rare conversion goes to the runtime", () => {
  const code = optimised('= n 5 ; %% "\\(n:%+.3d)"', "+005\n");
  expect(code).toContain('printf("%+.3d", n)');
});
