// Speaks the protocol to the built command. In a test's text, ‸ is the caret, and «these» mark ranges.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, ENV } from "../support/process.js";

class File {
  /** Each notification of diagnostics so far. */
  published = [];

  constructor(client, uri, languageId, marked) {
    this.client = client;
    this.document = TextDocument.create(uri, languageId, 1, marked.replace("‸", ""));
    this.position = this.document.positionAt(marked.indexOf("‸"));
  }

  ask(method, params = {}, ...token) {
    const about = { textDocument: { uri: this.document.uri }, position: this.position };
    return this.client.connection.sendRequest(`textDocument/${method}`, { ...about, ...params }, ...token);
  }

  /** Puts `text` in place of what is between two offsets. */
  change(from, to, text) {
    const { document } = this;
    const contentChanges = [
      { range: { start: document.positionAt(from), end: document.positionAt(to) }, text },
    ];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    this.client.notify("didChange", { textDocument, contentChanges });
  }

  /** Waits for diagnostics of the present text that pass the test. */
  async diagnostics(test = () => true) {
    for (;;) {
      const found = this.published.find(
        ({ version, diagnostics }) => version === this.document.version && test(diagnostics),
      );
      if (found) return found.diagnostics;
      await new Promise((resolve) => {
        this.wake = resolve;
      });
    }
  }

  textOf(range) {
    return this.document.getText(range);
  }

  edited(edits) {
    return TextDocument.applyEdits(this.document, edits);
  }

  marked(places) {
    return this.edited(places.map(({ range }) => ({ range, newText: `«${this.textOf(range)}»` })));
  }
}

export class Client {
  files = new Map();
  /** What the server has logged, or written to standard error. */
  complaints = [];

  constructor(args = ["--stdio"], options = {}) {
    this.process = spawn(process.execPath, [CLI, "lsp", ...args], { env: ENV, ...options });
    this.process.stderr.on("data", (text) => this.complaints.push(`${text}`));
    this.connection = lsp.createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification("window/logMessage", ({ message }) => this.complaints.push(message));
    this.connection.onNotification("textDocument/publishDiagnostics", (params) => {
      const file = this.files.get(params.uri);
      file.published.push(params);
      file.wake?.();
    });
    this.connection.listen();
    this.started = this.connection.sendRequest("initialize", {
      processId: null,
      rootUri: null,
      capabilities: {},
    });
  }

  notify(method, params) {
    return this.connection.sendNotification(`textDocument/${method}`, params);
  }

  open(marked, { uri = `file:///project/${this.files.size}.cy`, languageId = "cy" } = {}) {
    const file = new File(this, uri, languageId, marked);
    this.files.set(uri, file);
    this.notify("didOpen", { textDocument: { uri, languageId, version: 1, text: file.document.getText() } });
    return file;
  }

  /** Gives the exit code. */
  async stop() {
    await this.connection.sendRequest("shutdown");
    const exit = once(this.process, "exit");
    await this.connection.sendNotification("exit");
    const [code] = await exit;
    this.connection.dispose();
    return code;
  }
}
