// The four plugins, each in its real bundler. That is too slow for `npm test`, so it runs with the browser's tests.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { NUMBERS } from "../modules/support.js";
import { inFolder, node } from "../support/process.js";

const pluginFor = async (name) => (await import(`../../src/plugins/${name}.ts`)).default();

const placed = ({ message, loc }) => `${loc?.file}:${loc?.line}:${loc?.column + 1}: ${message}`;

/** Each bundles app.js into out/app.mjs with a map, and gives its warnings and errors as text. */
const BUNDLERS = {
  async vite(root, minify) {
    const { build } = await import("vite");
    const warnings = [];
    const lib = { entry: "app.js", formats: ["es"], fileName: () => "app.mjs" };
    const rolldownOptions = { onwarn: (warning) => warnings.push(placed(warning)), output: { minify } };
    const options = { outDir: "out", lib, minify, sourcemap: true, rolldownOptions };
    const errors = await build({
      root,
      configFile: false,
      logLevel: "silent",
      plugins: [await pluginFor("vite")],
      build: options,
    }).then(
      () => [],
      (failure) => failure.errors.map(placed),
    );
    return { warnings, errors };
  },

  async rollup(root, minify) {
    const [{ rollup }, { transform }] = [await import("rollup"), await import("esbuild")];
    const warnings = [];
    const minifier = {
      name: "minify",
      renderChunk: (code) => transform(code, { minify, format: "esm", sourcemap: true }),
    };
    try {
      const plugins = [await pluginFor("rollup"), minify && minifier];
      const bundle = await rollup({
        input: join(root, "app.js"),
        plugins,
        onwarn: (warning) => warnings.push(placed(warning)),
      });
      await bundle.write({ file: join(root, "out/app.mjs"), sourcemap: true });
      return { warnings, errors: [] };
    } catch (error) {
      return { warnings, errors: [placed(error)] };
    }
  },

  async esbuild(root, minify) {
    const { build } = await import("esbuild");
    const options = {
      entryPoints: ["app.js"],
      outfile: "out/app.mjs",
      bundle: true,
      format: "esm",
      sourcemap: true,
    };
    const result = await build({
      ...options,
      absWorkingDir: root,
      minify,
      logLevel: "silent",
      plugins: [await pluginFor("esbuild")],
    }).catch((failure) => failure);
    const texts = (messages) =>
      messages.map(({ text, location }) => placed({ message: text, loc: location }));
    return { warnings: texts(result.warnings), errors: texts(result.errors) };
  },

  async webpack(root, minify) {
    const { default: webpack } = await import("webpack");
    const options = {
      context: root,
      entry: "./app.js",
      mode: minify ? "production" : "development",
      devtool: "source-map",
      output: { path: join(root, "out"), filename: "app.mjs" },
      plugins: [await pluginFor("webpack")],
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(options, (error, result) => (error ? reject(error) : resolve(result))),
    );
    const texts = (messages) => messages.map(({ message }) => message);
    return { warnings: texts(stats.compilation.warnings), errors: texts(stats.compilation.errors) };
  },
};

const FILES = {
  "numbers.cy": NUMBERS,
  // In UTF-16, and with a mistake that is sure.
  "src/odd.cy": Buffer.from('\ufeff= half {\n  := / 1 n\n}\n= odd {: + 1 "é" }\n; "é"\n', "utf16le"),
  "app.js": `import { gcd, keep } from "./numbers.cy";
import { half } from "./src/odd.cy";
console.log(gcd({ a: 36, b: 12 }), keep({ items: [1, 2, 3], test: ({ item }) => item > 1 }));
try { half({ n: 0 }); } catch (error) { console.log(error.name, error.line, error.column, error.stack); }`,
};

describe.for(Object.entries(BUNDLERS))("%s", ([, bundle]) => {
  test.for([false, true])(
    "makes a bundle that works and leads to the source; minified: %s",
    async (minify) => {
      await inFolder(FILES, async (cwd) => {
        expect(await bundle(cwd, minify)).toEqual({
          errors: [],
          warnings: [expect.stringMatching(/odd\.cy:4:14: .*needs a/)],
        });
        const { stdout, stderr } = await node(["--enable-source-maps", "out/app.mjs"], { cwd });
        expect(stderr).toBe("");
        expect(stdout).toMatch(
          /^é\n12 \[ 2, 3 \]\nCyError (2 10|undefined undefined) .*division by zero.*src\/odd\.cy:2:6/s,
        );
        if (minify)
          expect(readFileSync(join(cwd, "out/app.mjs"), "utf8")).not.toContain("greatest common divisor");
      });
    },
  );

  test("reports an error with its place", async () => {
    const { errors } = await inFolder(
      { "bad.cy": "= a 1\n= l ( 1)", "app.js": 'import { a } from "./bad.cy"; console.log(a);' },
      (cwd) => bundle(cwd, false),
    );
    expect(errors).toEqual([expect.stringMatching(/bad\.cy:2:7: /)]);
  });
});

test("the example's own test passes in vitest", async () => {
  const { status, stdout } = await node(["node_modules/vitest/vitest.mjs", "run", "--root", "examples/web"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("3 passed")]);
});
