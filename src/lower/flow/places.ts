// The abstract lists, maps and blocks, and the origins of the cursor.
import { BLOCK, LIST, MAP, STRING } from "../../commands/kinds.js";
import type { Block, Node } from "../ir/types.js";
import { Cell, Cells, type Schedule } from "./schedule.js";
import { NOTHING, type Ref, type Value } from "./value.js";

/** The lists that are made in one place. A leaked one may be in the interpreter's hands. */
export class ListPlace implements Ref {
  readonly kind = LIST;
  readonly elements: Cell;
  readonly leaked: Cell;

  constructor(
    readonly id: number,
    schedule: Schedule,
  ) {
    [this.elements, this.leaked] = [new Cell(schedule), new Cell(schedule)];
  }

  get isLeaked(): boolean {
    return this.leaked.isRaised();
  }
}

/**
 * The maps that are made in one place, or the new namespaces of one routine. What may change while the
 * analysis runs can only be read in ways that have the reader analysed again when it does.
 */
export class MapPlace implements Ref {
  readonly kind = MAP;
  readonly fields: Cells<string>;
  /** The part of `fields` that is not stored by the routine that these maps are made for, or by its guests. */
  readonly fromOutside: Cells<string>;
  /** What is stored under keys that are not known. */
  readonly unnamed: Cell;
  /** What is stored under any key, and those keys. */
  readonly values: Cell;
  readonly keys: Cell;
  /** Something sees the map as a whole: its size, all its keys, or a key that is not known. Only passes read this. */
  isExposed = false;
  /** The runtime may keep an index of its size and order. Only passes read this. */
  isIndexed = false;
  /** The keys that are reached through the map as a value, not as the namespace. Only passes read this. */
  readonly aliasedKeys = new Set<string>();
  readonly leaked: Cell;
  readonly removal: Cell;
  /** Some key that is stored may be one of the `Digits`. */
  readonly digitKeys: Cell;
  /** The keys that each of these maps is made with, and a cell that wakes when they shrink. */
  private firstKeys: Set<string> | undefined;
  private readonly shape: Cell;

  constructor(
    readonly id: number,
    schedule: Schedule,
  ) {
    const cell = (): Cell => new Cell(schedule);
    [this.fields, this.fromOutside] = [new Cells(schedule), new Cells(schedule)];
    [this.unnamed, this.values, this.keys] = [cell(), cell(), cell()];
    [this.leaked, this.removal, this.digitKeys, this.shape] = [cell(), cell(), cell(), cell()];
  }

  get isLeaked(): boolean {
    return this.leaked.isRaised();
  }

  makeWith(keys: string[]): void {
    const given = new Set(keys);
    this.firstKeys ??= given;
    for (const key of this.firstKeys)
      if (!given.has(key) && this.firstKeys.delete(key)) this.shape.wakeReaders();
  }

  isMadeWith(key: string): boolean {
    this.shape.read();
    return this.firstKeys?.has(key) ?? false;
  }

  alwaysHas(key: string): boolean {
    return this.isMadeWith(key) && !this.removal.isRaised();
  }
}

/** Without a `block`, it stands for any block that the interpreter may have. */
export class BlockRef implements Ref {
  readonly kind = BLOCK;

  constructor(
    readonly id: number,
    readonly block: Block | undefined,
  ) {}
}

/**
 * Strings that a number could stand in for: those that one format makes of a number, the elements of one literal
 * list of digits, or the keys that one loop finds in maps that have such keys.
 */
export class Digits implements Ref {
  readonly kind = STRING;
  /** What they spell. Only passes read this. */
  numbers = NOTHING;

  constructor(readonly id: number) {}
}

/** Where the cursor was last set: at `node`, or else at any of `inputs`. */
export class Origin implements Ref {
  readonly kind = 0;
  readonly inputs = new Set<Origin>();

  constructor(
    readonly id: number,
    readonly node?: Node,
  ) {}
}

export function listsOf({ refs }: Value): ListPlace[] {
  return refs.filter((ref) => ref instanceof ListPlace);
}

export function mapsOf({ refs }: Value): MapPlace[] {
  return refs.filter((ref) => ref instanceof MapPlace);
}

export function digitsOf({ refs }: Value): Digits[] {
  return refs.filter((ref) => ref instanceof Digits);
}

export function blocksOf({ refs }: Value): BlockRef[] {
  return refs.filter((ref) => ref instanceof BlockRef);
}
