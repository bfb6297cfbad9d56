// Keeps the diagnostics of one open document up to date: its syntax errors at once, and then all of them.
import type * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Finding } from "./findings.js";
import { isLarge, type Lanes } from "./lanes.js";

const WARNING: lsp.DiagnosticSeverity = 2;

/** The warnings of an older text, moved along with it, but for those that the change has touched. */
function carryOver(findings: Finding[], before: TextDocument, after: TextDocument): Finding[] {
  const [old, fresh] = [before.getText(), after.getText()];
  const shortest = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === fresh[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return findings.flatMap(({ diagnostic }) => {
    const [start, end] = [before.offsetAt(diagnostic.range.start), before.offsetAt(diagnostic.range.end)];
    if (diagnostic.severity !== WARNING || (end >= head && start <= old.length - tail)) return [];
    const shift = end < head ? 0 : fresh.length - old.length;
    const range = { start: after.positionAt(start + shift), end: after.positionAt(end + shift) };
    return [{ diagnostic: { ...diagnostic, range, relatedInformation: undefined } }];
  });
}

export class Checker {
  private work = new AbortController();
  private done: Promise<void> = Promise.resolve();
  private shown: { document: TextDocument; findings: Finding[] } | undefined;

  constructor(
    private readonly connection: lsp.Connection,
    private readonly lanes: Lanes,
  ) {}

  /** Drops whatever is still being done for an older text. */
  check(live: TextDocument): void {
    this.stop();
    this.work = new AbortController();
    const { signal } = this.work;
    const document = TextDocument.create(live.uri, live.languageId, live.version, live.getText());
    this.done = this.run(document, signal).catch((error) => {
      if (!signal.aborted) this.connection.console.error(`cannot check ${live.uri}: ${error.message}`);
    });
  }

  stop(): void {
    this.work.abort();
  }

  /** Those of the present text. A large file's are given as far as they are known. */
  async findings(live: TextDocument): Promise<Finding[]> {
    if (!isLarge(live)) await this.done;
    return this.shown?.document.version === live.version ? this.shown.findings : [];
  }

  private async run(document: TextDocument, signal: AbortSignal): Promise<void> {
    const { lanes } = this;
    const errors = await lanes.ask("syntaxErrors", "syntax", document, undefined, signal);
    const { findings = [], document: before = document } = this.shown ?? {};
    // The warnings stay meanwhile, or they would blink at each key.
    if (errors.length > 0 || findings.some(({ isSyntaxError }) => isSyntaxError)) {
      this.show(document, [...errors, ...carryOver(findings, before, document)]);
    }
    const all = await lanes.ask("diagnostics", "flow", document, undefined, signal);
    this.show(document, all);
    if (isLarge(document)) await lanes.ask("prepare", "flow", document, undefined, signal);
  }

  private show(document: TextDocument, findings: Finding[]): void {
    this.shown = { document, findings };
    const { uri, version } = document;
    void this.connection.sendDiagnostics({
      uri,
      version,
      diagnostics: findings.map(({ diagnostic }) => diagnostic),
    });
  }
}
