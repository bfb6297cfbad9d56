// Works out what was most likely meant where an operand is of the wrong kind.
import { isSymbol, spelledInteger } from "../../runtime/cy/words.js";
import type { CommandName } from "../commands/commands.js";
import { BLOCK, BOOLEAN, describeKinds, LIST, MAP, NONE, NUMBER, STREAM, STRING } from "../commands/kinds.js";
import { type Expression, isCommand } from "../parse/ast.js";
import type { Edit } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { before, replace } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { isPath } from "./habits/phrases.js";
import { ADVICE, adviceOn } from "./habits/words.js";
import { type Case, isKey } from "./mismatch.js";
import { lastStepOf } from "./spelling.js";
import { givesNothing } from "./syntax.js";

/** A hint, and with a sure one the title and the edits of its fix. */
export type Advice = string | [hint: string, title: string, ...edits: Edit[]];

interface Context extends Case {
  /** The culprit, if it is short. */
  text: string;
  /** What was found, but for NOVALUE. */
  kinds: number;
  /** The name of the command that fails. */
  command: CommandName | undefined;
  spell: Findings["spell"];
}

type Adviser = (context: Context) => Advice | false | undefined;

function rewrite(hint: string, { extent }: Pick<Expression, "extent">, text: string): Advice {
  return [`${hint} ${quoted(text)}`, `Write ${quoted(text)}`, replace(extent, text)];
}

const forComparison: Adviser = ({ written, spell }) => {
  if (!written || !isCommand(written, "declare")) return undefined;
  const [declare, equal] = [spell("declare"), spell("equal")];
  const hint = `${quoted(declare)} sets a name; to compare, write ${quoted(equal)}`;
  return declare === "="
    ? [hint, "Write `==`", replace(written.token, equal)]
    : `${hint}; to negate, ${quoted(spell("not"))}`;
};

const forStatement: Adviser = ({ wanted, written, command }) => {
  if (wanted !== BLOCK || command === "call" || !written || !givesNothing(written)) return undefined;
  return rewrite("a branch is a block: write", written, `{ ${textOf(written.extent)} }`);
};

const forNoValue: Adviser = ({
  found,
  operand,
  written,
  near,
  text,
  key,
  culprit,
  isUpdate,
  owner,
  spell,
}) => {
  if (found !== NONE) return undefined;
  const at = key === undefined ? undefined : lastStepOf(culprit, key);
  if (near && at) return [`did you mean ${quoted(near)}?`, `Write ${quoted(near)}`, replace(at, near)];
  if (operand.kind === "call") {
    return `a block gives a value only by a return; end it with ${quoted(`${spell("return")} VALUE`)}`;
  }
  if (written && isCommand(written, "choose", "if", "select", "loop", "each", "while")) {
    return `its blocks give a value only by a return: ${quoted(`{ ${spell("return")} VALUE }`)}`;
  }
  if (isUpdate && owner && isCommand(owner, "plus", "minus") && owner.operands[1].token.kind === "number") {
    return rewrite(
      "it has no value the first time, so give it a default: write",
      { extent: culprit },
      `${spell("orElse")} ${textOf(culprit)} 0`,
    );
  }
  if (!isSymbol(text)) return "give it an operand that has a value";
  return `set it before this, or give a default: ${quoted(`${spell("orElse")} ${text} DEFAULT`)}`;
};

/** Brackets that were meant to group. Of two operands of `+`, the other one may get the blame. */
const forGrouping: Adviser = ({ owner, written, wanted, kinds, sourceOf }) => {
  const suspects = owner && wanted === LIST && isCommand(owner, "plus") ? owner.operands : [written];
  const list = suspects
    .map((each) => each && sourceOf(each))
    .find((each) => each && isCommand(each, "list") && each.operands.length === 1);
  if (list?.type !== "application" || (wanted !== LIST && kinds !== LIST)) return undefined;
  if ((wanted === LIST || list !== written) && list.operands[0].type !== "application") return undefined;
  return rewrite(
    "brackets make a list, and do not group; each command takes just the operands that it needs: write",
    list,
    textOf(list.operands[0].extent),
  );
};

