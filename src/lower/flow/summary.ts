import type { Routine, Variable } from "../ir/types.js";
import type { Origin } from "./places.js";
import { Cell, Cells, type Schedule } from "./schedule.js";

/** What passes between a routine and all its callers. */
export class Summary {
  /** The maps that it may run in, and of those the ones that it may enter with `!!`. */
  readonly namespaces: Cell;
  readonly entered: Cell;
  /** Raised if it may leave its caller in another namespace. */
  readonly roams: Cell;
  readonly changesCursor: Cell;
  readonly result: Cell;
  /** Its parameters, or for a guest the variables that it shares, as it finds them and as it leaves them. */
  readonly inputs: Cells<Variable>;
  readonly outputs: Cells<Variable>;
  /** For each name that it has asked about: raised if it may start with that name not yet set. */
  readonly unsetNames: Cells<string>;
  /** Wakes its callers when it asks about another name. */
  readonly newQuestion: Cell;
  /** Raised if it may start in a namespace other than its caller's. */
  readonly startsApart: Cell;
  /** The interpreter may run it. */
  isLeaked = false;
  /** It has an interpreted statement, or runs a block that is not known. */
  runsUnknown = false;
  readonly callees = new Set<Routine>();

  /** The origins of the cursor where it starts and where it ends. */
  constructor(
    schedule: Schedule,
    readonly cursorIn: Origin,
    readonly cursorOut: Origin,
  ) {
    this.namespaces = new Cell(schedule);
    this.entered = new Cell(schedule);
    this.roams = new Cell(schedule);
    this.changesCursor = new Cell(schedule);
    this.unsetNames = new Cells(schedule);
    this.newQuestion = new Cell(schedule);
    this.startsApart = new Cell(schedule);
    this.result = new Cell(schedule);
    this.inputs = new Cells(schedule);
    this.outputs = new Cells(schedule);
  }
}
