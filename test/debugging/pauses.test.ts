// What any JavaScript debugger does at an error, and on Step Into, with the runtime on its ignore list.
import { expect, test } from "vitest";
import { run } from "../../src/index.js";
import { CLI, codeOf, inFolder } from "../support/process.js";
import { debug, debugNode } from "./debugger.js";
import { FAILING } from "./failing-programs.js";

/** Runs on to the first exception, gives it to `inspect`, and expects the same end as without a debugger. */
async function expectOnePause(session, source, lang, inspect) {
  await session.ignoreRuntime();
  await session.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
  expect(await session.go()).toBe(true);
  const { stdout, stderr } = run(source, { filename: "prog.cy", lang });
  const [, message] = /^\S+ (.*)/.exec(stderr);
  expect(session.exception.description.split("\n")[0].replace(/^\w+: /, "")).toBe(message);
  await inspect();
  expect(await session.go()).toBe(false);
  expect(await session.detach()).toEqual({ status: 1, stdout, stderr });
}

const innermostOf = (session) => session.frames.findIndex(({ location }) => session.lineOf(location));

test.for(FAILING)("an uncaught error of $lang pauses once, with its message", ({ lang, source }) =>
  debug(
    source,
    (session) =>
      expectOnePause(session, source, lang, () => {
        expect(session.stack.join().toLowerCase()).toBe("half:2,main:5");
      }),
    { lang },
  ),
);

test.for([
  ["an ES module", ["out.mjs"]],
  ["`cy2js run`", [CLI, "run", "prog.cy"]],
])("so it does in %s, with the variables in view", ([, args]) => {
  const { source } = FAILING[0];
  return inFolder({ "prog.cy": source, "out.mjs": codeOf(source) }, (cwd) =>
    debugNode(args, cwd, async (session) => {
      await session.untilMappedScript();
      await expectOnePause(session, source, "cy", async () => {
        expect(await session.value("n", innermostOf(session))).toBe(21);
      });
    }),
  );
});

test("so does an error that the engine raises", () => {
  const source = '= text "ab"\n~ 40 {\n  = text + text text\n}\n;; $ text\n';
  return debug(source, (session) =>
    expectOnePause(session, source, "cy", () => expect(session.stack).toEqual(["main:3"])),
  );
});

test("an overflow of the stack, on which V8 does not pause, is still reported", () =>
  debug("= f { := + 1 : f [ f f ] }\n;; : f [ f f ]\n", async (session) => {
    await session.send("Debugger.setPauseOnExceptions", { state: "uncaught" });
    expect(await session.go()).toBe(false);
    const { status, stderr } = await session.detach();
    expect(status).toBe(1);
    expect(stderr).toMatch(/^prog\.cy:1:\d+: the calls are nested too deeply.*hint: under a debugger/s);
  }));

test.for(FAILING)("Step Into stays in a program of $lang", ({ lang, source }) =>
  debug(
    source,
    async (session) => {
      await session.ignoreRuntime();
      await session.breakAt(4);
      const lines = [];
      for (await session.go(); lines.at(-1) !== 2; await session.go("stepInto")) {
        expect(session.line, session.frames[0].functionName).toBeDefined();
        lines.push(session.line);
      }
      expect(lines).toEqual(expect.arrayContaining([4, 5, 2]));
    },
    { lang },
  ),
);

test("Step Into passes over the runtime's part in a write", () =>
  debug('; "one"\n>> _>! "ln" "two"\n; "three"\n', async (session) => {
    await session.ignoreRuntime();
    await session.breakAt(1);
    // Node 20 does not apply the patterns to its own code, which the runtime calls.
    const isInNode = () => session.frames[0].location.scriptId !== session.scriptId;
    const lines = new Set();
    for (await session.go(); session.line !== 3; await session.go(isInNode() ? "stepOut" : "stepInto"))
      if (!isInNode()) lines.add(session.line);
    expect([...lines]).toEqual([1, 2]);
  }));
