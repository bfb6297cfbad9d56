// The kinds that the uses of each name allow.
import { ANY, type Kinds, NONE, STREAM } from "../../commands/kinds.js";

interface Use {
  /** The kinds that fit all uses on one path. None, if the uses disagree. */
  all: Kinds;
  /** The kinds that fit any use. */
  any: Kinds;
}

export class Uses {
  private readonly byName = new Map<string, Use>();

  add(name: string, kinds: Kinds): void {
    // A use that takes next to anything, as `;;` does, says nothing.
    if ((kinds | NONE | STREAM) !== ANY) this.merge(name, { all: kinds, any: kinds }, (a, b) => a & b);
  }

  /** Adds uses that come after these. */
  and(later: Uses): this {
    for (const [name, use] of later.byName) this.merge(name, use, (a, b) => a & b);
    return this;
  }

  /** Adds the uses of another path. A path that does not use a name has no say in its kinds. */
  or(other: Uses): void {
    for (const [name, use] of other.byName) this.merge(name, use, (a, b) => a && b && a | b);
  }

  /** As `and`, for just the names that these use. */
  narrowedBy(earlier: Uses): this {
    for (const [name, use] of this.byName) use.all &= earlier.byName.get(name)?.all ?? ANY;
    return this;
  }

  kindsOf(name: string): Kinds {
    const use = this.byName.get(name);
    return use ? use.all || use.any : ANY;
  }

  private merge(name: string, use: Use, combine: (a: Kinds, b: Kinds) => Kinds): void {
    const old = this.byName.get(name);
    this.byName.set(name, old ? { all: combine(old.all, use.all), any: old.any | use.any } : { ...use });
  }
}
