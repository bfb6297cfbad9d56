// Finds the brackets of the source that a pair of braces of the output stands for. A coverage tool maps
// both ends of the code that never ran, and takes that code for covered if an end has no mapping.
import { lineOf, type Range, type SourceFile } from "../../source/file.js";

interface Block {
  range: Range;
  parent: Block | undefined;
}

/** A block's closing bracket is outside it, as that of an inner block may end the code of an outer. */
function holds(block: Range, { source, start }: Range): boolean {
  return block.source === source && block.start <= start && start < block.end - 1;
}

export class Brackets {
  /** In the order of their starts. */
  private readonly blocks = new Map<SourceFile, Block[]>();

  /** Each range goes from an opening bracket through its partner. */
  constructor(ranges: Range[]) {
    for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
      const earlier = this.blocks.get(range.source) ?? [];
      earlier.push({ range, parent: this.innermost(range) });
      this.blocks.set(range.source, earlier);
    }
  }

  private innermost(at: Range): Block | undefined {
    const blocks = this.blocks.get(at.source) ?? [];
    let [low, high] = [0, blocks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (blocks[middle].range.start <= at.start) low = middle + 1;
      else high = middle;
    }
    let block: Block | undefined = blocks[low - 1];
    while (block && !holds(block.range, at)) block = block.parent;
    return block;
  }

  /** `head` is the token before the opening brace, and `first` and `last` those of the code inside. */
  find(head: Range, first: Range, last: Range): { open?: Range; close?: Range } {
    const [own] = [first, last]
      .map((at) => this.innermost(at)?.range)
      .filter((block) => block !== undefined)
      .filter((block) => block.start === head.start || !holds(block, head))
      .sort((a, b) => b.end - a.end);
    if (!own) {
      // A branch with no brackets ends at its last token, unless a breakpoint on that line would bind to it.
      const { line, column } = last.source.position(last.start);
      return column - 1 > last.source.line(line).search(/\S/) ? { close: last } : {};
    }
    // Only whole lines count as not run. So a block on lines of its own starts at its head, if that spares the head.
    const isAfterHead = lineOf(own) > lineOf(head) && head.source.position(head.start).column > 1;
    const { source, start, end } = own;
    return {
      open: isAfterHead ? undefined : source.range(start, start + 1),
      close: source.range(end - 1, end),
    };
  }
}