const forPath: Adviser = ({ node, wanted, kinds, key, isKeyAName, container, spell }) => {
  if (node.kind === "check" && node.name === "asTarget") {
    if (kinds !== LIST)
      return kinds === STRING
        ? "a string cannot be changed; make a new one"
        : "make it a map first, with `[]`";
    return `a list's elements cannot be assigned: add with \`+)\`, make a new list with \`(<\` and \`(>\`, or keep them in a map, ${quoted(spell("emptyMap") || "[ ]")}`;
  }
  if (node.kind !== "operation" || node.name !== "step" || (kinds === NUMBER && wanted === STRING))
    return undefined;
  const at = key === undefined ? undefined : lastStepOf(node.at, key);
  if (at && wanted === NUMBER && isKeyAName) {
    const mended = `${container}..${key}`;
    return [
      `for the index that ${quoted(`${key}`)} holds, write two dots: ${quoted(mended)}`,
      `Write ${quoted(mended)}`,
      before(at, "."),
    ];
  }
  const ends: Record<string, string> = {
    first: `${container}.0`,
    last: `.. ${container} - $ ${container} 1`,
  };
  const known =
    key && (key === "first" || key === "last" ? `write \`${ends[key]}\`` : adviceOn(key, container));
  if (known) return `a value has no properties or methods; ${known}`;
  if (kinds === STRING && container === "_")
    return "in a loop over a map the cursor is the key itself, and `MAP.._` is its value";
  if (kinds === STRING && wanted & MAP) return `a string has no elements; ${ADVICE.get("charAt")}`;
  if (kinds === STRING && key === undefined)
    return "make a number of it with `%~`, or keep the values in a map, `[]`";
  return "`.0` is a step into a list, and `.key` into a map";
};

const forHole: Adviser = ({ node, kinds, text }) => {
  if (node.kind !== "check" || node.name !== "asText") return undefined;
  if (kinds === BOOLEAN)
    return `choose a word for it, and put that in the hole: \`= word ? ${text} {: "yes" } {: "no" }\``;
  return kinds === BLOCK
    ? "call it, and put the name of its result in the hole"
    : `print it by itself with ${quoted(`;; ${text}`)}`;
};

