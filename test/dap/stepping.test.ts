import { describe, test } from "vitest";
import { Dice } from "../differential/generate/dice.js";
import { generate } from "../differential/generate/index.js";
import { debugging } from "./client.js";

const CALLS = `= twice {
	= out + n n
	:= out
}
= a : twice [ n 1 ] = b 2
~ 2 {
	;; _
}
; "end"`;

const ENTRY = { stopOnEntry: true };

describe.concurrent("steps go by statement", () => {
  test.for([
    ["stepIn", "1:1 5:1 2:2 3:2 5:21 6:1 7:2 7:2 9:1"],
    ["next", "1:1 5:1 5:21 6:1 7:2 7:2 9:1"],
  ])("%s", ([command, trail], { expect }) =>
    debugging(
      CALLS,
      async (client) => {
        expect(await client.start()).toMatchObject({ reason: "entry" });
        expect((await client.trail(command)).join(" ")).toBe(trail);
        expect(client.output.stdout).toBe("0\n1\nend\n");
      },
      ENTRY,
    ),
  );

  test("out, through blocks that recurse and change their namespace", ({ expect }) =>
    debugging(
      "= f {\n\t!! [ f f n n inner 1 ]\n\t? > n 0 { : f [ f f n - n 1 ] } {\n\t\t;; n\n\t}\n\t;; n\n}\n: f [ f f n 1 ]\n;; 9",
      async (client) => {
        await client.breakAt(4);
        await client.start();
        expect(await client.stack()).toEqual(["f:4", "f:3", "the top level:8"]);
        expect(await client.variables(2)).toMatchObject({ n: "1", inner: "1" });
        await client.go("stepOut");
        expect([(await client.frames()).length, await client.evaluate("n"), client.output.stdout]).toEqual([
          2,
          "1",
          "0\n0\n",
        ]);
      },
    ));

  test.for(["= n 0 ~ { = n + n 1 }", "~ { }", '` + "" "~" { }'])("pause stops %s", (loop, { expect }) =>
    debugging(`>> _>! "ln" "running"\n${loop}`, async (client) => {
      await client.request("configurationDone");
      await client.until("output", () => client.output.stderr !== "");
      expect(await client.go("pause")).toMatchObject({ reason: "pause" });
      expect((await client.stack()).at(-1)).toMatch(/^the top level:[12]$/);
      await client.request("terminate");
      expect(await client.stopped()).toBeUndefined();
    }),
  );
});

describe.concurrent("breakpoints", () => {
  const LOOP = '~ ( "a" "抹茶" "c" "d" ) {\n\t= key _\n\n\t; key\n}';

  test.for([
    [{}, ["a", "抹茶", "c", "d"]],
    [{ condition: '== key "抹茶"' }, ["抹茶"]],
    [{ hitCondition: "3" }, ["c"]],
    [{ hitCondition: "% 2" }, ["抹茶", "d"]],
    [{ condition: '!= key "a"', hitCondition: ">= 2" }, ["c", "d"]],
  ])("%j", ([wish, keys], { expect }) =>
    debugging(LOOP, async (client) => {
      expect(await client.breakAt({ line: 3, ...wish })).toMatchObject([{ verified: true, line: 4 }]);
      const seen = [];
      for (let stop = await client.start(); stop; stop = await client.go())
        seen.push(JSON.parse(await client.evaluate("key")));
      expect(seen).toEqual(keys);
    }),
  );

  test("a log message is in CY, keeps its place in the output, and does not stop", ({ expect }) =>
    debugging(LOOP, async (client) => {
      await client.breakAt({ line: 4, logMessage: "{key} has {$ key} \\(key) {* key 2}", hitCondition: "2" });
      expect(await client.start()).toBeUndefined();
      const text = client.events.flatMap(({ body }) => body?.output ?? []).join("");
      expect(text).toMatch(/^a\n抹茶 has 6 抹茶 <`\*` needs a number.*>\n抹茶\nc\nd\n$/);
    }));

  test("a faulty one says why, and so does a condition that fails", ({ expect }) =>
    debugging(LOOP, async (client) => {
      const wishes = [
        { line: 2, condition: "1.5" },
        { line: 2, hitCondition: "often" },
        { line: 9 },
        { line: 4, condition: "key" },
      ];
      expect(
        (await client.breakAt(...wishes)).map(({ verified, message }) => verified || typeof message),
      ).toEqual(["string", "string", "string", true]);
      expect(await client.start()).toMatchObject({ reason: "breakpoint" });
      expect(client.output.console).toContain('a condition needs a boolean, not "a"');
      await client.breakAt();
      expect(await client.go()).toBeUndefined();
    }));
});

describe.concurrent.for([
  ["prog.fyt", 'say = {\n  ?put."in";\n  ?put."side"; 0;\n};\n?say.;\n?put."end";\n'],
  ["prog.isp", "TO SAY [] {\n  PRINT 1\n  PRINT 2\n}\nSAY\nPRINT 3\n"],
  ["prog.bdw", "var say [\n  echo in\n  echo side\n]\n($ say)\necho end\n"],
])("%s", ([file, source]) => {
  test("has breakpoints, steps and frames, and says what serves CY alone", ({ expect }) =>
    debugging(
      source,
      async (client) => {
        expect(await client.breakAt(2, { line: 6, condition: "1" })).toMatchObject([
          { verified: true },
          { message: expect.stringContaining("CY alone") },
        ]);
        await client.start();
        expect(await client.stack()).toEqual([expect.stringMatching(/^say:2$/i), "the top level:5"]);
        await client.go("next");
        expect((await client.frames())[0].line).toBe(3);
        expect(client.output.stdout).not.toBe("");
        await expect(client.evaluate("say")).rejects.toThrow("CY alone");
        expect((await client.variables()).note).toContain("CY alone");
        await client.go("stepOut");
        expect(await client.frames()).toHaveLength(1);
        expect([await client.go(), client.exitCode]).toEqual([undefined, 0]);
      },
      { file },
    ));
});

/** Those that need no input, as the adapter gives none outside a terminal. */
function* generatedPrograms() {
  for (let seed = Number(process.env.FUZZ_SEED ?? 1); ; seed++) {
    const expected = generate(new Dice(seed));
    if (!/_<|_\?/.test(expected.source)) yield [seed, expected];
  }
}

const programs = generatedPrograms();
const STEPPED = Array.from({ length: Number(process.env.FUZZ_RUNS ?? 5) }, () => programs.next().value);

test.concurrent.for(STEPPED)(
  "the generated program %i, stepped to its end, prints what it prints when run",
  ([seed, expected], { expect }) =>
    debugging(
      Buffer.from(expected.source, "latin1"),
      async (client) => {
        const dice = new Dice(seed);
        let steps = 0;
        for (let stop = await client.start(); stop; steps++) {
          if (steps % 5 === 0) await client.variables();
          stop = await client.go(steps > 80 ? "continue" : dice.pick(["stepIn", "stepIn", "stepIn", "next"]));
        }
        expect(steps).toBeGreaterThan(0);
        expect(client.output.stdout).toBe(Buffer.from(expected.stdout, "latin1").toString());
      },
      {
        ...ENTRY,
        program: "prog.cy",
        args: expected.program.args,
        lang: expected.program.dialect,
        files: expected.program.files,
      },
    ),
);
