import { systemReason } from "../../runtime/shared/fault.js";
import { notify } from "./terminal.js";

export const SUCCESS = 0;
export const FAULTY_PROGRAM = 1;
export const WRONG_CALL = 2;

export type ExitCode = typeof SUCCESS | typeof FAULTY_PROGRAM | typeof WRONG_CALL;

/** The command cannot do what it was asked, through no fault of the program. One line says why. */
export class Failure extends Error {}

/** Calls `action`. If the system refuses it, fails with "cannot `what`" and the system's reason. */
export function attempt<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new Failure(`cannot ${what}: ${PLAINER_REASONS[code ?? ""] ?? systemReason(error)}`);
  }
}

const PLAINER_REASONS: Record<string, string> = {
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
};

export async function reportingFailure(work: () => Promise<ExitCode>): Promise<ExitCode> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    notify(error.message);
    return WRONG_CALL;
  }
}

/** Works on every item, whatever becomes of the others, and gives the worst outcome. */
export async function forEach<T>(items: T[], work: (item: T) => Promise<ExitCode>): Promise<ExitCode> {
  let worst: ExitCode = SUCCESS;
  for (const item of items) {
    const status = await reportingFailure(() => work(item));
    if (status > worst) worst = status;
  }
  return worst;
}
