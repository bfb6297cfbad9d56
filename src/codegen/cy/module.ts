// What the functions of one generated program share: the runtime, their names, and which of them are needed.
import type * as js from "estree";
import { pieces } from "../../generated/cy-runtime.js";
import { walk, walkAll } from "../../lower/ir/nodes.js";
import type { Block, Node, Program, Routine, Variable } from "../../lower/ir/types.js";
import * as b from "../js/builders.js";
import { Linker } from "../js/link.js";
import { Names } from "../js/names.js";

export type Helper = keyof typeof pieces;

/** The routine whose variables and scope a routine has. */
export function hostOf(routine: Routine): Routine {
  return routine.binding.kind === "guest" ? routine.binding.host : routine;
}

/** What an owner and its guests mention. */
interface Mentions {
  variables: Set<Variable>;
  routines: Set<Routine>;
  /** The names of the variables that are given something other than a literal block. */
  data: Set<string>;
}

export class Module {
  readonly linker: Linker<Helper>;
  /** The routines that the code so far refers to. */
  readonly needed = new Set<Routine>();
  /** Blocks are run as selects through their values, which therefore carry that reading. */
  readonly selectsByValue: boolean;
  usesInterpreter = false;
  private readonly mentions = new Map<Routine, Mentions>();
  private readonly functionNames = new Map<Routine, string>();
  private readonly scopes = new Map<Routine, Names>();
  private readonly variableNames = new Map<Variable, string>();

  constructor(readonly program: Program) {
    let selectsByValue = false;
    walkAll(program, (node) => {
      if (node.kind === "call" && node.reading === "pairs" && !node.target && !node.mayBeLeaked)
        selectsByValue = true;
    });
    this.selectsByValue = selectsByValue;
    for (const routine of program.routines) this.collectMentions(routine);

    const rootData = this.mentionsOf(program.root).data;
    const functions = new Names((name) => rootData.has(name) || name === "_" || name === "__");
    // Of a block's two readings, the one that is called gets its name, for debuggers and profiles.
    const called = program.blocks.flatMap(({ statements, pairs }) => (pairs && statements) || []);
    for (const routine of new Set([...called, ...program.routines])) {
      if (routine !== program.root)
        this.functionNames.set(
          routine,
          functions.claim(/^[a-z]/i.test(routine.name) ? routine.name : "block"),
        );
    }
    for (const [host, mentions] of this.mentions) this.nameVariables(host, mentions);
    this.linker = new Linker(
      pieces,
      new Set([...this.functionNames.values(), ...this.variableNames.values()]),
    );
  }

  private mentionsOf(host: Routine): Mentions {
    const mentions = this.mentions.get(host) ?? {
      variables: new Set(),
      routines: new Set(),
      data: new Set(),
    };
    this.mentions.set(host, mentions);
    return mentions;
  }

  private collectMentions(routine: Routine): void {
    const { variables, routines, data } = this.mentionsOf(hostOf(routine));
    const { binding } = routine;
    if (binding.kind === "owner")
      for (const parameter of binding.parameters.values()) variables.add(parameter);
    // A function is declared in the scope of the root, or of its host.
    this.mentionsOf(binding.kind === "guest" ? binding.host : this.program.root).routines.add(routine);
    walk(routine.body, (node: Node) => {
      const mentioned =
        node.kind === "block" ? this.valueOf(node.block) : "target" in node ? node.target : undefined;
      if (mentioned) routines.add(mentioned);
      if ((node.kind !== "local" && node.kind !== "assign") || node.variable.isTemporary) return;
      variables.add(node.variable);
      if (node.kind === "assign" && node.operands[0].kind !== "block") data.add(node.variable.name);
    });
  }

  /** A variable has its CY name, unless that would hide a function that its scope needs. */
  private nameVariables(host: Routine, { variables, routines }: Mentions): void {
    const functions = new Set([...routines].map((routine) => this.functionNames.get(routine)));
    const names = new Names((name) => functions.has(name));
    // Guests may each have a variable of their own under one name.
    const claimed = new Map<string, string>();
    for (const variable of variables) {
      if (!claimed.has(variable.name)) claimed.set(variable.name, names.claim(variable.name));
      this.variableNames.set(variable, claimed.get(variable.name) as string);
    }
    this.scopes.set(host, names);
  }

  /** The scope for the names that a function makes up. */
  scopeFor(routine: Routine): Names {
    const host = this.scopes.get(hostOf(routine)) as Names;
    return new Names((name) => host.has(name) || this.linker.defines(name));
  }

  nameOf(variable: Variable): string | undefined {
    return this.variableNames.get(variable);
  }

  isNested({ binding }: Routine): boolean {
    return binding.kind === "guest" && binding.host !== this.program.root;
  }

  /** The routine whose function is the block's value. One that is nested in an owner cannot be. */
  valueOf({ statements, pairs }: Block): Routine | undefined {
    return [statements, this.selectsByValue ? pairs : undefined].find(
      (routine) => routine && !this.isNested(routine),
    );
  }

  functionName(routine: Routine): js.Identifier {
    return b.id(this.functionNames.get(routine) as string);
  }

  refer(routine: Routine): js.Identifier {
    this.needed.add(routine);
    return this.functionName(routine);
  }
}
