// Runs the program from stop to stop. The engine pauses at every small step of the JavaScript, and this goes
// on until it stands at a statement of the source.
import type { Debugger } from "node:inspector";
import type { Breakpoints } from "./breakpoints.js";
import type { Debuggee } from "./debuggee.js";
import { SCRIPT } from "./link.js";
import type { Location, Place, Program } from "./program.js";

export interface Frame extends Place {
  name: string;
  callFrameId: string;
  location: Location;
}

export interface Halt {
  reason: "entry" | "step" | "pause" | "breakpoint" | "exception";
  /** An error's message. */
  text?: string;
  hitBreakpointIds?: number[];
}

export interface Listener {
  halted(halt: Halt): void;
  tell(text: string): void;
}

export type Motion = "resume" | "stepInto" | "stepOver" | "stepOut";

/** The line after `"use strict"`, and a column inside `function main() {`. */
const MAIN = { lineNumber: 1, columnNumber: "function main(".length };

export class Stepper {
  /** The program's own calls, innermost first. Empty while it runs. */
  frames: Frame[] = [];
  private goal: Motion | "entry" | "pause" = "resume";
  /** The frames from which the step began. */
  private origin: Frame[] = [];
  private entryBreakpoint: string | undefined;

  constructor(
    private readonly program: Program,
    private readonly debuggee: Debuggee,
    private readonly breakpoints: Breakpoints,
    private readonly listener: Listener,
  ) {
    // A pause can fail to be handled only because the program has been killed, which is told by itself.
    debuggee.on("paused", (pause) => this.onPause(pause).catch(() => debuggee.kill()));
  }

  private async possibleStops(
    start: Location,
    restrictToFunction: boolean,
  ): Promise<Debugger.BreakLocation[]> {
    const { scriptId } = this.debuggee;
    const range = {
      start: { ...start, scriptId },
      end: { scriptId, lineNumber: this.program.runtimeLine },
      restrictToFunction,
    };
    return (
      await this.debuggee.post<Debugger.GetPossibleBreakpointsReturnType>(
        "Debugger.getPossibleBreakpoints",
        range,
      )
    ).locations;
  }

  /** The other languages have no empty steps, and stop wherever the engine can. It lists a thousand at a time. */
  private async findStops(): Promise<Location[]> {
    if (this.program.dialect) return this.program.emptySteps();
    const all: Debugger.BreakLocation[] = [];
    for (let more = await this.possibleStops(MAIN, false); more.length > 0; ) {
      all.push(...more);
      const { lineNumber, columnNumber = 0 } = more[more.length - 1];
      more = await this.possibleStops({ lineNumber, columnNumber: columnNumber + 1 }, false);
    }
    return all.filter(({ type }) => type !== "return");
  }

  async prepare(): Promise<void> {
    this.program.setStops(await this.findStops());
    await this.hideRuntime(true);
  }

  private hideRuntime(isHidden: boolean): Promise<unknown> {
    const positions = isHidden ? [{ lineNumber: this.program.runtimeLine, columnNumber: 0 }] : [];
    return this.debuggee.post("Debugger.setBlackboxedRanges", {
      scriptId: this.debuggee.scriptId,
      positions,
    });
  }

  async stopOnEntry(): Promise<void> {
    const [location] = await this.possibleStops(MAIN, true);
    // A breakpoint of the user's may have that place, and then stops there as well. A URL makes this another.
    const { lineNumber, columnNumber } = location;
    const settings = { url: SCRIPT, lineNumber, columnNumber };
    this.goal = "entry";
    this.entryBreakpoint = (
      await this.debuggee.post<Debugger.SetBreakpointReturnType>("Debugger.setBreakpointByUrl", settings)
    ).breakpointId;
  }

  async go(motion: Motion): Promise<void> {
    if (this.frames.length === 0) throw new Error("the program is not paused");
    [this.goal, this.origin, this.frames] = [motion, this.frames, []];
    if (this.program.dialect) await this.debuggee.evaluate("cy2jsInspection.release()");
    // The program may be over before the engine has answered.
    await this.debuggee.post(`Debugger.${motion}`).catch(() => {});
  }

