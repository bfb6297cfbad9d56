// Writes the statements of one function. It knows where values and jumps go; translate.ts and
// control.ts know what each node means.
import type * as js from "estree";
import * as b from "../../../codegen/js/builders.js";
import { Name } from "../../../codegen/js/names.js";
import type { Range } from "../../../source/file.js";
import type { Node } from "../parse/tree.js";
import { emitControl, isControl } from "./control.js";
import type { Module } from "./module.js";
import type { Operand } from "./operand.js";
import { emitText, translate } from "./translate.js";

/** Where a value is going: nowhere, out of the function, or into a JavaScript variable. */
export type Destination = "discard" | "return" | js.Identifier;

export const DISCARD = "discard";
export const RETURN = "return";

/** A labelled statement around the code that is being written. */
export interface Scope {
  /** A `while` runs its condition inside its JavaScript loop, but is no target for jumps from there. */
  role: "loop" | "do" | "condition";
  /** A jump may come out of a call in it, so that every jump to it goes by way of the runtime's flag. */
  isGuarded: boolean;
  /** Made by the first jump that needs it. */
  label?: Name;
  destination?: Destination;
}

export class Emitter {
  statements: js.Statement[] = [];
  readonly scopes: Scope[] = [];
  private readonly isMain: boolean;

  constructor(
    readonly module: Module,
    { isMain = false } = {},
  ) {
    this.isMain = isMain;
  }

  emit(at: Range, statement: js.Statement): void {
    this.statements.push(b.from(at, statement));
  }

  /** The statements that `write` emits, as a list of their own. */
  nested(write: () => void, scope?: Scope): js.Statement[] {
    const outer = this.statements;
    const inner: js.Statement[] = [];
    this.statements = inner;
    if (scope) this.scopes.push(scope);
    write();
    if (scope) this.scopes.pop();
    this.statements = outer;
    return inner;
  }

  append(statements: js.Statement[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** Whether the code so far ends in a jump, so that nothing after it would run. */
  get hasLeft(): boolean {
    return /^(Break|Continue|Return)/.test(this.statements.at(-1)?.type ?? "");
  }

  declare(at: Range, kind: "let" | "const", wish: string, value?: js.Expression): js.Identifier {
    const name = new Name(wish);
    this.emit(at, b.declare(kind, [b.id(name), value]));
    return b.id(name);
  }

  /** Evaluates an operand now, so that it can be used later or more than once. */
  pin(operand: Operand, at: Range, wish = "value"): Operand {
    if (operand.isStable) return operand;
    return { code: this.declare(at, "const", wish, operand.code), kind: operand.kind, isStable: true };
  }

  deliver(operand: Operand, destination: Destination, at: Range): void {
    const { code, isStable } = operand;
    if (this.hasLeft) return;
    if (destination === RETURN) this.emit(at, b.returns(code));
    else if (destination !== DISCARD) this.emit(at, b.statement(b.assign(destination, code)));
    else if (!isStable) this.emit(at, b.statement(code));
  }

  into(node: Node, destination: Destination): void {
    if (node.type === "text") emitText(this, node, destination);
    else if (node.type === "builtin" && isControl(node)) emitControl(this, node, destination);
    else this.deliver(translate(this, node, destination), destination, node.at);
  }

  /** The values of some nodes, evaluated in order even if a later one needs statements. */
  values(nodes: Node[]): Operand[] {
    const operands: Operand[] = [];
    const outer = this.statements;
    for (let index = 0, pinned = 0; index < nodes.length; index++) {
      const prelude: js.Statement[] = [];
      this.statements = prelude;
      operands.push(translate(this, nodes[index]));
      this.statements = outer;
      for (; prelude.length > 0 && pinned < index; pinned++) {
        operands[pinned] = this.pin(operands[pinned], nodes[pinned].at);
      }
      this.append(prelude);
    }
    return operands;
  }

  labelOf(scope: Scope): Name {
    scope.label ??= new Name(scope.role === "do" ? "doing" : scope.isGuarded ? "pass" : "loop");
    return scope.label;
  }

  /** The statement that takes a jump on towards its target; none at the top level, which no jump reaches. */
  unwinding(): js.Statement | undefined {
    const guard = this.scopes.findLast(({ isGuarded }) => isGuarded);
    if (guard) return b.breakFrom(this.labelOf(guard));
    return this.isMain ? undefined : b.returns();
  }

  /** Emits the test for a jump under way. */
  checkJump(at: Range): void {
    const unwinding = this.unwinding();
    if (unwinding) this.emit(at, b.ifElse(this.module.linker.use("jump"), [unwinding]));
  }

  /** The value of code that runs a text. Returning it needs no test, as the caller makes its own. */
  afterCall(code: js.Expression, at: Range, destination: Destination | undefined): Operand {
    if (!this.module.program.callsMayJump || destination === RETURN || !this.unwinding()) return { code };
    const result = destination === DISCARD ? undefined : this.declare(at, "const", "result", code);
    if (!result) this.emit(at, b.statement(code));
    this.checkJump(at);
    return { code: result ?? b.literal(undefined), isStable: true };
  }
}
