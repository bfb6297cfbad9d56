// Debugging through `cy2js dap`. This fills in what a launch configuration leaves out, so F5 needs none.
import { readFile } from "node:fs/promises";
import { basename, dirname, relative, resolve } from "node:path";
import * as vscode from "vscode";
import { isSymbol } from "../../../runtime/cy/words.js";
import { hasShebang, scan } from "../../../src/parse/scan.js";
import { bundledCommand, LANGUAGES, programAt } from "./command.js";

const TYPE = "cy2js";

/** A terminal does no harm, and a missing one does, so a mention is enough. fyt may include a file that reads. */
const READS_INPUT = { cy: /_<|\/dev\/stdin/, fyt: /\bget\b|%in/ };

async function configurationFor(uri: unknown): Promise<vscode.DebugConfiguration | undefined> {
  const document = await programAt(uri);
  const saved = document?.isUntitled ? await vscode.workspace.save(document.uri) : document?.uri;
  return saved && { type: TYPE, request: "launch", name: basename(saved.fsPath), program: saved.fsPath };
}

/** The language mode that the user has chosen. Plain `cy` leaves the dialect to the file's own commands. */
function modeOf(path: string): string | undefined {
  const mode = vscode.workspace.textDocuments.find(({ uri }) => uri.fsPath === path)?.languageId;
  return mode && mode !== "cy" && LANGUAGES.includes(mode) ? mode : undefined;
}

async function withDefaults(
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration> {
  // The adapter says what is wrong with such a configuration, and with a file that cannot be read.
  if (typeof given.program !== "string" || given.program === "") return given;
  const root = folder?.uri.fsPath ?? ".";
  const path = resolve(root, given.program);
  const cwd = resolve(root, given.cwd ?? dirname(path));
  const lang = given.lang ?? modeOf(path);
  const source = await readFile(path, "utf8").catch(() => "");
  const reads = READS_INPUT[(lang ? lang === "fyt" : path.endsWith(".fyt")) ? "fyt" : "cy"].test(source);
  const console = given.console ?? (reads ? "integratedTerminal" : "internalConsole");
  const internalConsoleOptions = console === "internalConsole" ? "openOnSessionStart" : "neverOpen";
  return { internalConsoleOptions, ...given, program: relative(cwd, path), cwd, lang, console };
}

/** What a hover evaluates: the selection, a whole symbol, or the symbol in a hole of a format. */
function expressionAt(document: vscode.TextDocument, position: vscode.Position): vscode.Range | undefined {
  const editor = vscode.window.activeTextEditor;
  if (editor?.document === document && !editor.selection.isEmpty && editor.selection.contains(position))
    return editor.selection;
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  for (const { kind, start, end } of scan(text, hasShebang(text))) {
    if (end < offset) continue;
    if (start > offset || (kind !== "word" && kind !== "string")) break;
    const range = document.getWordRangeAtPosition(
      position,
      kind === "word" ? /[^\s"'#]+/ : /(?<=\\\()[\w.]+/,
    );
    const word = range ? document.getText(range) : "";
    return isSymbol(word) || word === "_" || word === "__" ? range : undefined;
  }
  return undefined;
}

export function registerDebug(context: vscode.ExtensionContext): void {
  const { command, args, env } = bundledCommand(context, "dap");
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor: () => new vscode.DebugAdapterExecutable(command, args, { env }),
    }),
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      // With no launch.json the configuration is empty, but for `noDebug`.
      async resolveDebugConfiguration(_folder, given) {
        if (given.request) return given;
        const made = await configurationFor(undefined);
        return made && { ...given, ...made };
      },
      resolveDebugConfigurationWithSubstitutedVariables: withDefaults,
    }),
    vscode.languages.registerEvaluatableExpressionProvider(["cy", "cy-classic"], {
      provideEvaluatableExpression(document, position) {
        const range = expressionAt(document, position);
        return range && new vscode.EvaluatableExpression(range);
      },
    }),
    vscode.commands.registerCommand("cy2js.debug", async (uri) => {
      const configuration = await configurationFor(uri);
      if (configuration) await vscode.debug.startDebugging(undefined, configuration);
    }),
  );
}
