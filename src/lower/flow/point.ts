// A point in a routine that is being analysed: the names, the namespace and the cursor as they are there.
//
// A name is followed along each path, and through the calls that share the namespace. Other code can set it
// too, through the namespace as a value. So a name holds what the state says, or what the heap has seen
// stored from outside; only a fresh fact rules the second out.
import type { Node, Routine } from "../ir/types.js";
import { CURSOR, forget, learn, NO_FACTS, type Path, recall } from "./facts.js";
import type { Flow } from "./flow.js";
import { type MapPlace, mapsOf, type Origin } from "./places.js";
import { type Key, NAMESPACE, ORIGINS, State } from "./state.js";
import type { Summary } from "./summary.js";
import { join, joinAll, MISSING_KEY, NO_VALUE, NOTHING, ofRef, type Value } from "./value.js";

export class Point {
  readonly state = new State((key) => this.atStart(key));
  readonly summary: Summary;
  /** The names of a routine that roams are not followed, as they are not of one map. */
  readonly followsNames: boolean;
  /** How often the namespace may have changed so far. */
  moves = 0;
  private readonly starting = new Map<string, Value>();

  constructor(
    readonly flow: Flow,
    readonly routine: Routine,
  ) {
    this.summary = flow.summaryOf(routine);
    this.followsNames = !this.summary.entered.isRaised() && !flow.options.leaksAll;
  }

  private atStart(key: Key): Value {
    const { summary } = this;
    if (key === CURSOR) return summary.cursorIn.read();
    if (key === ORIGINS) return ofRef(summary.firstOrigin);
    if (key === NAMESPACE) return summary.starts.read();
    if (typeof key !== "string") return NO_VALUE;
    const value = this.starting.get(key) ?? this.nameAtStart(key);
    this.starting.set(key, value);
    return value;
  }

  private nameAtStart(name: string): Value {
    const { summary, flow } = this;
    const { heap } = flow;
    const isPassed = !summary.shares.isRaised() || flow.want(summary, name);
    const own = heap.placeOf(this.routine) as MapPlace | undefined;
    summary.starts.read();
    return joinAll([
      summary.inputs.at(name).read(),
      own && !own.isMadeWith(name) ? MISSING_KEY : NOTHING,
      ...mapsOf((isPassed ? summary.given : summary.starts).read()).map((map) => heap.field(map, name)),
    ]);
  }

  namespace(): Value {
    return this.state.get(NAMESPACE);
  }

  enter(maps: Value): void {
    this.summary.entered.write(maps);
    this.summary.visited.write(maps);
    this.state.set(NAMESPACE, maps);
    this.moves++;
    this.forgetAll();
  }

  private storedFromOutside(name: string): Value {
    const maps = mapsOf(this.namespace());
    this.flow.schedule.spend(maps.length);
    return joinAll(maps.map((map) => this.flow.heap.storedFromOutside(map, name)));
  }

  /** It may be MISSING. */
  name(name: string): Value {
    const fact = this.recall([name]);
    if (fact) return fact;
    if (this.followsNames) return join(this.state.get(name), this.storedFromOutside(name));
    return joinAll(mapsOf(this.namespace()).map((map) => this.flow.heap.field(map, name)));
  }

  /** The name is sure to hold `value` here. */
  know(name: string, value: Value): void {
    if (this.followsNames) this.state.set(name, value);
    if (!this.followsNames || this.storedFromOutside(name) !== NOTHING) this.learn([name], value);
  }

  /** Stores in `maps`, which were the namespace when the value's evaluation began. */
  store(maps: Value, name: string, value: Value): void {
    const { heap } = this.flow;
    this.handBack(name);
    const visited = this.summary.visited.read().refs;
    for (const map of mapsOf(maps)) heap.storeField(map, name, value, visited.includes(map));
    this.forget(name);
  }

  /** Callers that share the namespace must hear that the name is set: from the summary, or else the heap. */
  handBack(name: string): void {
    const { outputs, shares, news, visited } = this.summary;
    if (outputs.has(name) || !shares.isRaised()) return;
    if (outputs.size < this.flow.limits.sharedNames) {
      outputs.at(name);
      news.wakeReaders();
    } else visited.write(this.namespace());
  }

  recall(path: Path): Value | undefined {
    return recall(this.state.facts, path);
  }

  learn(path: Path, value: Value): void {
    this.state.facts = learn(this.state.facts, path, value, this.flow.limits.facts);
  }

  forget(key: Path[0]): void {
    this.state.facts = forget(this.state.facts, key);
  }

  forgetAll(): void {
    this.state.facts = NO_FACTS;
  }

  cursorOrigins(): readonly Origin[] {
    return this.state.get(ORIGINS).refs as readonly Origin[];
  }

  moveCursor(origin: Origin, value: Value): void {
    this.state.set(ORIGINS, ofRef(origin));
    this.state.set(CURSOR, value);
    this.forget(CURSOR);
  }

  setCursor(node: Node, value: Value): void {
    this.moveCursor(this.flow.originAt(node), value);
  }

  /** Makes the cursor here one of the things that `target` may be, and gives it. */
  passCursor(target: Origin): Value {
    for (const origin of this.cursorOrigins()) target.inputs.add(origin);
    return this.state.get(CURSOR);
  }

  /** Gives the cursor, which code that cannot be seen is about to read. */
  escapeCursor(): Value {
    return this.passCursor(this.flow.escapedCursor);
  }

  /** Runs code that cannot be seen in `namespace`, which may be the present one if `isSame`. */
  runUnknown(namespace: Value, isSame: boolean): Value {
    const { heap, unknownCursor } = this.flow;
    heap.leak(namespace);
    heap.leak(this.escapeCursor());
    this.moveCursor(unknownCursor, heap.unknown);
    this.forgetAll();
    if (isSame) this.enter(join(this.namespace(), heap.unknownMap));
    return heap.unknown;
  }
}
