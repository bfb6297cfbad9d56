import { type Command, commandsOf, type Dialect, findCommands } from "../../../src/service/commands.js";
import { byId, element, prose } from "../dom.js";
import { LANGUAGES } from "../languages.js";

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
    const all = commandsOf(dialect);
    const found = findCommands(this.search.value, dialect);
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
