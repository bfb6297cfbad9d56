// `cy2js lsp`: the protocol, over standard streams. The work is done in lanes, on other threads.
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Answers } from "./answers.js";
import { Checker } from "./checker.js";
import type { Params } from "./lane.js";
import { Lanes, type Need } from "./lanes.js";
import { LEGEND } from "./semantic-tokens.js";

const CAPABILITIES: lsp.ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: { codeActionKinds: ["quickfix"] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: [" "] },
  completionProvider: { triggerCharacters: ["."] },
  documentHighlightProvider: true,
  selectionRangeProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  semanticTokensProvider: { legend: LEGEND, full: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  documentFormattingProvider: true,
};

interface AboutDocument {
  textDocument: lsp.TextDocumentIdentifier;
}

function overlap(a: lsp.Range, b: lsp.Range): boolean {
  const isBefore = (x: lsp.Position, y: lsp.Position): boolean =>
    (x.line - y.line || x.character - y.character) < 0;
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}

/** Serves until the client says to exit or goes away, either of which ends the process. */
export function serve(version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout);
  const documents = new lsp.TextDocuments(TextDocument);
  const checkers = new Map<string, Checker>();
  const lanes = new Lanes();

  /** A document that is not open has no answers. */
  const answering =
    <Name extends keyof Answers>(name: Name, need: Need) =>
    async (params: Params<Name> & AboutDocument, token: lsp.CancellationToken) => {
      const document = documents.get(params.textDocument.uri);
      if (!document) return null;
      const work = new AbortController();
      const cancel = (): void =>
        work.abort(new lsp.ResponseError(lsp.LSPErrorCodes.RequestCancelled, "cancelled"));
      if (token.isCancellationRequested) cancel();
      token.onCancellationRequested(cancel);
      return lanes.ask(name, need, document, params, work.signal);
    };

  /** Edits for an older text would damage the present one. */
  async function whileUnchanged<T>({ textDocument: { uri } }: AboutDocument, answer: Promise<T>): Promise<T> {
    const version = documents.get(uri)?.version;
    const result = await answer;
    if (documents.get(uri)?.version === version) return result;
    throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "the document has changed");
  }

  async function renaming(params: Params<"rename"> & AboutDocument, token: lsp.CancellationToken) {
    const answer = await whileUnchanged(params, answering("rename", "flow")(params, token));
    if (answer && "refusal" in answer)
      throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, answer.refusal);
    return answer;
  }

  connection.onInitialize(() => ({ capabilities: CAPABILITIES, serverInfo: { name: "cy2js", version } }));

  documents.onDidChangeContent(({ document }) => {
    const checker = checkers.get(document.uri) ?? new Checker(connection, lanes);
    checkers.set(document.uri, checker);
    checker.check(document);
  });
  documents.onDidSave(({ document: saved }) => {
    // Another file may include it.
    const others = documents.all().filter((other) => other !== saved && /%in/.test(other.getText()));
    for (const other of others) checkers.get(other.uri)?.check(other);
  });
  documents.onDidClose(({ document: { uri } }) => {
    checkers.get(uri)?.stop();
    checkers.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onCodeAction(async ({ textDocument: { uri }, range, context }) => {
    const document = documents.get(uri);
    if (!document || (context?.only && !context.only.includes("quickfix"))) return [];
    const findings = (await checkers.get(uri)?.findings(document)) ?? [];
    return findings.flatMap(({ diagnostic, fix }): lsp.CodeAction[] => {
      if (!fix || !overlap(diagnostic.range, range)) return [];
      const edit = { changes: { [uri]: fix.edits } };
      return [{ title: fix.title, kind: "quickfix", isPreferred: true, diagnostics: [diagnostic], edit }];
    });
  });

  connection.onHover(answering("hover", "best"));
  connection.onSignatureHelp(answering("signatureHelp", "best"));
  connection.onCompletion(answering("completion", "best"));
  connection.onDocumentHighlight(answering("highlights", "best"));
  connection.onSelectionRanges(answering("selectionRanges", "best"));
  connection.onDefinition(answering("definition", "best"));
  connection.onReferences(answering("references", "flow"));
  connection.languages.semanticTokens.on(
    async (params, token) => (await answering("semanticTokens", "best")(params, token)) ?? { data: [] },
  );
  connection.onDocumentSymbol(answering("symbols", "syntax"));
  connection.onFoldingRanges(answering("folds", "syntax"));
  connection.onDocumentFormatting((params, token) =>
    whileUnchanged(params, answering("formatting", "syntax")(params, token)),
  );
  connection.onPrepareRename(async (params, token) => (await renaming(params, token))?.at);
  connection.onRenameRequest(async (params, token) => {
    const edits = (await renaming(params, token))?.ranges.map((range) => ({
      range,
      newText: params.newName,
    }));
    return edits && { changes: { [params.textDocument.uri]: edits } };
  });
  connection.onRequest("cy2js/javascript", answering("javascript", "flow"));

  documents.listen(connection);
  connection.listen();
}
