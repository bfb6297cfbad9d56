/** Names that a variable of the generated program must not have. */
const RESERVED = new Set(
  [
    "break case catch class const continue debugger default delete do else enum export extends false",
    "finally for function if import in instanceof new null return super switch this throw true try",
    "typeof var void while with",
    // Reserved in strict mode or in modules.
    "arguments await eval implements interface let package private protected public static yield",
    // `for (async of x)` does not parse.
    "async",
    // Globals that generated code refers to.
    "undefined NaN Infinity Math Number BigInt String Object Array Map",
  ].flatMap((line) => line.split(" ")),
);

/** Hands out the names of one scope. Each name is given once, so two variables never collide. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly lastSuffix = new Map<string, number>();

  /** `isOutside` tells the names that are spoken for by an enclosing scope. */
  constructor(private readonly isOutside: (name: string) => boolean = () => false) {}

  has(name: string): boolean {
    return this.taken.has(name) || this.isOutside(name);
  }

  /** `wish` itself if it is a free JavaScript name, else something close: `class$`, `n$2`. */
  claim(wish: string): string {
    const stem = wish.replace(/[^\w$]/g, "_").replace(/^(?=\d|$)/, "_");
    let name = RESERVED.has(stem) ? `${stem}$` : stem;
    for (let suffix = this.lastSuffix.get(stem) ?? 2; this.has(name); suffix++) {
      name = `${stem}$${suffix}`;
      this.lastSuffix.set(stem, suffix);
    }
    this.taken.add(name);
    return name;
  }
}
