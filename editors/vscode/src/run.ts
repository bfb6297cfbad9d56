// "CY: Run File". A task gives the program a terminal for its input, and needs no shell to quote for.
import { basename, dirname } from "node:path";
import * as vscode from "vscode";
import { bundledCommand, programAt } from "./command.js";

async function run(context: vscode.ExtensionContext, uri: unknown): Promise<void> {
  const document = await programAt(uri);
  if (!document) return;
  const saved =
    document.isUntitled || document.isDirty ? await vscode.workspace.save(document.uri) : document.uri;
  if (!saved) return;
  const name = basename(saved.fsPath);
  // Plain `cy` leaves the dialect to the file's own commands.
  const flags = document.languageId === "cy" ? [] : ["--lang", document.languageId];
  const { command, args, env } = bundledCommand(context, "run", ...flags, "--", name);
  const execution = new vscode.ProcessExecution(command, args, { env, cwd: dirname(saved.fsPath) });
  const scope = vscode.workspace.getWorkspaceFolder(saved) ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: "cy2js", file: saved.fsPath }, scope, name, "cy2js", execution, []);
  task.presentationOptions = { echo: false, clear: true, showReuseMessage: false };
  await vscode.tasks.executeTask(task);
}

export function registerRun(context: vscode.ExtensionContext): void {
  context.subscriptions.push(vscode.commands.registerCommand("cy2js.run", (uri) => run(context, uri)));
}
