import { type ExtensionContext, type TextDocument, Uri, window, workspace } from "vscode";

export const LANGUAGES = ["cy", "cy-classic", "fyt", "ispish", "boodew"];

export interface Invocation {
  command: string;
  args: string[];
  env: Record<string, string>;
}

/** How to start `cy2js ARGS`. */
export function bundledCommand(context: ExtensionContext, ...args: string[]): Invocation {
  const cli = context.asAbsolutePath("dist/cli.js");
  return { command: process.execPath, args: [cli, ...args], env: { ELECTRON_RUN_AS_NODE: "1" } };
}

/** The program that a command is meant for. A button gives its `uri`, and the palette gives none. */
export async function programAt(uri: unknown): Promise<TextDocument | undefined> {
  const document =
    uri instanceof Uri ? await workspace.openTextDocument(uri) : window.activeTextEditor?.document;
  if (document && LANGUAGES.includes(document.languageId)) return document;
  void window.showErrorMessage("Open a file in CY, fyt, ispish or Boodew first.");
  return undefined;
}
