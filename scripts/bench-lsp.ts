// Times the language server as an editor sees it: from a key to the diagnostics, or to an answer.
import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import * as lsp from "vscode-languageserver/node";
import { check } from "../src/index.js";
import { CY2JS } from "./bench/race.js";

/** An argument gives another number of runs. As many go before, to warm up. */
const RUNS = Number(process.argv[2] ?? 20);

/** The CY benchmarks, each as a block that is called, until there are enough lines. An eval costs more rounds. */
function program(lines: number, withEval = false): string {
  const sources = ["bench/field", "bench/cy"]
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => name.endsWith(".cy"))
        .map((name) => readFileSync(`${folder}/${name}`, "utf8")),
    )
    .filter((source) => withEval || !/\s`\s/.test(source));
  let text = "";
  for (let at = 0; text.split("\n").length <= lines; at++) {
    text += `= part${at} {\n${sources[at % sources.length]}}\n: part${at} [ Args Args ]\n`;
  }
  return text;
}

const server = spawn(CY2JS[0], [CY2JS[1], "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
const connection = lsp.createMessageConnection(server.stdout, server.stdin);
const listeners = new Map<string, (version: number | undefined) => void>();
connection.onNotification(
  "textDocument/publishDiagnostics",
  ({ uri, version }: lsp.PublishDiagnosticsParams) => listeners.get(uri)?.(version),
);
connection.listen();
await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });

class File {
  private version = 0;

  constructor(
    private readonly uri: string,
    readonly text: string,
  ) {
    const textDocument = { uri, languageId: "cy", version: 0, text: `\n${text}` };
    void connection.sendNotification("textDocument/didOpen", { textDocument });
  }

  /** Gives the first line a text that it has never had, and waits for so many rounds of diagnostics. */
  type(line: string, rounds = 1): Promise<void> {
    const version = ++this.version;
    const range = lsp.Range.create(0, 0, 1, 0);
    const contentChanges = [{ range, text: `= typed ${version} ${line}\n` }];
    void connection.sendNotification("textDocument/didChange", {
      textDocument: { uri: this.uri, version },
      contentChanges,
    });
    let left = rounds;
    return new Promise((resolve) =>
      listeners.set(this.uri, (shown) => shown === version && --left === 0 && resolve()),
    );
  }

  hover(): Promise<unknown> {
    const params = { textDocument: { uri: this.uri }, position: { line: 0, character: 3 } };
    return connection.sendRequest("textDocument/hover", params);
  }
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function report(
  what: string,
  measure: () => Promise<number>,
  warmUp = RUNS,
  runs = RUNS,
): Promise<void> {
  const all: number[] = [];
  for (let run = 0; run < warmUp + runs; run++) all.push(await measure());
  const times = all.slice(warmUp).sort((a, b) => a - b);
  const [median, worst] = [times[runs >> 1], times[runs - 1]].map((time) => time.toFixed(0).padStart(6));
  console.log(`${what.padEnd(62)}${median}${worst}`);
}

const small = new File("file:///small.cy", program(1000));
const largeText = program(10_000);
const lineCount = (text: string): number => text.split("\n").length;
console.log(
  `${`In ms, on ${lineCount(small.text)} lines; the large file has ${lineCount(largeText)}`.padEnd(62)}median worst`,
);

await report("the library's check, with no server", () => timed(() => check(small.text)));
await report("all diagnostics", () => timed(() => small.type("")));
const evaluating = new File("file:///eval.cy", program(1000, true));
await report("all diagnostics, with evals in the file", () => timed(() => evaluating.type("")));
await report("a hover, asked with a key", async () => {
  const checked = small.type("");
  const time = await timed(() => small.hover());
  await checked;
  return time;
});
await report("a syntax error", async () => {
  const time = await timed(() => small.type("}"));
  // The next key comes once the server is idle.
  await small.type("", 2);
  return time;
});

const large = new File("file:///large.cy", largeText);
await report("all diagnostics of the large file", () => timed(() => large.type("")), 1, 3);
const meanwhile = (work: () => Promise<unknown>) => async (): Promise<number> => {
  const checked = large.type("");
  const time = await timed(work);
  await checked;
  return time;
};
await report(
  "while that is analysed: all diagnostics of the small file",
  meanwhile(() => small.type("")),
  1,
  3,
);
await report(
  "while that is analysed: a hover in the small file",
  meanwhile(() => small.hover()),
  1,
  3,
);
await report(
  "while that is analysed: a hover in the large file",
  meanwhile(() => large.hover()),
  1,
  3,
);

connection.dispose();
server.stdin.end();
