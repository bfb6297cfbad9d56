import { button, byId, count, element } from "../dom.js";
import type { Project, ProjectFile } from "../project/project.js";

type Input = Pick<Project, "args" | "stdin" | "files">;

const AS_TYPED = { spellcheck: false, autocapitalize: "off" };

/** The arguments, the standard input and the files. */
export class InputPanel {
  private readonly args = byId<HTMLInputElement>("args");
  private readonly stdin = byId<HTMLTextAreaElement>("stdin");
  /** Each row, and how to read it. */
  private readonly files = new Map<HTMLElement, () => ProjectFile>();

  constructor(private readonly onEdit: () => void) {
    byId("input-pane").oninput = onEdit;
    byId("add-file").onclick = (): void => {
      const name = this.addFile({ name: this.unusedName(), text: "" });
      name.select();
      name.parentElement?.scrollIntoView({ block: "nearest" });
      onEdit();
    };
  }

  read(): Input {
    const files = Array.from(this.files.values(), (read) => read());
    return { args: this.args.value, stdin: this.stdin.value, files };
  }

  load({ args, stdin, files }: Input): void {
    this.args.value = args;
    this.stdin.value = stdin;
    this.files.clear();
    byId("files").replaceChildren();
    for (const file of files) this.addFile(file);
  }

  private unusedName(): string {
    const taken = new Set(this.read().files.map(({ name }) => name));
    let name = "data.txt";
    for (let number = 2; taken.has(name); number++) name = `data${number}.txt`;
    return name;
  }

  /** Gives the field of its name. */
  private addFile(file: ProjectFile): HTMLInputElement {
    const name = element("input", { ...AS_TYPED, value: file.name, ariaLabel: "File name" });
    const text = element("textarea", { ...AS_TYPED, rows: 2, ariaLabel: "File content" });
    const remove = button("×", () => this.removeFile(row), "quiet icon");
    remove.ariaLabel = "Remove the file";
    const row = element("div", { className: "file", role: "group", ariaLabel: "File" }, name, remove);
    if ("hex" in file) {
      remove.before(
        element("span", { className: "detail" }, `binary, ${count(file.hex.length / 2, "byte")}`),
      );
      this.files.set(row, () => ({ name: name.value, hex: file.hex }));
    } else {
      text.value = file.text;
      row.append(text);
      this.files.set(row, () => ({ name: name.value, text: text.value }));
    }
    byId("files").append(row);
    return name;
  }

  private removeFile(row: HTMLElement): void {
    this.files.delete(row);
    row.remove();
    byId("add-file").focus();
    this.onEdit();
  }
}
