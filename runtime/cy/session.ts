// The interpreter as the REPL drives it: one entry after another, in one namespace that outlives errors.

import { callChain } from "../shared/chain.js";
import { fail } from "../shared/fault.js";
import { columnsOf } from "../shared/frame.js";
import { output } from "../shared/output.js";
import { runReporting } from "../shared/report.js";
import { type Extent, fallback, type Place, type ProgramInfo } from "../shared/trace.js";
import { describeValue } from "./checks.js";
import { readTokens, supervisor, unwind } from "./control-forms.js";
import { loadTokens } from "./interpreter.js";
import { sortedKeys } from "./maps.js";
import { follow } from "./paths.js";
import { codeTokens, nesting, position, readerPlaces } from "./reader.js";
import { shown } from "./show.js";
import { _, __, enter, programArguments, setCursor } from "./state.js";
import { type OpenStream, standardInput } from "./streams.js";
import { isMap, type Value } from "./values.js";
import { pathSteps } from "./words.js";

/** Source text with its tokens, in the form that `loadTokens` takes. */
export interface Entry {
  name: string;
  text: string;
  texts: string[];
  extents: number[];
  names: Record<number, string>;
  /** For each token, whether a NOVALUE is worth showing if a statement starts there. Undefined shows no value. */
  showsNoValue: boolean[] | undefined;
}

export class Session {
  private readonly program: ProgramInfo;
  /** Tokens know no file, so each entry's extents count on from the end of the one before. */
  private readonly offsets = [0];

  /** `anchor` makes an error on a line below the runtime. */
  constructor(
    anchor: () => Error,
    private readonly isInterrupted: () => boolean,
  ) {
    this.program = { files: [], names: [], sites: "", anchor, chain: callChain, width: columnsOf };
    enter({ Args: programArguments("<repl>") });
    supervisor.poll = (): void => this.poll();
    fallback.places = (): (Place | undefined)[] =>
      readerPlaces().map((place) => place && this.inEntry(place));
  }

  poll(): void {
    if (this.isInterrupted()) fail("interrupted");
  }

  /** Reports an error as a program would, and then is back in the namespace of the failed statement. */
  evaluate(entry: Entry): void {
    const start = this.load(entry);
    const { showsNoValue } = entry;
    let [namespace, cursorValue] = [__, _];
    const statements = (): void => {
      for (let at = start; at < codeTokens.length - 1; at = position) {
        [namespace, cursorValue] = [__, _];
        const value = readTokens(at, showsNoValue ? "short" : "statements");
        if (!showsNoValue) return;
        if (value !== undefined || showsNoValue[at - start]) output(`${this.display(value)}\n`);
      }
    };
    // On a terminal there is more to read after a Ctrl-D.
    (standardInput() as OpenStream).ended = false;
    runReporting(this.program, undefined, statements);
    if (nesting.blocks > 0) {
      unwind();
      enter(namespace);
      setCursor(cursorValue);
    }
  }

  /** The value of a symbol, or NOVALUE where reading it would fail. The empty symbol is the namespace. */
  peek(symbol: string): Value {
    const steps = pathSteps(symbol);
    try {
      return follow(symbol, steps, steps.length, __);
    } catch {
      return undefined;
    }
  }

  keysOf(symbol: string): string[] {
    const value = this.peek(symbol);
    return isMap(value) ? sortedKeys(value) : [];
  }

  /** `;;` refuses a stream, and a value that holds one or holds itself. */
  private display(value: Value): string {
    try {
      return shown(value);
    } catch {
      return `# ${describeValue(value)}${isMap(value) ? ` with the keys ${sortedKeys(value).join(" ")}` : ""} #`;
    }
  }

  /** Gives the index of the entry's first token. */
  private load({ name, text, texts, extents, names }: Entry): number {
    const [start, offset] = [codeTokens.length, this.offsets[this.offsets.length - 1]];
    this.program.files.push([name, text]);
    this.offsets.push(offset + text.length + 1);
    loadTokens(
      texts,
      extents.map((number, i) => (i % 2 === 0 ? number + offset : number)),
      names,
    );
    return start;
  }

  private inEntry(place: Place): Place {
    const file = this.offsets.findLastIndex((offset) => offset <= place.start);
    const offset = this.offsets[file];
    const local = ({ start, end }: Extent): Extent => ({ start: start - offset, end: end - offset });
    return { ...place, ...local(place), file, operands: place.operands.map(local) };
  }
}
