// Errors, and what a module does to the process that it is in.
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { load, thrownBy, WAYS, withNode } from "./support.js";

const FAILING = `= add {
  := + a 1
}
= forever { := + 1 : forever [ forever forever ] }
= each { ~ items { : f [ item _ ] -) items } := items }
`;

const REPORT = `function report(action) {
  try { action(); } catch (e) { console.log(e instanceof Error, e.name, e.file, e.line, e.column, e.message); }
}
`;

describe.concurrent.for(WAYS)("%s", ([, way]) => {
  test.for([[[]], [["--enable-source-maps"]]])(
    "a CY error is a CyError with its place, under %j",
    async ([flags], { expect }) => {
      const script = `${REPORT}
      const before = [Error.prepareStackTrace, Error.stackTraceLimit, Reflect.ownKeys(globalThis).length];
      report(() => lib.add({ a: true }));
      report(() => lib.each({ items: [1], f: () => lib.add() }));
      try { lib.forever(); } catch (e) { console.log(e.name, e.stack.split("\\n")[0].slice(0, 40)); }
      console.log(lib.add({ a: 1 }), before.every((each, i) => each === [Error.prepareStackTrace, Error.stackTraceLimit, Reflect.ownKeys(globalThis).length][i]));`;
      expect(await withNode(FAILING, script, { ...way, flags })).toMatchObject({
        status: 0,
        stderr: "",
        stdout: `true CyError lib.cy 2 8 \`+\` needs a number here, but \`a\` is TRUE
true CyError lib.cy 2 8 \`+\` needs a number here, but \`a\` is NOVALUE
CyError CyError: the calls are nested too deeply
2 true
`,
      });
    },
  );
});

describe.for(WAYS)("%s", ([, way]) => {
  test("what a function throws passes unchanged, and the module is usable as before", async () => {
    const { each, forever } = await load(FAILING, way);
    for (const thrown of [
      new RangeError("Maximum call stack size exceeded"),
      "text",
      ["a list"],
      undefined,
      Number.NaN,
    ]) {
      const f = () => {
        throw thrown;
      };
      expect(thrownBy(() => each({ items: [1], f }))).toBe(thrown);
    }
    // Calls that stayed counted would add up to the limit on depth.
    for (let i = 0; i < 3; i++) expect(thrownBy(forever).name).toBe("CyError");
    expect(each({ items: [1, 2, 3, 4], f: () => {} })).toEqual([1, 2]);
  });

  test("an error of the top level fails the import", async () => {
    await expect(load("= n / 1 0", way)).rejects.toMatchObject({
      name: "CyError",
      message: "division by zero",
    });
  });
});

test.concurrent("output is flushed whenever control goes back to JavaScript", async ({ expect }) => {
  const source = '; "loading" = talk { >> _> "str" "a" : f [] >> _> "str" "c" >> _>! "ln" "e" / 1 n }';
  const script = `const f = () => void process.stdout.write("b");
    console.log("loaded");
    lib.talk({ f, n: 1 });
    console.log("d");
    try { lib.talk({ f, n: 0 }); } catch { console.log("d"); }`;
  expect(await withNode(source, script)).toMatchObject({
    status: 0,
    stdout: "loading\nloaded\nabcd\nabcd\n",
    stderr: "e\ne\n",
  });
});

test.concurrent("standard input and files are the real ones", async ({ expect }) => {
  const source = '= line {: << from "ln" } = input _< = open {: <~ path } = save { >> ~> path "str" text }';
  const script = `import { readFileSync } from "node:fs";
    lib.save({ path: "é.txt", text: "saved" });
    console.log(readFileSync("é.txt", "utf8"), lib.line({ from: lib.open({ path: "é.txt" }) }), lib.open({ path: "none" }));
    console.log(lib.line({ from: lib.input }), lib.line({ from: lib.input }), lib.line({ from: lib.input }));`;
  expect(await withNode(source, script, { input: "één\ntwee\n" })).toMatchObject({
    status: 0,
    stdout: "saved saved undefined\néén twee undefined\n",
  });
});

test.concurrent.skipIf(!existsSync("/dev/full"))(
  "output that cannot be written is a CyError",
  async ({ expect }) => {
    const source =
      '= save { >> ~> "/dev/full" "str" "x" : f [] } = last { >> ~> "/dev/full" "str" "x" } = one {: 1 }';
    const script = `for (const action of [() => lib.save({ f() {} }), lib.last, lib.one]) {
    try { console.log(action()); } catch (error) { console.log(\`\${error}\`); }
  }`;
    const failure = "CyError: cannot write: no space left on device\n";
    expect(await withNode(source, script)).toMatchObject({ status: 0, stdout: `${failure}${failure}1\n` });
  },
);
