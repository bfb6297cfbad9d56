// Which operand of which command the caret is in.
import { operandKinds } from "../../commands/commands.js";
import { describeKinds, NONE } from "../../commands/kinds.js";
import { isCommand } from "../../parse/ast.js";
import { lineOf } from "../../source/file.js";
import { caretAt, type Slot } from "./caret.js";
import { formsOf, listKeys, readBy } from "./describe.js";
import type { CyFile } from "./file.js";

export interface Form {
  label: string;
  /** Where each stands in the label. */
  operands: { start: number; end: number; help?: string }[];
}

export interface SignatureHelp {
  forms: Form[];
  /** In Markdown. */
  help: string;
  form: number;
  operand: number;
}

function operandIndex({ node, index }: Slot): number {
  if (isCommand(node, "list")) return 0;
  if (isCommand(node, "map")) return index % 2;
  return isCommand(node, "eval") ? Math.min(index, 1) : index;
}

export function signatureAt(file: CyFile, offset: number): SignatureHelp | undefined {
  const { block, slots } = caretAt(file, offset);
  const slot = slots.at(-1);
  // Between the statements of a long block, what that block is an operand of is of no help.
  const isBetween = slot && slot.node.token.start < block.start;
  if (!slot || (isBetween && lineOf(block) !== file.source.position(offset).line)) return undefined;

  const { node } = slot;
  const { command } = node.token;
  const labels = formsOf(command, file.tree.dialect);
  const forms = labels.map((label, form) => {
    const words = [...label.matchAll(isCommand(node, "eval") ? / (\S+)/g : / ([A-Z]+)/g)];
    const operands = words.map(({ index, 1: word }, operand) => {
      const kinds =
        labels.length > 1 ? command.signatures[form].operands[operand] : operandKinds(command, operand);
      const isTelling =
        kinds !== 0 && !(kinds & NONE) && word !== describeKinds(kinds).slice(2).toUpperCase();
      return {
        start: index + 1,
        end: index + 1 + word.length,
        help: isTelling ? `${word} is ${describeKinds(kinds)}.` : undefined,
      };
    });
    return { label, operands };
  });

  const call = isCommand(node, "map") && slots.at(-2)?.node.operands[1] === node ? slots.at(-2)?.node : node;
  const inputs =
    call && isCommand(call, "call") ? readBy(file.names, file.names.blocksOf(call.operands[0])) : [];
  const help = inputs.length > 0 ? `${command.help}\n\nThe block reads ${listKeys(inputs)}.` : command.help;
  const form = forms.length > 1 && node.operands.length === 1 ? 1 : 0;
  return { forms, help, form, operand: operandIndex(slot) };
}
