// Breakpoints. Conditions and hit counts are tested inside the program's process, so a pass that does not
// stop costs no round trip.
import type { Debugger } from "node:inspector";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { HERE } from "../codegen/cy/stops.js";
import { readWatch } from "../service/watch.js";
import type { Debuggee } from "./debuggee.js";
import { identityOf, type Program, type Stop } from "./program.js";

/** Lines and columns count from 1. */
export interface Wish extends DebugProtocol.SourceBreakpoint {
  id: number;
}

interface Bound extends Wish {
  /** JavaScript for its log message. */
  message: string | undefined;
}

const HIT_COUNT = /^\s*(==?|>=?|<=?|%)?\s*(\d+)\s*$/;

/** JavaScript that counts a hit, and tells whether it is one that is wanted. */
function hitTest(id: number, text: string): string {
  const [, operator = "==", count] = HIT_COUNT.exec(text) ?? [];
  if (!count) throw new Error("a hit count is a number, alone or after one of > >= < <= %");
  const hits = `((globalThis.cy2jsHits ??= {})[${id}] = (cy2jsHits[${id}] ?? 0) + 1)`;
  return operator === "%"
    ? `${hits} % ${Number(count)} === 0`
    : `${hits} ${operator === "=" ? "==" : operator} ${Number(count)}`;
}

export class Breakpoints {
  private readonly bound = new Map<string, Bound[]>();
  private readonly idsByFile = new Map<string, string[]>();

  constructor(
    private readonly program: Program,
    private readonly debuggee: Debuggee,
  ) {}

  /** JavaScript that gives the result of a method of the runtime's Inspection, for an expression in CY. */
  private inspecting(method: "test" | "spell", expression: string): string {
    const { dialect, title } = this.program;
    if (!dialect) throw new Error(`expressions serve CY alone, and this program is ${title}`);
    const watch = readWatch(expression, dialect);
    if (typeof watch === "string") throw new Error(watch);
    return `cy2jsInspection.${method}(${HERE}, ${JSON.stringify(watch)})`;
  }

  /** `{EXPRESSION}` is a hole, as in other languages, and so is CY's own `\(SYMBOL)`. */
  private logging(message: string): string {
    const parts = message.split(/(\{[^{}]*\}|\\\([^)]*\))/).map((part, index) => {
      if (index % 2 === 0) return JSON.stringify(part);
      return this.inspecting("spell", part[0] === "{" ? part.slice(1, -1) : `%% "${part}"`);
    });
    return parts.join(" + ");
  }

  /** JavaScript for whether to stop, or for the message of a condition that fails, which stops too. */
  private testOf({ id, condition, hitCondition }: Wish): string {
    const holds = condition?.trim() ? this.inspecting("test", condition) : "true";
    if (!hitCondition?.trim()) return holds;
    return `((holds) => (holds === true ? ${hitTest(id, hitCondition)} : holds))(${holds})`;
  }

  /** A statement can have code in more than one place. */
  private stopsFor({ line, column = 0 }: Wish, stops: Stop[]): Stop[] {
    const onLine = stops.filter((stop) => stop.line === line);
    const first =
      onLine.findLast((stop) => stop.column <= column) ?? onLine[0] ?? stops.find((stop) => stop.line > line);
    if (!first) throw new Error("there is no statement on this line or after it");
    return this.program.dialect
      ? stops.filter((stop) => stop.line === first.line && stop.column === first.column)
      : [first];
  }

  /** Replaces those of one file. */
  async set(path: string, wishes: Wish[]): Promise<DebugProtocol.Breakpoint[]> {
    const { debuggee, program } = this;
    const ids: string[] = [];
    for (const breakpointId of this.idsByFile.get(identityOf(path)) ?? []) {
      this.bound.delete(breakpointId);
      await debuggee.post("Debugger.removeBreakpoint", { breakpointId });
    }
    this.idsByFile.set(identityOf(path), ids);
    const stops = program.stopsIn(path);
    // The engine takes one breakpoint for each place, so those that meet there share it.
    const shared = new Map<Stop, [Bound, string][]>();
    const results = wishes.map((wish): DebugProtocol.Breakpoint => {
      try {
        if (stops.length === 0)
          throw new Error("this file has no code in the program that is being debugged");
        const bound = { ...wish, message: wish.logMessage ? this.logging(wish.logMessage) : undefined };
        const [test, found] = [this.testOf(wish), this.stopsFor(wish, stops)];
        for (const stop of found) shared.set(stop, [...(shared.get(stop) ?? []), [bound, test]]);
        return { id: wish.id, verified: true, line: found[0].line, column: found[0].column };
      } catch (error) {
        return { id: wish.id, verified: false, line: wish.line, message: (error as Error).message };
      }
    });
    for (const [{ location }, all] of shared) {
      const tests = all.map(([{ id }, test]) => `[${id}, ${test}]`).join(", ");
      const { breakpointId } = await debuggee.post<Debugger.SetBreakpointReturnType>(
        "Debugger.setBreakpoint",
        {
          location: { ...location, scriptId: debuggee.scriptId },
          condition: `(globalThis.cy2jsHit = [${tests}].filter(([, holds]) => holds)).length > 0`,
        },
      );
      ids.push(breakpointId);
      this.bound.set(
        breakpointId,
        all.map(([bound]) => bound),
      );
    }
    return results;
  }

  /** Gives the breakpoints that stop the program at this pause. Log messages and failed conditions go to `tell`. */
  async reached(
    { hitBreakpoints = [], callFrames }: Debugger.PausedEventDataType,
    tell: (text: string) => void,
  ): Promise<number[]> {
    const candidates = hitBreakpoints.flatMap((id) => this.bound.get(id) ?? []);
    if (candidates.length === 0) return [];
    const outcomes = new Map(await this.debuggee.evaluate<[number, true | string][]>("cy2jsHit"));
    const stopping: number[] = [];
    for (const bound of candidates.filter(({ id }) => outcomes.has(id))) {
      const outcome = outcomes.get(bound.id);
      if (outcome === true && !bound.message) stopping.push(bound.id);
      else await this.debuggee.flush();
      if (outcome !== true) {
        tell(`the condition \`${bound.condition}\` failed: ${outcome}`);
        stopping.push(bound.id);
      } else if (bound.message) tell(await this.debuggee.evaluate(bound.message, callFrames[0].callFrameId));
    }
    return stopping;
  }
}
