// What lists and maps hold. This part of the analysis ignores the order of events.
import { ANY, STRING } from "../../commands/kinds.js";
import type { Range } from "../../source/file.js";
import { isDigits } from "../ir/keys.js";
import type { Block, Node } from "../ir/types.js";
import type { FlowOptions } from "./flow.js";
import { BlockRef, Digits, digitsOf, ListPlace, listsOf, MapPlace, mapsOf } from "./places.js";
import type { Schedule } from "./schedule.js";
import {
  ANY_STRING,
  join,
  joinAll,
  MISSING_KEY,
  NOTHING,
  ofKinds,
  ofRef,
  ofString,
  only,
  type Ref,
  spelledBy,
  type Value,
  valueIn,
} from "./value.js";

export class Heap {
  /** Anything that the interpreter may have. */
  readonly unknown: Value;
  readonly unknownMap: Value;
  /** The maps that `;;` or a computed format may look into. */
  readonly inspectedMaps: MapPlace[] = [];
  /** The digits that those, or the interpreter, may see. */
  readonly exposedDigits = new Set<Digits>();
  readonly digitsMade = new Map<Node, Digits>();
  /** The values that `;;` or a computed format looks into. */
  readonly inspected = new Map<Node, Value>();
  /** Counts the times that a map has lost a key or leaked, so that a command can be seen to have done that. */
  losses = 0;
  /** For `explain`: the way into the interpreter through which each thing leaked, and the last that was met. */
  readonly causes = new Map<Ref, Range>();
  lastEntry: Range | undefined;
  private readonly unknownOrMissing: Value;
  /** Some map is reached by a key that is not known or may be a number, or loses a key. */
  hasDataKeys = false;
  private count = 0;
  private readonly refs = new Map<object, Ref>();
  private readonly pools = new Map<string, { size: number; last: Ref }>();

  /** `onLeak` hears of each block that the interpreter may get. */
  constructor(
    private readonly schedule: Schedule,
    private readonly options: FlowOptions,
    private readonly onLeak: (block: Block) => void,
  ) {
    const [list, map] = [new ListPlace(this.nextId(), schedule), new MapPlace(this.nextId(), schedule)];
    this.unknown = ofKinds(ANY, [list, map, new BlockRef(this.nextId(), undefined)]);
    this.unknownMap = ofRef(map);
    this.unknownOrMissing = join(this.unknown, MISSING_KEY);
    this.leak(this.unknown);
  }

  nextId(): number {
    return this.count++;
  }

  private refAt<T extends Ref>(maker: object, shape: string | undefined, create: () => T): T {
    let ref = this.refs.get(maker);
    if (ref) return ref as T;
    const pool = shape === undefined ? undefined : this.pools.get(shape);
    ref = pool && pool.size >= this.options.limits.placesPerShape ? pool.last : create();
    if (shape !== undefined) this.pools.set(shape, { size: (pool?.size ?? 0) + 1, last: ref });
    this.refs.set(maker, ref);
    return ref as T;
  }

  /** The value of something that has just been made. */
  private made(ref: Ref): Value {
    if (!this.options.leaksAll) return ofRef(ref);
    this.leak(ofRef(ref));
    return only(this.unknown, ref.kind);
  }

  block(block: Block): Value {
    const ref = this.refAt(block, undefined, () => new BlockRef(this.nextId(), block));
    return block.isOutlined ? ofRef(ref) : this.made(ref);
  }

  /** `strings`, as the `Digits` that `maker` gives. */
  digits(maker: Node, strings: Value, numbers = spelledBy(strings)): Value {
    const digits = this.digitsMade.get(maker) ?? new Digits(this.nextId());
    digits.numbers = numbers;
    this.digitsMade.set(maker, digits);
    return join(strings, { ...NOTHING, refs: [digits] });
  }

  /** A literal list of digits may have one other string, as a puzzle has for its blanks. */
  literalList(maker: Node, elements: Value): Value {
    const { kinds, strings = [] } = elements;
    const isOfDigits =
      kinds === STRING &&
      (elements.isDigits || strings.filter(isDigits).length >= Math.max(2, strings.length - 1));
    return this.newList(maker, isOfDigits ? this.digits(maker, elements) : elements);
  }

  newList(maker: object, elements: Value): Value {
    // The rows of a long table must not be pooled with the lists that the program works on.
    const list = this.refAt(
      maker,
      `list ${elements.kinds}`,
      () => new ListPlace(this.nextId(), this.schedule),
    );
    this.append(ofRef(list), elements);
    return this.made(list);
  }

  /** A routine as `maker` has one place for all the namespaces that are made for it. */
  newMap(maker: object, keys: string[], values: Value[], isPooled = true): Value {
    const shape = isPooled ? `map ${keys.slice(0, 8).join(" ")}` : undefined;
    const map = this.refAt(maker, shape, () => new MapPlace(this.nextId(), this.schedule));
    map.makeWith(keys);
    keys.forEach((key, index) => void this.storeField(map, key, values[index], false));
    return this.made(map);
  }

