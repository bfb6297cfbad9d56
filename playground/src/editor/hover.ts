// Hovering over a command gives its help, and lights up each operand in the colour of its name there.
import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Command } from "../../../src/service/commands.js";
import type { Stretch } from "../../../src/service/tokens.js";
import type { Compiler } from "../compiler/compiler.js";
import { element, prose } from "../dom.js";
import { LANGUAGES } from "../languages.js";
import { language, tokenAt } from "./tokens.js";

interface CommandTooltip extends Tooltip {
  operands?: Stretch[];
}

function operandClass(index: number): string {
  return `operand operand-${index % 3}`;
}

function helpCard(spelling: string, { usage, help }: Command, operandCount: number): HTMLElement {
  const forms = usage.split(" | ").map((form) => form.split(" "));
  const lines = forms.map((words) => {
    const isInUse = words.length === operandCount && !words.includes("...");
    const operands = words.flatMap((word, index) => [
      " ",
      element("span", { className: isInUse ? operandClass(index) : "" }, word),
    ]);
    return element("div", { className: "usage" }, element("b", {}, spelling), ...operands);
  });
  return element("div", { className: "help-card" }, ...lines, element("p", {}, ...prose(help)));
}

export function commandHover(compiler: Compiler): Extension {
  const hover = hoverTooltip(
    async ({ state }, position, side): Promise<CommandTooltip | null> => {
      const { dialect } = LANGUAGES[state.facet(language)];
      const token = tokenAt(state, side < 0 ? position - 1 : position);
      if (!dialect || !token?.command) return null;
      const { from, to, command } = token;
      const operands = await compiler.ask("operands", state.doc.toString(), dialect, from);
      const dom = helpCard(command.spelling[dialect], command, operands.length);
      return { pos: from, end: to, above: true, operands, create: () => ({ dom }) };
    },
    { hoverTime: 200, hideOnChange: true },
  );
  const lights = EditorView.outerDecorations.compute([hover.active], (state) => {
    const [tooltip]: readonly CommandTooltip[] = state.field(hover.active);
    const marks = tooltip?.operands?.map(({ from, to }, index) =>
      Decoration.mark({ class: operandClass(index) }).range(from, to),
    );
    return Decoration.set(marks ?? [], true);
  });
  return [hover, lights];
}
