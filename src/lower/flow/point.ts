// A point in a routine that is being analysed, with the cursor and the namespace as they are there.
import { NONE } from "../../commands/kinds.js";
import type { Routine } from "../ir/types.js";
import type { Flow } from "./flow.js";
import { type MapPlace, mapsOf, type Origin } from "./places.js";
import { CURSOR, State } from "./state.js";
import type { Summary } from "./summary.js";
import { joinAll, ofRef, type Value } from "./value.js";

export class Point {
  readonly state = new State();
  readonly summary: Summary;

  constructor(
    readonly flow: Flow,
    readonly routine: Routine,
  ) {
    this.summary = flow.summaryOf(routine);
    this.moveCursor(this.summary.cursorIn);
  }

  cursorOrigins(): readonly Origin[] {
    return this.state.get(CURSOR).refs as readonly Origin[];
  }

  cursor(): Value {
    return joinAll(this.cursorOrigins().map((origin) => origin.value.read()));
  }

  moveCursor(origin: Origin): void {
    this.state.set(CURSOR, ofRef(origin));
  }

  /** Makes the cursor here one of the things that `target` may be. */
  passCursor(target: Origin): void {
    for (const origin of this.cursorOrigins()) target.inputs.add(origin);
    target.value.write(this.cursor());
  }

  /** Gives the cursor, which code that cannot be seen is about to read. */
  escapeCursor(): Value {
    for (const origin of this.cursorOrigins()) this.flow.escapingCursors.add(origin);
    return this.cursor();
  }

  namespace(): Value {
    return this.summary.namespaces.read();
  }

  namespaces(): MapPlace[] {
    return mapsOf(this.namespace());
  }

  enter(maps: Value): void {
    this.summary.roams.raise();
    this.summary.entered.write(maps);
    this.summary.namespaces.write(maps);
  }

  /** Whether every path to here has set the name in the present namespace. */
  wasSet(name: string): boolean {
    const { roams, startsApart, unsetNames } = this.summary;
    if (roams.isRaised()) return false;
    if (!(this.state.get(name).kinds & NONE)) return true;
    if (startsApart.isRaised()) return false;
    if (!unsetNames.has(name)) {
      if (this.flow.questionsLeft-- <= 0) return false;
      this.summary.newQuestion.wakeReaders();
    }
    return !unsetNames.at(name).isRaised();
  }

  /** Runs code that cannot be seen in `namespace`, which may be the present one if `isSame`. */
  runUnknown(namespace: Value, isSame: boolean): Value {
    const { heap, unknownCursor } = this.flow;
    this.summary.runsUnknown = true;
    heap.leak(namespace);
    heap.leak(this.escapeCursor());
    this.moveCursor(unknownCursor);
    if (isSame) this.enter(heap.unknownMap);
    return heap.unknown;
  }
}