  placeOf(maker: object): Ref | undefined {
    return this.refs.get(maker);
  }

  elements(value: Value): Value {
    return joinAll(listsOf(value).map((list) => list.elements.read()));
  }

  append(target: Value, element: Value): void {
    for (const list of listsOf(target)) {
      if (list.isLeaked) this.leak(element, this.causes.get(list));
      else list.elements.write(element);
    }
  }

  /** What the key may hold at any time. It may be MISSING. */
  field(map: MapPlace, key: string): Value {
    if (map.isLeaked) return this.unknownOrMissing;
    const stored = join(map.fields.at(key).read(), map.unnamed.read());
    return map.alwaysHas(key) ? stored : join(stored, MISSING_KEY);
  }

  storedFromOutside(map: MapPlace, key: string): Value {
    const stored = join(map.fromOutside.at(key).read(), map.unnamed.read());
    return map.removal.isRaised() ? join(stored, MISSING_KEY) : stored;
  }

  storeField(map: MapPlace, key: string, value: Value, isFromOutside: boolean): void {
    if (map.isLeaked) return this.leak(value, this.causes.get(map));
    const field = map.fields.at(key);
    const isNew = field.value === NOTHING;
    field.write(value);
    if (isFromOutside) map.fromOutside.at(key).write(value);
    map.values.write(value);
    if (isNew) map.keys.write(ofString(key));
  }

  /** Notes how `map` is reached, and gives the keys if they are known. */
  private reach(map: MapPlace, { strings, refs }: Value): readonly string[] | undefined {
    if (!strings) map.isExposed = true;
    if (!strings || refs.length > 0) this.hasDataKeys = true;
    for (const key of strings ?? []) map.aliasedKeys.add(key);
    return strings;
  }

  /** What `key` may hold in `container`. It may be MISSING. */
  held(container: Value, key: Value): Value {
    if (!(key.kinds & STRING)) return NOTHING;
    const found: Value[] = [];
    for (const map of mapsOf(container)) {
      const names = this.reach(map, key);
      if (names) for (const name of names) found.push(this.field(map, name));
      else found.push(map.values.read(), MISSING_KEY);
    }
    return joinAll(found);
  }

  lookup(container: Value, key: Value): Value {
    return valueIn(this.held(container, key));
  }

  store(container: Value, key: Value, value: Value): void {
    for (const map of mapsOf(container)) {
      const names = this.reach(map, key);
      if (digitsOf(key).length > 0) map.digitKeys.raise();
      for (const name of names ?? []) this.storeField(map, name, value, true);
      if (names) continue;
      if (map.isLeaked) this.leak(value, this.causes.get(map));
      else {
        map.unnamed.write(value);
        map.values.write(value);
        map.keys.write({ ...ANY_STRING, isDigits: key.isDigits });
      }
    }
  }

  /** For a size or a loop. Gives the keys. */
  enumerate(container: Value): Value {
    const maps = mapsOf(container);
    for (const map of maps) {
      map.isExposed = true;
      map.isIndexed = true;
    }
    return joinAll(maps.map((map) => map.keys.read()));
  }

  removeKeys(map: MapPlace): void {
    this.losses++;
    map.removal.raise();
    map.isExposed = true;
    this.hasDataKeys ||= !map.isLeaked;
  }

  /** From now on, anything may be done to `value` and to all that it holds. */
  leak(value: Value, cause = this.lastEntry): void {
    const waiting = [...value.refs];
    for (let ref = waiting.pop(); ref; ref = waiting.pop()) {
      if (ref instanceof Digits) this.exposedDigits.add(ref);
      if (cause && !this.causes.has(ref)) this.causes.set(ref, cause);
      if (ref instanceof BlockRef && ref.block) this.onLeak(ref.block);
      if (!(ref instanceof ListPlace || ref instanceof MapPlace)) continue;
      this.losses++;
      if (ref.isLeaked) continue;
      ref.leaked.raise();
      const contents = ref instanceof ListPlace ? ref.elements : ref.values;
      for (const held of contents.value.refs) waiting.push(held);
      contents.write(this.unknown);
      if (ref instanceof MapPlace) {
        ref.unnamed.write(this.unknown);
        ref.keys.write(ANY_STRING);
        ref.isIndexed = true;
        this.removeKeys(ref);
      }
    }
  }

  /** Exposes every map that can be reached from the inspected values. Call it once nothing changes any more. */
  exposeInspected(): void {
    const reached = new Set([...this.inspected.values()].flatMap(({ refs }) => refs));
    for (const ref of reached) {
      if (ref instanceof Digits) this.exposedDigits.add(ref);
      if (ref instanceof MapPlace) {
        ref.isExposed = true;
        this.inspectedMaps.push(ref);
      }
      const contents =
        ref instanceof MapPlace ? ref.values : ref instanceof ListPlace ? ref.elements : undefined;
      for (const held of contents?.value.refs ?? []) reached.add(held);
    }
  }
}
