// Loops over lists that change meanwhile. Such a loop follows its element, wherever that moves.
import type { List, Value } from "./values.js";

/** The running loops, outermost first. */
export const walks: ListWalk[] = [];

/** The first `filedWalks` of them, by list. They are filed only once some list changes. */
const walksByList = new Map<List, ListWalk[]>();
let filedWalks = 0;

export class ListWalk implements IterableIterator<Value> {
  declare list: List;
  /** Of the current element, from the list's head; Infinity once that element is gone. */
  declare index: number;

  constructor(list: List) {
    this.list = list;
    this.index = -1;
    walks.push(this);
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Value> {
    const { list } = this;
    const at = (list.head ?? 0) + ++this.index;
    const done = at >= list.length;
    if (done) this.return();
    return { done, value: done ? undefined : list[at] } as IteratorResult<Value>;
  }

  return(): IteratorResult<Value> {
    walks.pop();
    if (filedWalks > walks.length) {
      filedWalks--;
      const filed = walksByList.get(this.list) as ListWalk[];
      filed.pop();
      if (filed.length === 0) walksByList.delete(this.list);
    }
    return { done: true, value: undefined };
  }
}

/** Gives what ends the loops that have begun since, and puts the others back where they were. */
export function keepWalks(): () => void {
  const indexes = walks.map(({ index }) => index);
  return () => {
    while (walks.length > indexes.length) walks[walks.length - 1].return();
    indexes.forEach((index, at) => {
      walks[at].index = index;
    });
  };
}

export function liveElements(list: List): ListWalk {
  return new ListWalk(list);
}

/** Tells the loops over `list` that an element is about to be added (+1) or removed (-1) at `index`. */
export function moveWalks(list: List, index: number, change: 1 | -1): void {
  for (; filedWalks < walks.length; filedWalks++) {
    const walk = walks[filedWalks];
    if (!walksByList.get(walk.list)?.push(walk)) walksByList.set(walk.list, [walk]);
  }
  for (const walk of walksByList.get(list) ?? []) {
    if (walk.index === index && change < 0) walk.index = Infinity;
    else if (walk.index >= index) walk.index += change;
  }
}
