// The judge of the differential tests: what a program must do, if the specification says and it is light enough.
import { type Frame, Machine } from "./machine.js";
import { type Block, type Dialect, layOut } from "./syntax.js";
import { FAILED, UNJUDGED } from "./values.js";
import { type Surroundings, World } from "./world.js";

export interface Program extends Surroundings {
  dialect: Dialect;
  root: Block;
  /** The steps that it may take. A program that takes more is not judged, so none is too heavy to run. */
  fuel: number;
}

export interface Run {
  world: World;
  /** The statements that an error may be blamed on. Empty if there was none. */
  culprits: Frame[];
  /** Where statements began, and where blocks ran out. */
  starts: Map<Block, Set<number>>;
  /** The blocks that were read as pairs. */
  selects: Set<Block>;
}

export interface Observer {
  statement?: (frame: Frame, machine: Machine) => void;
  command?: (command: string) => void;
}

export const FILENAME = "prog.cy";

/** Undefined if the program is not judged. */
export function interpret(program: Program, observer: Observer = {}): Run | undefined {
  const world = new World(program, program.fuel);
  const machine = new Machine(world, program.dialect, [FILENAME, ...program.args]);
  const starts: Run["starts"] = new Map();
  const selects = new Set<Block>();
  machine.onCommand = observer.command;
  machine.onStatement = (frame) => {
    if (!starts.get(frame.block)?.add(frame.start)) starts.set(frame.block, new Set([frame.start]));
    if (frame.isSelect) selects.add(frame.block);
    observer.statement?.(frame, machine);
  };
  try {
    machine.run(program.root);
    return { world, starts, selects, culprits: [] };
  } catch (error) {
    if (error === UNJUDGED) return undefined;
    if (error !== FAILED) throw error;
    return {
      world,
      starts,
      selects,
      culprits: [...machine.frames.slice(-1), ...(machine.doomedAt ? [machine.doomedAt] : [])],
    };
  }
}

/** A program as text, and what it must do. */
export interface Case {
  program: Program;
  source: string;
  stdout: string;
  /** Without the report of an error. */
  stderr: string;
  files: Record<string, string>;
  /** The lines on which its error may be reported. Empty if it has none. */
  errorLines: number[];
  differences: Set<string>;
}

export function caseOf(program: Program, run = interpret(program)): Case | undefined {
  if (!run) return undefined;
  const { world, starts, culprits } = run;
  const { text, lines } = layOut(program.root, starts);
  const errorLines = culprits.flatMap(({ block, start, at, isSelect }) => {
    const own = lines.get(block) ?? [];
    return [...own.slice(start + 1, at + 1), ...(isSelect ? [own[0]] : [])];
  });
  return {
    program,
    source: text,
    stdout: world.stdout.file.bytes,
    stderr: world.stderr.file.bytes,
    files: Object.fromEntries([...world.files].map(([name, { bytes }]) => [name, bytes])),
    errorLines: [...new Set(errorLines)],
    differences: world.differences,
  };
}
