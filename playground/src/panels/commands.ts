import { type Command, type Dialect, SPELLINGS } from "../../../src/commands/commands.js";
import { byId, element, prose } from "../dom.js";
import { LANGUAGES } from "../languages.js";

/** Punctuation is looked for in the spellings, and words in what is said about them. */
function matches(command: Command, dialect: Dialect, term: string): boolean {
  if (!/[a-z\d]/.test(term)) return command.spelling[dialect].includes(term);
  const { name, group, usage, help } = command;
  return `${name} ${group} ${usage} ${help}`.toLowerCase().includes(term);
}

function row({ spelling, usage, help }: Command, dialect: Dialect): HTMLElement {
  const operands = element("div", { className: "usage" }, usage);
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, element("code", {}, spelling[dialect])),
    element("td", {}, operands, ...prose(help)),
  );
}

/** The searchable table of commands. */
export class CommandsPanel {
  private readonly search = byId<HTMLInputElement>("commands-search");
  private dialect: Dialect = "cy";

  constructor() {
    this.search.oninput = (): void => this.show(this.dialect);
  }

  show(dialect: Dialect): void {
    this.dialect = dialect;
    const terms = this.search.value.toLowerCase().match(/\S+/g) ?? [];
    const all = [...SPELLINGS[dialect].values()];
    const found = all.filter((command) => terms.every((term) => matches(command, dialect, term)));
    const groups = Array.from(new Set(found.map(({ group }) => group)), (title) =>
      element(
        "tbody",
        {},
        element("tr", {}, element("th", { scope: "rowgroup", colSpan: 2 }, title)),
        ...found.filter(({ group }) => group === title).map((command) => row(command, dialect)),
      ),
    );
    const nothing = element("caption", { className: "remark" }, "No command matches.");
    byId("commands-table").replaceChildren(...(found.length > 0 ? groups : [nothing]));
    byId("commands-count").textContent = `${found.length} of ${all.length} in ${LANGUAGES[dialect].title}`;
  }
}
