// Works out what was meant by a name that has no value where it is read.
import { isOperation } from "../lower/ir/nodes.js";
import type { MapLiteral, Node, Operation, Routine } from "../lower/ir/types.js";
import { isCommand } from "../parse/ast.js";
import * as problems from "../source/catalogue/cy-warnings.js";
import type { Diagnostic } from "../source/diagnostic.js";
import { textOf } from "../source/file.js";
import { after, replace, withFix } from "../source/fix.js";
import { quoted } from "../source/problem.js";
import type { Findings } from "./findings.js";
import { adviceOn, CONSTANTS } from "./habits/words.js";
import { isSlip } from "./spelling.js";
import type { Survey } from "./survey.js";
import type { Syntax } from "./syntax.js";
import type { Use } from "./uses.js";

export interface UnsetRead {
  use: Use;
  name: string;
  /** A name of its namespace that it may be a slip for. */
  near: string | undefined;
  /** Its namespace does get the name, but later. */
  isSetHere: boolean;
  isInRoot: boolean;
  /** Its namespace is made by a call. */
  isInCall: boolean;
}

export class NameAdvice {
  /** The map literals that each routine is called with, or would be by a call that spells its name. */
  private readonly maps = new Map<Routine, MapLiteral[]>();

  constructor(
    private readonly survey: Survey,
    private readonly syntax: Syntax,
    private readonly findings: Findings,
  ) {
    const byName = new Map([...survey.flow.summaries.keys()].map((routine) => [routine.name, routine]));
    for (const { node } of survey.uses) {
      const [block, map] = node.operands;
      if (node.kind !== "call" || map?.kind !== "map") continue;
      const callee = survey.calleesOf(node)[0] ?? byName.get(textOf(block.operands[0]?.at ?? node.at));
      if (callee && !this.maps.get(callee)?.push(map)) this.maps.set(callee, [map]);
    }
  }

  /** The caller has the name, and the map of its call does not. With `isSet`, the block sets it too. */
  lacking({ node }: Use, name: string, callee: Routine, map: Node | undefined, isSet: boolean): Diagnostic {
    const maps = (this.maps.get(callee) ?? []).filter(({ keys }) => !keys.includes(name));
    const written = maps.flatMap(({ at }) => this.syntax.at(at) ?? []);
    const isNamed = this.survey.mentions.names.has(name);
    const [entry, namespace] = [`${name} ${isNamed ? name : "VALUE"}`, this.findings.spell("namespace")];
    const add = `add ${quoted(entry)} to the map${maps.length > 1 ? " of each call" : ""}`;
    const share = `call it with ${quoted(namespace)} to share the caller's names`;
    const warn = (hint: string): Diagnostic =>
      problems.missingName(node.at, name, callee.name === "block" ? "" : callee.name, hint, map?.at);
    // With `__`, the block would lose the names that its map gives it now.
    const canShare = maps.every(({ keys }) => keys.length === 0);
    if (isSet && !canShare) {
      return warn(
        `${add}; that is a copy, so return the new value with ${quoted(this.findings.spell("return"))}`,
      );
    }
    if (isSet) {
      const edits = written.map(({ extent }) => replace(extent, namespace));
      return withFix(warn(`${share}; to give it a copy, ${add}`), "Share the caller's names", edits);
    }
    const edits = written.map(({ token }) =>
      textOf(token) === "[]" ? replace(token, `[ ${entry} ]`) : after(token, ` ${entry}`),
    );
    return withFix(
      warn(canShare ? `${add}, or ${share}` : add),
      `Add ${quoted(entry)} to the map`,
      isNamed ? edits : [],
    );
  }

  /** The block is called by the path `method`, whose map has the name, and was taken to see that map. */
  asMethod({ node }: Use, name: string, method: Operation, map: Node): Diagnostic {
    const [object, written] = [textOf(method.culprits[0]), this.syntax.at(map.at)];
    const warn = (hint: string): Diagnostic => problems.unsetName(node.at, name, " in this namespace", hint);
    if (map.operands.length > 0 || !written) {
      return warn(`add ${quoted(`self ${object}`)} to the call's map, and write ${quoted(`self.${name}`)}`);
    }
    const mended = quoted(`${this.findings.spell("call")} ${textOf(method.at)} ${object}`);
    const hint = `a block does not see the map that holds it, unless it is called with that: ${mended}`;
    return withFix(warn(hint), `Write ${mended}`, replace(written.extent, object));
  }

