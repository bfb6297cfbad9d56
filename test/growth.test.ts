// Programs of fyt and ispish whose cost must not grow with the square of their size.
import { expect, test } from "vitest";
import { run } from "../src/index.js";
import { codeOf, inFolder, node } from "./support/process.js";

const many = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join(" ");

function printed(lang, source, options = {}) {
  const { stdout, stderr } = run(source, { lang, ...options });
  return stdout + stderr;
}

test("fyt: a closure at each level of a recursion through branches takes little memory", async () => {
  const source = `n = 0; go = %ex { n = + n 1; k = { n; }; ?(<%lt n 10000>if.{ + (?go.) (?{ n; }.); } { ?k.; }).; };
    ?put.%gt (?{ ?go.; }.) 50000000;`;
  const result = await inFolder({ "out.js": codeOf(source, { lang: "fyt" }) }, (cwd) =>
    node(["--max-old-space-size=64", "out.js"], { cwd }),
  );
  expect(result).toMatchObject({ stdout: "1.0", stderr: "" });
});

test.for([
  ["a literal", '"😀"'],
  ["chr", "?chr.128512"],
  ["get", "?get."],
])("fyt: a character from %s that JavaScript counts as two is one", ([, character]) => {
  const lengths = [0, 1, 2, 3, 70, 71, 140, 141];
  const pairs = lengths.flatMap((left) => lengths.map((right) => [left, right]));
  const tests = pairs.map(
    ([left, right]) => `(%lt * c ${left} * "a" ${right}) (%lt * "a" ${left} * c ${right})`,
  );
  expect(printed("fyt", `c = ${character}; ?put.${tests.join(" ")};`, { input: "😀\n" })).toBe(
    pairs.map(([left, right]) => (left < right ? "1.0 1.0" : "0.0 0.0")).join(" "),
  );
});

test("fyt: a stray byte of the input is one character among good ones", () => {
  const input = Uint8Array.of(0xc3, 0xa9, 0xe9, 0xef, 0xbf, 0xbd, 0xf0, 0x9f, 0x98, 0x80, 0xc3);
  const source =
    "c = ?chars.?get.; ?put.(?c.0) (?c.2) (?c.3) (<c>has_key.4) (<c>has_key.5) (%eq (?c.1) (?c.2));";
  expect(printed("fyt", source, { input })).toBe("é \ufffd 😀 1.0 0.0 0.0");
});

test("fyt: a block that is joined at both ends 100,000 times runs its statements in order", () => {
  const source = `n = 0; done = %ex { 0; }; sum = %ex { log = * log 2; };
    grow = %ex { sum = + + %ex { log = + log 1; } sum %ex { log = - log 3; }; n = + n 1; ?(<%lt n 50000>if.grow done).; };
    ?grow.; log = 1; ?put.(?sum.) (?sum.);`;
  expect(printed("fyt", source)).toBe("-49998.0 -149996.0");
});

test("fyt: keys that are maps are found among many, however they are written", () => {
  const source = `m = []; n = 0; done = %ex { 0; };
    fill = %ex { m = + m [ [ !x => n !y => [ "a" 0 ] ] => n ]; n = + n 1; old = <%eq n 20>if.m old; ?(<%lt n 20000>if.fill done).; };
    old = 0; ?fill.;
    ?put.(?m.[ "y" => [ 1 => -0 0 => !a ] !x => 777 ]) (<m>has_key.[ !x => 777 !y => [ "a" 1 ] ])
      (<old>has_key.[ !x => 19 !y => [ "a" 0 ] ]) (<old>has_key.[ !x => 20 !y => [ "a" 0 ] ]) (<m>has_key.put);`;
  expect(printed("fyt", source)).toBe("777.0 0.0 1.0 0.0 0.0");
});

test.for([
  [
    "one that binds many names",
    (n) =>
      `TO B [] (LET [${many(n, (at) => `V${at}`)}] [1]) LET V0 5 ${many(n, () => "{ :B }")} PRINT V0 :B PRINT V0`,
  ],
  [
    "a chain of words that each bind one",
    (n) => `${many(n, (at) => `TO W${at} [] ((LET V${at} 1) :W${at + 1})`)} TO W${n} [] 0
      LET V0 5 ${many(n, (at) => `{ :W${at} }`)} PRINT V0 :W0 PRINT V0`,
  ],
])("ispish: the output is linear if many scopes run in place %s", ([, program]) => {
  const [small, large] = [100, 200].map(
    (n) => codeOf(program(n), { lang: "ispish", sourceMap: "none" }).length,
  );
  expect(large).toBeLessThan(2.2 * small);
  expect(printed("ispish", program(100))).toBe("5\n1\n");
});
