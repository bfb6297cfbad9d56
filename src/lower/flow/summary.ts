import type { Routine } from "../ir/types.js";
import type { Origin } from "./places.js";
import { Cell, Cells, type Schedule } from "./schedule.js";

/** What passes between a routine and all its callers. */
export class Summary {
  /** The maps that it may start in, and those of them that a call gives it as a value. */
  readonly starts: Cell;
  readonly given: Cell;
  /** The maps that it may enter with `!!`. If there is one, it roams. */
  readonly entered: Cell;
  /** The maps in which it sets names unseen by the routine that they were made for. */
  readonly visited: Cell;
  /** Its names as it finds them, and those that it sets as it leaves them. */
  readonly inputs: Cells<string>;
  readonly outputs: Cells<string>;
  /** The names that it wants from callers that share their namespace. */
  readonly wanted = new Set<string>();
  /** Wakes those callers when it wants another name, or sets another. */
  readonly news: Cell;
  /** Raised if a caller shares its namespace with it. */
  readonly shares: Cell;
  readonly cursorIn: Cell;
  readonly cursorOut: Cell;
  readonly changesCursor: Cell;
  readonly result: Cell;
  /** Raised if the interpreter may run it. */
  readonly leaked: Cell;
  readonly callees = new Set<Routine>();

  /** The origins of the cursor where it starts and where it ends. */
  constructor(
    schedule: Schedule,
    readonly firstOrigin: Origin,
    readonly lastOrigin: Origin,
  ) {
    const cell = (): Cell => new Cell(schedule);
    [this.starts, this.given, this.entered, this.visited] = [cell(), cell(), cell(), cell()];
    [this.inputs, this.outputs] = [new Cells(schedule), new Cells(schedule)];
    [this.news, this.shares, this.result, this.leaked] = [cell(), cell(), cell(), cell()];
    [this.cursorIn, this.cursorOut, this.changesCursor] = [cell(), cell(), cell()];
  }
}
