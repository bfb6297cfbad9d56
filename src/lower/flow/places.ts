// The abstract lists, maps and blocks, and the origins of the cursor.
import { BLOCK, LIST, MAP } from "../../commands/kinds.js";
import type { Block, Node } from "../ir/types.js";
import { Cell, Cells, type Schedule } from "./schedule.js";
import type { Ref, Value } from "./value.js";

/** The lists that are made in one place. A leaked one may be in the interpreter's hands. */
export class ListPlace implements Ref {
  readonly kind = LIST;
  readonly elements: Cell;
  isLeaked = false;
  /** Elements come or go at its head, so it may have a head offset. */
  isShifted = false;

  constructor(
    readonly id: number,
    schedule: Schedule,
  ) {
    this.elements = new Cell(schedule);
  }
}

/** The maps that are made in one place, or the new namespaces of one routine. */
export class MapPlace implements Ref {
  readonly kind = MAP;
  readonly fields: Cells<string>;
  /** What is stored under keys that are not known. */
  readonly unnamed: Cell;
  /** What is stored under any key, and those keys. */
  readonly values: Cell;
  readonly keys: Cell;
  /** The keys that each of these maps is made with and never loses, and a cell that wakes when they shrink. */
  certain: Set<string> | undefined;
  readonly shape: Cell;
  isLeaked = false;
  losesKeys = false;
  /** Something sees the map as a whole: its size, all its keys, or a key that is not known. */
  isExposed = false;
  /** The runtime may keep an index of its size and order. */
  isIndexed = false;
  /** The keys that are reached through the map as a value, not as the namespace. */
  readonly aliasedKeys = new Set<string>();
  /** The keys that a swap may find missing. */
  readonly testedKeys = new Set<string>();

  constructor(
    readonly id: number,
    schedule: Schedule,
  ) {
    this.fields = new Cells(schedule);
    this.unnamed = new Cell(schedule);
    this.values = new Cell(schedule);
    this.keys = new Cell(schedule);
    this.shape = new Cell(schedule);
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

/** Where the cursor was last set: at `node`, or else at any of `inputs`. */
export class Origin implements Ref {
  readonly kind = 0;
  readonly inputs = new Set<Origin>();
  readonly value: Cell;

  constructor(
    readonly id: number,
    schedule: Schedule,
    readonly node?: Node,
  ) {
    this.value = new Cell(schedule);
  }
}

export function listsOf({ refs }: Value): ListPlace[] {
  return refs.filter((ref) => ref instanceof ListPlace);
}

export function mapsOf({ refs }: Value): MapPlace[] {
  return refs.filter((ref) => ref instanceof MapPlace);
}

export function blocksOf({ refs }: Value): BlockRef[] {
  return refs.filter((ref) => ref instanceof BlockRef);
}
