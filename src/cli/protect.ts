// Refuses the outputs that would damage a user's file.
import { fstatSync } from "node:fs";
import { hostRead } from "../../runtime/shared/host.js";
import { Failure } from "./failure.js";
import { descriptorOf, isStream, landingPlace, statOf, withFile } from "./output.js";
import { hasSourceExtension } from "./sources.js";

/** Whether two paths lead to one regular file, by whatever links. */
function isSameFile(first: string, second: string): boolean {
  const [a, b] = [statOf(first), statOf(second)];
  return a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;
}

/** The `#!` line of a script that cy2js or cyvm runs. */
export const SCRIPT_LINE = /^#!.*\b(?:cy2js|cyvm)\b.*/;

function isScript(path: string): boolean {
  try {
    return SCRIPT_LINE.test(withFile(path, "r", hostRead));
  } catch {
    return false;
  }
}

/** `sources` are the files that this call reads. Any other source is known by its name or its first line. */
export function protectSources(output: string, sources: string[]): void {
  const place = output === "-" ? "/dev/stdout" : isStream(output) ? output : landingPlace(output);
  const source = sources.find((path) => isSameFile(place, path === "-" ? "/dev/stdin" : path));
  if (source !== undefined) throw new Failure(`will not write ${output}: it is the source file ${source}`);
  if (isStream(output) || !statOf(place)) return;
  if (hasSourceExtension(output) || hasSourceExtension(place) || isScript(place)) {
    throw new Failure(
      `will not write ${output}: it is the source of a program; -o takes the name of the JavaScript`,
    );
  }
}

/** A file that the shell has opened is never emptied again, so each compilation would be added to the last. */
export function refuseRedirection(output: string): void {
  const fd = descriptorOf(output);
  if (fd !== undefined && isOpenFile(fd)) {
    throw new Failure(
      "--watch would add a copy to the redirected file on each change; use -o FILE, not > FILE",
    );
  }
}

function isOpenFile(fd: number): boolean {
  try {
    return fstatSync(fd).isFile();
  } catch {
    return false;
  }
}
