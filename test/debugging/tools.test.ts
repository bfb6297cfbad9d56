// Run-time errors of output that has gone through a formatter, a bundler or a minifier.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transformSync } from "esbuild";
import { format } from "prettier";
import { minify } from "terser";
import { describe, expect, test } from "vitest";
import { MemoryHost } from "../../src/embed/memory-host.js";
import { execute } from "../../src/embed/run.js";
import { run } from "../../src/index.js";
import { compileEmbedded } from "../../src/service/embedded.js";
import { readCases } from "../support/cases.js";
import { codeOf, inFolder, node } from "../support/process.js";
import { FAILING } from "./failing-programs.js";

const MAPS = "--enable-source-maps";
const HINT = /^ {2}hint: a tool has changed the compiled file.*--enable-source-maps\n/m;

const esbuild = (options) => async (cwd) => {
  const files = { entryPoints: [join(cwd, "out.js")], outfile: join(cwd, "new.js") };
  await build({ ...files, bundle: true, platform: "node", sourcemap: true, ...options });
};

const rewriting = (change) => async (cwd) =>
  writeFileSync(join(cwd, "new.js"), await change(readFileSync(join(cwd, "out.js"), "utf8")));

const terser = (options) =>
  rewriting(
    async (code) =>
      (await minify(code, { ...options, sourceMap: { content: "inline", url: "inline" } })).code,
  );

const MAPPING_TOOLS = {
  esbuild: esbuild({}),
  "esbuild --minify": esbuild({ minify: true }),
  terser: terser({}),
};

/** These keep the old map, which no longer fits. */
const OTHER_TOOLS = {
  prettier: rewriting((code) => format(code, { parser: "babel" })),
  "a filter of empty lines": rewriting((code) => code.replace(/^\n/gm, "")),
  "a filter of comments": rewriting((code) => code.replace(/^ *\/\/ .*\n/gm, "")),
};

function after(tool, source, options, ...runs) {
  return inFolder({ "out.js": codeOf(source, options) }, async (cwd) => {
    await tool(cwd);
    return Promise.all(runs.map((flags) => node([...flags, "new.js"], { cwd })));
  });
}

const [{ source: SOURCE }] = FAILING;
const PLACELESS = "prog.cy: a number is needed, not NOVALUE\n";

test.for(Object.keys(MAPPING_TOOLS))("after %s the place is absent, or right with the map", async (name) => {
  const [plain, mapped] = await after(MAPPING_TOOLS[name], SOURCE, {}, [], [MAPS]);
  expect([plain.status, plain.stdout, plain.stderr.split(HINT)]).toEqual([1, "before\n", [PLACELESS, ""]]);
  const { stderr } = run(SOURCE, { filename: "prog.cy" });
  expect([mapped.status, mapped.stderr.split("\n", 3)]).toEqual([1, stderr.split("\n", 3)]);
});

test.for(Object.keys(OTHER_TOOLS))("after %s the place is absent, also with the old map", async (name) => {
  for (const { status, stderr } of await after(OTHER_TOOLS[name], SOURCE, {}, [], [MAPS]))
    expect([status, stderr.split(HINT)]).toEqual([1, [PLACELESS, ""]]);
});

test("a checkout with Windows line ends keeps the place", async () => {
  const [{ stderr }] = await after(
    rewriting((code) => code.replaceAll("\n", "\r\n")),
    SOURCE,
    {},
    [],
  );
  expect(stderr).toBe(run(SOURCE, { filename: "prog.cy" }).stderr);
});

test.for([...FAILING.slice(1), { ...FAILING[0], interpret: true }])(
  "minified with its map, $lang has its place (interpreted: $interpret)",
  async ({ source, ...options }) => {
    const [{ stderr }] = await after(MAPPING_TOOLS["esbuild --minify"], source, options, [MAPS]);
    expect(stderr.split("\n", 3)).toEqual(
      run(source, { filename: "prog.cy", ...options }).stderr.split("\n", 3),
    );
  },
);

test("a helper that terser has inlined does not move the blame to the caller", async () => {
  const [{ stderr }] = await after(terser({ toplevel: true }), SOURCE, {}, [MAPS]);
  expect(stderr).toBe(PLACELESS);
});

test("a block may have the name of the helper that fails", async () => {
  const source = SOURCE.replaceAll("half", "add");
  const [{ stderr }] = await after(MAPPING_TOOLS["esbuild --minify"], source, {}, [MAPS]);
  expect(stderr).toMatch(/^prog\.cy:2:10: `\+` needs a number/);
});

describe.for(["cy", "fyt", "ispish", "boodew"])("without a place, the failing cases of %s", (lang) => {
  test("still have a whole message", () => {
    const cases = readCases(lang).filter(({ fails, name }) => fails !== undefined && !/recursion/.test(name));
    const messages = cases.flatMap(({ filename, source, args, stdin, files }) => {
      const { code } = compileEmbedded(source, { filename, lang });
      if (code === undefined) return [];
      let stderr = "";
      const output = (stream, bytes) => (stderr += stream === "stderr" ? bytes : "");
      execute(withoutPlaces(code), new MemoryHost({ args, input: stdin, files, output }));
      return /^\S+ (.*)\n.*a tool has changed/m.exec(stderr)?.[1] ?? [];
    });
    expect(messages.length).toBeGreaterThan(3);
    expect(messages.filter((message) => /``|undefined|^ | $| {2}|internal error/.test(message))).toEqual([]);
  });
});

function withoutPlaces(code) {
  return transformSync(code, { minifyWhitespace: true }).code;
}
