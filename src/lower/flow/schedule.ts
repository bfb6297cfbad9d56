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
  private readers: Set<Routine> | undefined;

  constructor(private readonly schedule: Schedule) {
    super();
  }

  read(): Value {
    const { current } = this.schedule;
    if (current) this.readers = (this.readers ?? new Set<Routine>()).add(current);
    return this.value;
  }

  write(value: Value): void {
    if (this.add(value)) this.wakeReaders();
  }

  wakeReaders(): void {
    if (!this.readers) return;
    for (const reader of this.readers) this.schedule.waiting.add(reader);
    this.readers = undefined;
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