const forBlock: Adviser = ({ kinds, wanted, text, command, written, spell }) => {
  if (kinds === BLOCK && written?.type === "path") {
    return `a block runs only when it is called: ${quoted(`${spell("call")} ${text} [ NAME VALUE ]`)}`;
  }
  if (command === "call" && wanted === MAP)
    return `a call names each value that it gives: ${quoted(`[ NAME ${text} ]`)}, with the name that the block reads`;
  if (wanted !== BLOCK || command === "call") return undefined;
  const branch = `${spell("shortBlock") || `{ ${spell("return")}`} ${text} }`;
  return `a branch is a block: ${quoted(branch)} gives this value, and \`.\` is an empty one`;
};

const forPrint: Adviser = ({ command, owner, kinds, spell }) => {
  if (kinds === STREAM) return "read from it with `<<`, and use what that gives";
  if (command !== "print" || !owner) return undefined;
  const show = spell("show") || spell("showClassic");
  return [`${quoted(show)} shows any value`, `Write ${quoted(show)}`, replace(owner.token, show)];
};

function asString(operand: Expression | undefined, hint: string): Advice {
  const text = operand ? textOf(operand.extent) : "";
  if (operand?.type === "literal") return rewrite(hint, operand, `"${text}"`);
  if (operand && isPath(text)) return rewrite(hint, operand, `%% "\\(${text})"`);
  return 'give the number a name, and make a string of that: `%% "\\(NAME)"`';
}

function asNumber(operand: Expression): Advice {
  const text = textOf(operand.extent);
  return rewrite(
    "make a number of it: write",
    operand,
    /^["']-?[1-9]\d*["']$/.test(text) ? text.slice(1, -1) : `%~ ${text}`,
  );
}

function isText({ token }: Expression): boolean {
  return token.kind === "string"
    ? spelledInteger(token.value) === undefined || token.value === ""
    : token.kind === "command" && token.command.name === "format";
}

function isInput(expression: Expression): boolean {
  return expression.type === "path"
    ? expression.token.text.startsWith("Args.")
    : isCommand(expression, "read");
}

const forConversion: Adviser = (context) => {
  const { kinds, wanted, written, owner, command, sourceOf } = context;
  const [first] = owner?.operands ?? [];
  if (kinds === NUMBER && command === "toNumber") {
    return '`%~` makes a number of a string, and this is one already; `%% "\\(NAME)"` makes a string of a number';
  }
  if (kinds === NUMBER && wanted === STRING) {
    if (!written && isPath(context.text)) {
      return `make a string of it first, ${quoted(`${context.spell("declare")} key %% "\\(${context.text})"`)}, and step by that with \`..key\``;
    }
    if (isKey(context) || !first || first === written || isText(sourceOf(first)))
      return asString(written, "make a string of it: write");
    if (isInput(sourceOf(first))) return asNumber(first);
    const other = quoted(`%~ ${textOf(first.extent)}`);
    return `${quoted(textOf(first.extent))} is a string: make a number of that with ${other}, or a string of both with \`%% "\\(NAME)"\``;
  }
  if (kinds !== STRING || wanted & STRING || !(wanted & NUMBER) || !written) return undefined;
  if (!isText(sourceOf(written))) {
    if (isInput(sourceOf(written)) || written.type === "literal") return asNumber(written);
    if (command === "loop")
      return "a loop cannot walk a string's characters; `%/` gives its words, and `%~` the number that it spells";
    const hole = command === "plus" ? '; to join them as text, write `%% "\\(NAME)\\(NAME)"`' : "";
    return `if it spells a number, write ${quoted(`%~ ${context.text}`)}${hole}`;
  }
  if (command === "plus") return asString(first, "to join them, make a string of the number: write");
  if (command === "loop") return "a loop cannot walk a string's characters; `%/` gives its words";
  return command === "mul"
    ? 'to repeat a string, join it in a loop: `= text "" ~ N { = text + text PIECE }`'
    : undefined;
};

const forCondition: Adviser = ({ kinds, wanted, text, command, found }) => {
  if (command === "xor" && kinds === NUMBER)
    return `\`^\` is for booleans, and is no power; ${ADVICE.get("pow")}`;
  if (wanted & BOOLEAN && kinds & (NUMBER | STRING | LIST | MAP)) {
    const test = found & NONE ? `! =. ${text}` : `!= ${kinds & NUMBER ? "" : "$ "}${text} 0`;
    return `only a boolean is true or false; compare it: ${quoted(test)}`;
  }
  if (kinds === BOOLEAN && command === "loop") {
    return `to repeat while it holds, test it inside the block: ${quoted(`~ { :- -. ${text} ... }`)}`;
  }
  if (command !== "equal" && command !== "unequal") return undefined;
  if (kinds === BOOLEAN) return "a boolean is a condition by itself, and `^` tells whether two differ";
  return kinds & (LIST | MAP)
    ? "compare their sizes with `$`, and their elements one by one in a loop"
    : undefined;
};

const forCollection: Adviser = ({ command, owner, written, kinds, wanted, text, sourceOf }) => {
  const [first, second] = owner?.operands.map(({ extent }) => textOf(extent)) ?? [];
  if (command === "plus" && wanted === LIST) {
    return `to add it to the list itself, write just ${quoted(`+) ${first} ${text}`)}; for a new list, ${quoted(`+ ${first} ( ${text} )`)}`;
  }
  if (command === "plus" && wanted === STRING && kinds & (LIST | MAP | BOOLEAN))
    return `print it by itself with ${quoted(`;; ${text}`)}`;
  if (wanted !== LIST || owner?.operands[0] !== written) return undefined;
  if (kinds === MAP && command === "contains")
    return `to ask for a key of a map, write ${quoted(`! =. .. ${first} ${second}`)}`;
  const made = written && sourceOf(written);
  if (made && isCommand(made, "emptyMap"))
    return rewrite("`[]` is an empty map; for an empty list, write", made, "()");
  if (kinds === MAP)
    return "`[]` makes a map, whose keys are set with `= MAP.KEY VALUE`; an empty list is `()`";
  return kinds === STRING && written?.type === "path" && owner?.operands[1]?.type !== "path"
    ? ADVICE.get("charAt")
    : undefined;
};

const forAny: Adviser = ({ owner, wanted, spell }) => {
  if (!owner) return `give it ${describeKinds(wanted)}`;
  const { name, usage } = owner.token.command;
  return `it is written ${quoted(`${spell(name)} ${usage.split(" | ")[0]}`)}; check the operands and their order`;
};

/** The first that has something to say is heard. */
const ADVISERS = [
  forComparison,
  forStatement,
  forNoValue,
  forGrouping,
  forPath,
  forHole,
  forBlock,
  forPrint,
  forConversion,
  forCondition,
  forCollection,
  forAny,
];

export function adviceFor(problem: Case, findings: Findings): Advice {
  const whole = textOf(problem.culprit);
  const context: Context = {
    ...problem,
    text: whole.length <= 24 ? whole : "...",
    kinds: problem.found & ~NONE,
    command: problem.owner?.token.command.name,
    spell: (name) => findings.spell(name),
  };
  return ADVISERS.reduce<ReturnType<Adviser>>(
    (advice, adviser) => advice || adviser(context),
    undefined,
  ) as Advice;
}
