// "CY: Show JavaScript": the compiled program beside its source, kept up to date as that is typed.
import * as vscode from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { LANGUAGES, programAt } from "./command.js";

const SCHEME = "cy2js";
const PAUSE_MS = 300;

function previewOf({ uri }: vscode.TextDocument): vscode.Uri {
  return vscode.Uri.from({ scheme: SCHEME, path: `${uri.path}.js`, query: uri.toString() });
}

async function show(uri: unknown): Promise<void> {
  const source = await programAt(uri);
  if (!source) return;
  const preview = await vscode.workspace.openTextDocument(previewOf(source));
  const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false };
  await vscode.window.showTextDocument(preview, options);
}

export function registerPreview(context: vscode.ExtensionContext, client: LanguageClient): void {
  const changed = new vscode.EventEmitter<vscode.Uri>();
  const provider: vscode.TextDocumentContentProvider = {
    onDidChange: changed.event,
    async provideTextDocumentContent({ query }, token) {
      const source = await vscode.workspace.openTextDocument(vscode.Uri.parse(query));
      const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(source);
      return client.sendRequest<string | null>("cy2js/javascript", { textDocument }, token);
    },
  };
  let pause: NodeJS.Timeout | undefined;
  context.subscriptions.push(
    changed,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, provider),
    vscode.commands.registerCommand("cy2js.showJavaScript", show),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (!LANGUAGES.includes(document.languageId)) return;
      clearTimeout(pause);
      pause = setTimeout(() => changed.fire(previewOf(document)), PAUSE_MS);
    }),
  );
}