  /** An endless loop may be all inside the interpreter, and the engine does not pause in what is hidden. */
  async pause(): Promise<void> {
    if (this.frames.length > 0) return;
    this.goal = "pause";
    await this.hideRuntime(false);
    await this.debuggee.post("Debugger.pause");
  }

  /** A block that roams calls itself through the runtime's `within`, and is still one call of CY. */
  private framesOf(callFrames: Debugger.CallFrame[]): Frame[] {
    const { program, debuggee } = this;
    return callFrames.flatMap(
      ({ callFrameId, location, functionName, functionLocation = location }, index) => {
        const callee = callFrames[index - 1];
        const isEntering =
          callee?.functionName === "within" && callee.location.lineNumber >= program.runtimeLine;
        const place = location.scriptId === debuggee.scriptId && !isEntering && program.placeOf(location);
        if (!place) return [];
        const isMain = functionLocation.lineNumber === MAIN.lineNumber;
        const name = isMain
          ? "the top level"
          : program.placeOf(functionLocation)?.name || functionName || "block";
        return { ...place, name, callFrameId, location };
      },
    );
  }

  /** What to do next on the way to the goal, or undefined if the program is there. */
  private nextMotion(frames: Frame[], callFrames: Debugger.CallFrame[]): Motion | undefined {
    const { goal, origin, program } = this;
    const [top] = frames;
    const [{ callFrameId, location }] = callFrames;
    const ownFrame = callFrames.findIndex(
      ({ location }) =>
        location.scriptId === this.debuggee.scriptId && location.lineNumber < program.runtimeLine,
    );
    const isInProgram = ownFrame === 0;
    if (goal === "resume") return "resume";
    if (goal === "pause") return top ? undefined : isInProgram ? "stepInto" : "stepOut";
    if (!isInProgram) return ownFrame > 0 ? "stepOut" : "resume";
    const depth = frames.length - origin.length;
    if (goal === "stepOut") return depth < 0 && top ? undefined : "stepOut";
    if (goal === "stepOver" && depth > 0) return "stepOut";
    const isSameLine =
      !program.dialect &&
      depth === 0 &&
      top?.line === origin[0]?.line &&
      location.lineNumber >= origin[0].location.lineNumber &&
      location.columnNumber !== origin[0].location.columnNumber;
    if (top?.callFrameId === callFrameId && program.isStop(location) && !isSameLine) return undefined;
    return goal === "stepOver" ? goal : "stepInto";
  }

  private async messageOf(error: { objectId?: string }): Promise<string> {
    const settings = {
      objectId: error.objectId,
      functionDeclaration: "function () { return this.stack && this.message; }",
      returnByValue: true,
    };
    return (await this.debuggee.post<{ result: { value: string } }>("Runtime.callFunctionOn", settings))
      .result.value;
  }

  private async onPause(pause: Debugger.PausedEventDataType): Promise<void> {
    const { debuggee, listener, goal } = this;
    const frames = this.framesOf(pause.callFrames);
    if (this.entryBreakpoint)
      await debuggee.post("Debugger.removeBreakpoint", { breakpointId: this.entryBreakpoint });
    this.entryBreakpoint = undefined;
    const hitBreakpointIds = await this.breakpoints.reached(pause, listener.tell);
    const isError = pause.reason === "exception";
    const mustStop = (isError || hitBreakpointIds.length > 0) && frames.length > 0;
    const motion = mustStop ? undefined : isError ? "resume" : this.nextMotion(frames, pause.callFrames);
    if (motion) return void (await debuggee.post(`Debugger.${motion}`));
    if (this.goal === "pause") await this.hideRuntime(true);
    await debuggee.flush();
    const text = isError ? await this.messageOf(pause.data ?? {}) : undefined;
    this.frames = frames;
    const reason = goal === "entry" || goal === "pause" ? goal : "step";
    if (isError) listener.halted({ reason: "exception", text });
    else
      listener.halted(
        hitBreakpointIds.length > 0 && goal !== "entry"
          ? { reason: "breakpoint", hitBreakpointIds }
          : { reason },
      );
  }
}
