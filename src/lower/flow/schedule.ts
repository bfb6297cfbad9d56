// Which routines must be analysed again, and how much work is left for that.
import type { Routine } from "../ir/types.js";
import { Accumulator, ANY_BOOLEAN, NOTHING, type Value } from "./value.js";

export class OverBudget extends Error {}

export class Schedule {
  readonly waiting = new Set<Routine>();
  /** The routine that is being analysed. */
  current: Routine | undefined;

  constructor(private budget: number) {}

  spend(work: number): void {
    this.budget -= work;
    if (this.budget < 0) throw new OverBudget();
  }
}

/** A value that routines share. When it grows, each routine that has read it is analysed again. */
export class Cell extends Accumulator {
  /** Most cells have one reader, and need no set. */
  private lastReader: Routine | undefined;
  private otherReaders: Set<Routine> | undefined;

  constructor(private readonly schedule: Schedule) {
    super();
  }

  read(): Value {
    const { current } = this.schedule;
    if (current && current !== this.lastReader) {
      if (this.lastReader) this.otherReaders = (this.otherReaders ?? new Set<Routine>()).add(this.lastReader);
      this.lastReader = current;
    }
    return this.value;
  }

  write(value: Value): void {
    if (this.add(value)) this.wakeReaders();
  }

  wakeReaders(): void {
    if (!this.lastReader) return;
    for (const reader of this.otherReaders ?? []) this.schedule.waiting.add(reader);
    this.schedule.waiting.add(this.lastReader);
    this.lastReader = this.otherReaders = undefined;
  }

  /** A cell also serves as a flag. */
  raise(): void {
    this.write(ANY_BOOLEAN);
  }

  isRaised(): boolean {
    return this.read() !== NOTHING;
  }
}

/** Cells by key, made when they are first needed. */
export class Cells<Key> extends Map<Key, Cell> {
  constructor(private readonly schedule: Schedule) {
    super();
  }

  at(key: Key): Cell {
    let cell = this.get(key);
    if (!cell) {
      cell = new Cell(this.schedule);
      this.set(key, cell);
    }
    return cell;
  }
}
