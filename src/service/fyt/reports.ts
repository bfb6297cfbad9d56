// The report of an error in an interactive session, whose calls may run through the code of many entries.
import { encodeUtf8 } from "../../../runtime/shared/bytes.js";
import type { callChain } from "../../../runtime/shared/chain.js";
import type { Fault } from "../../../runtime/shared/fault.js";
import { columnsOf } from "../../../runtime/shared/frame.js";
import type { messageOf } from "../../../runtime/shared/message.js";
import type { locate } from "../../../runtime/shared/report.js";
import { framesOf, type StackFrame } from "../../../runtime/shared/stack.js";
import type { Place, ProgramInfo } from "../../../runtime/shared/trace.js";
import { visible } from "../../../runtime/shared/unseen.js";
import type { Mark } from "../../codegen/js/print.js";
import { displayText } from "../../source/decode.js";
import type { SourceFile } from "../../source/file.js";

/** These come from the session's own copy of the runtime, which is the one that knows its errors. */
export const REPORTERS = ["callChain", "messageOf", "locate"] as const;

export interface Reporters {
  callChain: typeof callChain;
  messageOf: typeof messageOf;
  locate: typeof locate;
}

export class SessionReports {
  private readonly program: ProgramInfo = {
    files: [],
    names: [],
    sites: "",
    anchor: Error,
    width: columnsOf,
  };
  private readonly files = new Map<SourceFile, number>();
  /** For the code of each entry, the marks of each line at which a frame can stand. */
  private readonly entries = new Map<string, Mark[][]>();
  private latest = "";

  constructor(private readonly reporters: Reporters) {}

  /** Gives the name that the entry's code must have in stack frames. */
  add(source: SourceFile, marks: Mark[]): string {
    const lines: Mark[][] = [];
    for (const mark of marks) {
      if (mark.within === undefined) continue;
      lines[mark.line] ??= [];
      lines[mark.line].push(mark);
    }
    const name = `fyt-entry-${this.entries.size}`;
    this.entries.set(name, lines);
    this.latest = source.name;
    return name;
  }

  describe(error: Error): string {
    const { program, reporters } = this;
    const frames = framesOf(error);
    const places = frames.flatMap((frame) => this.placeOf(frame) ?? []);
    const [place] = places;
    const message = visible(reporters.messageOf(error, program, place));
    const [label, line] = place
      ? reporters.locate(program, { ...place, ...place.operands[(error as Fault).operand ?? -1] })
      : [this.latest, ""];
    const isWhole = frames.some(({ name }) => name.endsWith("runEntry"));
    const chain = places.length > 1 ? reporters.callChain(places, program, isWhole) : "";
    return encodeUtf8(`${label}: ${message}\n${line}${chain}`);
  }

  private placeOf({ file, line, column }: StackFrame): Place | undefined {
    const marks = this.entries.get(file)?.[line - 1];
    const mark = marks?.findLast((each) => each.column < column) ?? marks?.[0];
    if (!mark || mark.origin.hidden) return undefined;
    const { at, operands = [] } = mark.origin;
    const { source, start, end } = at;
    if (!this.files.has(source))
      this.files.set(source, this.program.files.push([source.name, displayText(source.text)]) - 1);
    return { file: this.files.get(source) as number, start, end, operands, within: mark.within ?? "" };
  }
}