  unset(read: UnsetRead): Diagnostic {
    const { use, name, near, isSetHere } = read;
    const { node, parent, region } = use;
    const { keys, writes } = this.survey.mentions;
    const isKnown = writes.has(name);
    const where = isSetHere ? " before it is read" : isKnown ? " in this namespace" : "";
    const warn = (hint: string): Diagnostic => problems.unsetName(node.at, name, where, hint);
    const constant = isKnown ? undefined : CONSTANTS.get(name);
    const meant = constant ?? (isSetHere ? undefined : near);
    const isSure = meant && (constant || isSlip(name, meant) || name.toLowerCase() === meant.toLowerCase());
    if (region.loop && !isKnown && !isSure && parent?.kind !== "sequence") {
      const naming = quoted(`${this.findings.spell("declare")} ${name} _`);
      return warn(
        `if it is the loop's element, that is the cursor \`_\`, or start the body with ${naming}; else set it first`,
      );
    }
    if (meant) {
      // Where something sets the name, another read of it may be right.
      const reads = !isSure ? [] : isKnown ? [use] : this.survey.uses;
      const slips = reads.filter(
        ({ node }) => node.kind === "get" && node.name === name && textOf(node.at) === name,
      );
      const edits = slips.map((slip) => replace(slip.node.at, meant));
      return withFix(warn(`did you mean ${quoted(meant)}?`), `Write ${quoted(meant)}`, edits);
    }
    if (parent && isOperation(parent, "step") && parent.operands[1] === node && keys.has(name)) {
      const { source, start, end } = node.at;
      const isInPath = source.text[start - 1] === ".";
      const edit = isInPath ? replace(source.range(start - 1, end), name) : replace(node.at, `"${name}"`);
      const hint = `for the key itself, and not what a name holds, write ${quoted(isInPath ? `.${name}` : edit.text)}`;
      return withFix(warn(hint), "Write the key itself", edit);
    }
    return warn(read.isInRoot && isKnown && !isSetHere ? this.elsewhere(read) : this.nowhere(read, isKnown));
  }

  /** For a read at the top level of what some other map has. */
  private elsewhere({ use, name }: UnsetRead): string {
    const { findings } = this;
    if (this.survey.mentions.names.has(name)) {
      const give = quoted(`${findings.spell("return")} ${name}`);
      const keep = quoted(`${findings.spell("declare")} ${name} ${findings.spell("call")} BLOCK MAP`);
      return `the block that sets it has names of its own; end it with ${give}, and keep what it gives: ${keep}`;
    }
    const map = [...this.maps.values()]
      .flat()
      .findLast(({ keys, at }) => keys.includes(name) && at.start < use.node.at.start);
    const entries = map && this.syntax.at(map.at);
    const given = map && entries?.type === "application" && entries.operands[2 * map.keys.indexOf(name) + 1];
    if (given)
      return `only the block that is called with it has that name; here it is ${quoted(textOf(given.extent))}`;
    return `it is a key of a map; read it with a path, ${quoted(`MAP.${name}`)}`;
  }

  private nowhere({ use, name, isInCall }: UnsetRead, isKnown: boolean): string {
    const declare = quoted(`${this.findings.spell("declare")} ${name} VALUE`);
    const hint = `set it first with ${declare}${isInCall ? ", or add it to the call's map" : ""}`;
    if (isKnown) return hint;
    const user = this.syntax.parentOf(this.syntax.at(use.node.at));
    if (adviceOn(name) && (!user || isCommand(user, "call")))
      return `CY has no ${quoted(name)}; ${adviceOn(name)}`;
    const mayBeText =
      user &&
      isCommand(user, "print", "declare", "list", "map", "equal", "unequal", "step", "contains", "pushTail");
    return mayBeText ? `if it is text, write ${quoted(`"${name}"`)}; if it is a name, ${hint}` : hint;
  }
}
