// Checks that compiled programs and modules do the same on this Node, Node 20, the newest Node, Bun and Deno.
// It installs those from npm into a temporary folder, or into the folder that is given, to keep them.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type CompileOptions, compile } from "../src/index.js";

interface Engine {
  name: string;
  package: string;
  command: string;
  flags: string[];
}

const ENGINES: Engine[] = [
  { name: "node-20", package: "node@20.16", command: "node", flags: [] },
  { name: "node-latest", package: "node@latest", command: "node", flags: [] },
  { name: "bun", package: "bun", command: "bun", flags: [] },
  { name: "deno", package: "deno", command: "deno", flags: ["run", "--allow-all"] },
];

interface Check extends CompileOptions {
  name: string;
  source: string;
  /** JavaScript that has the source, compiled as a module, at hand as `lib`. */
  caller?: string;
  args?: string[];
  input?: string;
  /** What follows the program in a line of shell. */
  tail?: string;
  /** How much of a report is compared, where its count of calls depends on the engine. */
  reportPattern?: RegExp;
  /** The engines that are known to differ, as docs/limits.md says. */
  except?: string[];
}

const COUNT_DOWN = "= f {: ? == n 0 {: 0 } {: + 1 : f [ f f n - n 1 ] } }\n;; : f [ f f n %~ Args.1 ]";
const NESTED_ERROR = `= inner { ; "kept"\n  ;; / 1 n }\n= outer { : inner [ n - n 1 ] ; "unreached" }\n;; : outer [ inner inner n $ Args ]`;
const FIRST_LINE = /^[^:]*:\d+|: .*/g;

const CHECKS: Check[] = [
  { name: "arguments", source: ";; (> Args 1", args: ["a b", "é", "--flag", ""] },
  { name: "bytes", source: '~ { = line << _< "ln" :- line ; line }', input: "\0\xff\r\n".repeat(99_999) },
  {
    name: "files",
    source: '>> ~> "f" "l" -2 >> ->> "f" "ln" "x" = f <~ "f" ;; << f "l" ; << f "ln" ;; <~ "none"',
  },
  { name: "64 bits", source: '= n * * $ Args 4294967297 4294967297 ; %% "\\(n) \\(n:%#lx)"' },
  { name: "an error in calls", source: NESTED_ERROR },
  { name: "an error, unoptimised", source: NESTED_ERROR, optimize: false },
  { name: "an error in a tail call", source: NESTED_ERROR.replace(";; / 1 n", ":= / 1 n"), except: ["bun"] },
  { name: "an error, interpreted", source: NESTED_ERROR, interpret: true },
  { name: "a wrong kind", source: '~ ( 1 "a" ) {\n  ;; * 2 + 1 _ }' },
  { name: "a string too long", source: '= n 1\n; %% "\\(n:%9999999999d)"' },
  { name: "a reader that leaves", source: '~ { ; "y" }', tail: "| head -1" },
  { name: "a full disk", source: '; "y"', tail: existsSync("/dev/full") ? "> /dev/full" : "" },
  { name: "recursion 10,000 deep", source: COUNT_DOWN, args: ["10000"] },
  {
    name: "recursion 1,000,000 deep",
    source: `; "once" ${COUNT_DOWN}`,
    args: ["1000000"],
    except: ["bun", "deno"],
  },
  {
    name: "recursion after input",
    source: `; << _< "ln" ${COUNT_DOWN} ;; / 1 0`,
    args: ["12000"],
    input: "x",
  },
  { name: "endless recursion", source: COUNT_DOWN, args: ["-1"], reportPattern: FIRST_LINE },
  {
    name: "a module",
    source: `; "é" = input _< = open {: <~ path } = line {: << from "ln" } = save { >> ~> path "str" text }
      = same {: v } = show { : f [] ;; / 1 n ; "done" }`,
    caller: `lib.save({ path: "é.txt", text: "saved" });
      console.log(lib.line({ from: lib.open({ path: "é.txt" }) }), lib.line({ from: lib.input }));
      console.log(JSON.stringify(lib.same({ v: [JSON.parse('{"__proto__":"é"}'), new Uint8Array([255])] })));
      try { lib.show({ f: () => console.log("f"), n: 0 }); } catch (e) { console.log(\`\${e} \${e.line}:\${e.column}\`); }`,
    input: "typed\n",
  },
  ...[
    "hanoi.cy",
    "objects.cy",
    "classic.cy",
    "fyt/shapes.fyt",
    "ispish/blocks.isp",
    "boodew/control.bdw",
  ].map((name) => ({
    name,
    filename: name,
    source: readFileSync(join("examples", name), "utf8"),
    args: ["3"],
  })),
];

function install(folder: string, engine: Engine): string[] {
  const cwd = join(folder, engine.name);
  const command = join(cwd, "node_modules/.bin", engine.command);
  if (!existsSync(command)) {
    mkdirSync(cwd, { recursive: true });
    writeFileSync(join(cwd, "package.json"), "{}");
    execFileSync("npm", ["install", "--silent", engine.package], { cwd, stdio: "inherit" });
  }
  console.log(`${engine.name}: ${execFileSync(command, ["--version"]).toString().split("\n")[0]}`);
  return [command, ...engine.flags];
}

function outcome(
  cwd: string,
  command: string[],
  { caller, args = [], input = "", tail = "", reportPattern }: Check,
): string {
  const line = `{ "$@"; echo "exit $?" >&2; } ${tail}`;
  const { stdout, stderr } = spawnSync(
    "sh",
    ["-c", line, "sh", ...command, caller ? "caller.mjs" : "out.js", ...args],
    {
      cwd,
      env: { PATH: process.env.PATH, HOME: cwd, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
      input: Buffer.from(input, "latin1"),
      encoding: "latin1",
      timeout: 120_000,
    },
  );
  const report = reportPattern ? [stderr.match(reportPattern)?.slice(0, 2), stderr.slice(-7)] : stderr;
  return JSON.stringify({ report, stdout });
}

function countDifferences(folder: string): number {
  const commands = ENGINES.map((engine) => install(folder, engine));
  let differences = 0;
  for (const check of CHECKS) {
    const { source, caller } = check;
    const { code, diagnostics } = compile(source, { filename: "prog.cy", module: Boolean(caller), ...check });
    if (code === undefined) throw new Error(`${check.name}: ${diagnostics[0].message}`);
    writeFileSync(join(folder, caller ? "lib.mjs" : "out.js"), code);
    if (caller) writeFileSync(join(folder, "caller.mjs"), `import * as lib from "./lib.mjs";\n${caller}`);
    const expected = outcome(folder, [process.execPath], check);
    const faults = ENGINES.flatMap(({ name }, index) => {
      if (check.except?.includes(name)) return [];
      const found = outcome(folder, commands[index], check);
      return found === expected ? [] : `\n  ${name} gives ${found.slice(0, 400)}`;
    });
    const details = faults.length > 0 ? `\n  expected ${expected.slice(0, 400)}${faults.join("")}` : "";
    const skipped = check.except ? ` (not on ${check.except.join(" or ")})` : "";
    console.log(`${details ? "FAIL" : "ok  "} ${check.name}${skipped}${details}`);
    differences += faults.length;
  }
  return differences;
}

const [kept] = process.argv.slice(2);
const folder = kept ? resolve(kept) : mkdtempSync(join(tmpdir(), "cy2js-engines-"));
try {
  process.exitCode = countDifferences(folder) > 0 ? 1 : 0;
} finally {
  if (!kept) rmSync(folder, { recursive: true, force: true });
}
