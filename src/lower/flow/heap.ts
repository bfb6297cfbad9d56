// What lists and maps hold. This part of the analysis ignores the order of events.
import { ANY, STRING } from "../../commands/kinds.js";
import type { Block } from "../ir/types.js";
import { BlockRef, ListPlace, listsOf, MapPlace, mapsOf } from "./places.js";
import type { Schedule } from "./schedule.js";
import {
  ANY_STRING,
  join,
  joinAll,
  NO_VALUE,
  NOTHING,
  ofKinds,
  ofRef,
  ofString,
  only,
  type Ref,
  type Value,
} from "./value.js";

/** Past this many places of one shape, further ones are pooled, which keeps the sets small. */
const PLACES_PER_SHAPE = 200;

export class Heap {
  /** Anything that the interpreter may have. */
  readonly unknown: Value;
  readonly unknownMap: Value;
  /** The maps that `;;` or a computed format may look into. */
  readonly inspectedMaps: MapPlace[] = [];
  private count = 0;
  private readonly refs = new Map<object, Ref>();
  private readonly pools = new Map<string, { size: number; last: Ref }>();

  /** `onLeak` hears of each block that the interpreter may get. With `leaksAll`, it may get anything. */
  constructor(
    private readonly schedule: Schedule,
    private readonly onLeak: (block: Block) => void,
    private readonly leaksAll: boolean,
  ) {
    const [list, map] = [new ListPlace(this.nextId(), schedule), new MapPlace(this.nextId(), schedule)];
    this.unknown = ofKinds(ANY, [list, map, new BlockRef(this.nextId(), undefined)]);
    this.unknownMap = ofRef(map);
    this.leak(this.unknown);
  }

  nextId(): number {
    return this.count++;
  }

  private refAt<T extends Ref>(maker: object, shape: string | undefined, create: () => T): T {
    let ref = this.refs.get(maker);
    if (ref) return ref as T;
    const pool = shape === undefined ? undefined : this.pools.get(shape);
    ref = pool && pool.size >= PLACES_PER_SHAPE ? pool.last : create();
    if (shape !== undefined) this.pools.set(shape, { size: (pool?.size ?? 0) + 1, last: ref });
    this.refs.set(maker, ref);
    return ref as T;
  }

  /** The value of something that has just been made. */
  private made(ref: Ref): Value {
    if (!this.leaksAll) return ofRef(ref);
    this.leak(ofRef(ref));
    return only(this.unknown, ref.kind);
  }

  block(block: Block): Value {
    const ref = this.refAt(block, undefined, () => new BlockRef(this.nextId(), block));
    return block.isOutlined ? ofRef(ref) : this.made(ref);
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
    const given = new Set(keys);
    map.certain ??= given;
    for (const key of map.certain) if (!given.has(key)) this.mayLack(map, key);
    keys.forEach((key, index) => void this.storeField(map, key, values[index]));
    return this.made(map);
  }

  placeOf(maker: object): Ref | undefined {
    return this.refs.get(maker);
  }

  private mayLack(map: MapPlace, key: string): void {
    map.certain?.delete(key);
    map.shape.wakeReaders();
  }

  elements(value: Value): Value {
    return joinAll(listsOf(value).map((list) => list.elements.read()));
  }

  append(target: Value, element: Value): void {
    for (const list of listsOf(target)) {
      if (list.isLeaked) this.leak(element);
      else list.elements.write(element);
    }
  }

  /** `wasSet` tells that the key has been stored on the way here. */
  has(map: MapPlace, key: string, wasSet = false): boolean {
    map.shape.read();
    return !map.losesKeys && (wasSet || (map.certain?.has(key) ?? false));
  }

  field(map: MapPlace, key: string, wasSet = false): Value {
    if (map.isLeaked) return this.unknown;
    const stored = join(map.fields.at(key).read(), map.unnamed.read());
    return this.has(map, key, wasSet) ? stored : join(stored, NO_VALUE);
  }

  storeField(map: MapPlace, key: string, value: Value): void {
    if (map.isLeaked) this.leak(value);
    else {
      map.fields.at(key).write(value);
      map.values.write(value);
      map.keys.write(ofString(key));
    }
  }

  /** Notes how `map` is reached, and gives the keys if they are known. */
  private reach(map: MapPlace, { strings }: Value): readonly string[] | undefined {
    if (!strings) map.isExposed = true;
    for (const key of strings ?? []) map.aliasedKeys.add(key);
    return strings;
  }

  lookup(container: Value, key: Value): Value {
    if (!(key.kinds & STRING)) return NOTHING;
    const found = mapsOf(container).flatMap(
      (map) => this.reach(map, key)?.map((name) => this.field(map, name)) ?? [map.values.read(), NO_VALUE],
    );
    return joinAll(found);
  }

  store(container: Value, key: Value, value: Value): void {
    for (const map of mapsOf(container)) {
      const names = this.reach(map, key);
      for (const name of names ?? []) this.storeField(map, name, value);
      if (names) continue;
      if (map.isLeaked) this.leak(value);
      else {
        map.unnamed.write(value);
        map.values.write(value);
        map.keys.write(ANY_STRING);
      }
    }
  }

  /** Whether `container` is sure to have `key`. */
  surelyHas(container: Value, key: Value): boolean {
    let isSure = true;
    for (const map of mapsOf(container)) {
      const names = this.reach(map, key);
      const missing = names?.filter((name) => !this.has(map, name));
      for (const name of missing ?? []) map.testedKeys.add(name);
      if (missing?.length !== 0) isSure = false;
    }
    return isSure;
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
    if (map.losesKeys) return;
    map.losesKeys = true;
    map.isExposed = true;
    map.shape.wakeReaders();
  }

  /** From now on, anything may be done to `value` and to all that it holds. */
  leak(value: Value): void {
    const waiting = [...value.refs];
    for (let ref = waiting.pop(); ref; ref = waiting.pop()) {
      if (ref instanceof BlockRef && ref.block) this.onLeak(ref.block);
      if (!(ref instanceof ListPlace || ref instanceof MapPlace) || ref.isLeaked) continue;
      ref.isLeaked = true;
      const contents = ref instanceof ListPlace ? ref.elements : ref.values;
      for (const held of contents.value.refs) waiting.push(held);
      contents.write(this.unknown);
      if (ref instanceof ListPlace) ref.isShifted = true;
      else {
        ref.unnamed.write(this.unknown);
        ref.keys.write(ANY_STRING);
        ref.isIndexed = true;
        this.removeKeys(ref);
      }
    }
  }

  /** Exposes every map that can be reached from these values. Call it once nothing changes any more. */
  exposeAll(values: Value[]): void {
    const reached = new Set(values.flatMap(({ refs }) => refs));
    for (const ref of reached) {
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
