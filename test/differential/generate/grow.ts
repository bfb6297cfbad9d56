// Grows a program one statement at a time. Each is written for a moment of a real run, and stays only if the
// reference can still run the whole. So any command may meet any other, and the program still ends soon.
import { interpret, type Program, type Run } from "../reference/index.js";
import type { Block } from "../reference/syntax.js";
import type { Dice } from "./dice.js";
import { FAULTS } from "./features.js";
import { makePlan, type Plan, tokensOf } from "./plan.js";
import { list } from "./vocabulary.js";
import { type Memory, roleOf, type Variable, variablesOf, Writer } from "./writer.js";

interface Site {
  block: Block;
  at: number;
}

/** Stores after which a statement that was right may be wrong. */
const SPOILERS = list(`
  = IT ANY  = IT ANY  = IT .  - __ "IT"  ? BOOLEAN { = IT ANY } .  = IT.FIELD ANY  -) IT  +( IT ANY  = IT 0
  : { = IT ANY } __  ~( ( 1 ) .  : VAR_BLOCK [ PASS ]  - IT "FIELD"`);

const sitesIn = ({ starts }: Run): number => [...starts.values()].reduce((sum, { size }) => sum + size, 0);

export class Grower {
  private readonly plan: Plan;
  private readonly memory: Memory = { focus: "", statements: [], parameters: new Map() };
  /** The blocks that the last statement brought, and the place after it. */
  private fresh: Block[] = [];
  private next: Site | undefined;

  /** `run` is that of `program`, which is changed in place. */
  constructor(
    private readonly dice: Dice,
    private readonly program: Program,
    public run: Run,
    features?: string[],
  ) {
    this.plan = makePlan(dice, program.dialect, features);
  }

  /** Adds a statement with which the program still runs to its end, and skips no more than it did. */
  grow(): void {
    const { root } = this.program;
    const [sites, mayReturn] = [sitesIn(this.run), this.dice.chance(0.05)];
    const ends = ({ starts }: Run): boolean => starts.get(root)?.has(root.tokens.length) === true;
    const mustEnd = !mayReturn && ends(this.run);
    const isGood = (run: Run): boolean =>
      run.culprits.length === 0 && sitesIn(run) >= sites && (!mustEnd || ends(run));
    this.insert(this.site(), this.plan.templates.statement, isGood);
  }

  /** Makes the program fail, late enough for it to be worth running: at best by spoiling a later statement. */
  spoil(): void {
    const sites = sitesIn(this.run);
    const isLate = (run: Run): boolean => run.culprits.length > 0 && sitesIn(run) > 0.6 * sites;
    for (let tries = 0; tries < 4; tries++) {
      const templates = this.dice.pick([SPOILERS, SPOILERS, FAULTS, this.plan.templates.statement]);
      this.next = undefined;
      if (this.insert(this.site(), templates, isLate)) return;
    }
  }

  /** Shows most names at the end. A map that is shown can be held in fewer ways, so that is rarer. */
  showResults(): void {
    const { root } = this.program;
    const site = { block: root, at: root.tokens.length };
    const names =
      this.variablesAt(site)?.filter(({ symbol, kind }) => !/\W/.test(symbol) && !"fb".includes(kind)) ?? [];
    const shown = names.filter(({ kind }) => this.dice.chance(kind === "m" ? 0.3 : 0.8));
    for (const some of [shown, shown.filter(({ kind }) => !"lm".includes(kind))]) {
      if (
        this.attempt(
          site,
          some.map(({ symbol }) => `;; ${symbol}`).join(" "),
          (run) => run.culprits.length === 0,
        )
      )
        return;
    }
  }

  private site(): Site {
    const { dice, run, program, next } = this;
    const blocks = [...run.starts.keys()].filter((block) => !block.short && !run.selects.has(block));
    const fresh = blocks.filter((block) => this.fresh.includes(block));
    if (next && run.starts.get(next.block)?.has(next.at) && dice.chance(fresh.length > 0 ? 0.15 : 0.4))
      return next;
    const block = dice.pick(
      fresh.length > 0 && dice.chance(0.75) ? fresh : dice.chance(0.4) ? [program.root] : blocks,
    );
    const starts = [...(run.starts.get(block) ?? [])];
    return { block, at: dice.chance(0.6) ? Math.max(...starts) : dice.pick(starts) };
  }

  /** As they are when the site is reached: for the first time, or for a later one. */
  private variablesAt({ block, at }: Site): Variable[] | undefined {
    let visits = this.dice.pick([1, 1, 2, 3]);
    let variables: Variable[] | undefined;
    interpret(this.program, {
      statement: (frame, machine) => {
        if (frame.start === 0 && !this.memory.parameters.has(frame.block) && machine.namespace.size < 8) {
          const entries = [...machine.namespace].filter(([name]) => name !== "Args");
          this.memory.parameters.set(
            frame.block,
            entries.map(([name, value]) => [name, roleOf(name, value)]),
          );
        }
        if (frame.block !== block || frame.start !== at) return;
        variables = variablesOf(machine);
        if (--visits === 0) machine.world.spend(Infinity);
      },
    });
    return variables;
  }

  private insert(site: Site, templates: string[], isGood: (run: Run) => boolean): boolean {
    const { dice, memory } = this;
    const writer = new Writer(dice, this.plan, memory, this.variablesAt(site) ?? []);
    for (let tries = 0; tries < 3; tries++) {
      const text = writer.statement(templates);
      if (text === undefined) continue;
      const [subject] = writer.used;
      // A name may be set at one visit and missing at another.
      const guarded = subject && dice.chance(0.5) ? [`? =. ${subject.split(".")[0]} . { ${text} }`] : [];
      if (![text, ...guarded].some((one) => this.attempt(site, one, isGood))) continue;
      memory.statements.push(text);
      if (subject) memory.focus = dice.chance(0.7) ? subject : dice.pick(writer.used);
      return true;
    }
    return false;
  }

  private attempt({ block, at }: Site, text: string, isGood: (run: Run) => boolean): boolean {
    const tokens = tokensOf(text, this.plan.dialect);
    if (!tokens) return false;
    block.tokens.splice(at, 0, ...tokens);
    const run = interpret(this.program);
    if (!run || !isGood(run)) {
      block.tokens.splice(at, tokens.length);
      return false;
    }
    const old = this.run.starts;
    this.fresh = [...run.starts.keys()].filter((one) => !old.has(one));
    this.next = { block, at: at + tokens.length };
    this.run = run;
    return true;
  }
}
