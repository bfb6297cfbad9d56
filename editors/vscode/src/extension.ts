// The extension holds the whole command, and runs it with the Node that is inside VS Code.
import type { ExtensionContext } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { bundledCommand, LANGUAGES } from "./command.js";
import { registerDebug } from "./debug.js";
import { registerPreview } from "./preview.js";
import { registerRun } from "./run.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const { command, args, env } = bundledCommand(context, "lsp");
  const server = { command, args, options: { env: { ...process.env, ...env } } };
  client = new LanguageClient("cy2js", "CY", server, { documentSelector: LANGUAGES });
  registerRun(context);
  registerDebug(context);
  registerPreview(context, client);
  await client.start();
}

export function deactivate(): Promise<void> | undefined {
  return client?.stop();
}
