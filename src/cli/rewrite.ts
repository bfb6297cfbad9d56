// Replaces files: all at once or not at all, and keeping their owner, permissions and links.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { bytesToString, sourceBytes } from "../../runtime/shared/bytes.js";
import { hostWrite } from "../../runtime/shared/host.js";
import { attempt } from "./failure.js";
import { native } from "./file-names.js";
import { landingPlace, type OutputFile, statOf, withFile } from "./output.js";

interface Plan extends OutputFile {
  target: string;
  /** A new file beside the target, which gets the bytes first. */
  draft: string;
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Node's own recursive mkdir never returns where a folder cannot be made for want of a parent, as in /proc. */
function makeFolder(folder: string): void {
  if (statOf(folder)) return;
  makeFolder(dirname(folder));
  try {
    fs.mkdirSync(native(folder));
  } catch (error) {
    // Another job of a parallel build may have been quicker.
    if (codeOf(error) !== "EEXIST") throw error;
  }
}

/** Only root may give a file away. */
function tryOwner(fd: number, { uid, gid }: fs.BigIntStats): boolean {
  const own = fs.fstatSync(fd, { bigint: true });
  try {
    if (own.uid !== uid || own.gid !== gid) fs.fchownSync(fd, Number(uid), Number(gid));
    return true;
  } catch {
    return false;
  }
}

/** Gives whether the draft can take the target's place with nothing lost. */
function writeDraft({ draft, target, bytes }: Plan): boolean {
  const old = statOf(target);
  // Renaming would succeed even over a file that its owner has made read-only.
  if (old) fs.accessSync(native(target), fs.constants.W_OK);
  makeFolder(dirname(target));
  return withFile(draft, "wx", (fd) => {
    const isEqual = !old || (tryOwner(fd, old) && old.nlink === 1n);
    if (old) fs.fchmodSync(fd, Number(old.mode) & 0o7777);
    hostWrite(fd, bytes);
    fs.fsyncSync(fd);
    return isEqual;
  });
}

/** Not atomic: a failure puts the old bytes back, and a kill leaves the draft behind. */
function overwrite({ target, bytes }: Plan): void {
  withFile(target, "r+", (fd) => {
    const old = fs.readFileSync(fd, "latin1");
    try {
      hostWrite(fd, bytes, 0);
      fs.fsyncSync(fd);
    } catch (error) {
      fs.ftruncateSync(fd, old.length);
      hostWrite(fd, old, 0);
      throw error;
    }
    fs.ftruncateSync(fd, bytes.length);
  });
}

function rename(plan: Plan): void {
  try {
    fs.renameSync(native(plan.draft), native(plan.target));
  } catch (error) {
    // A file that is mounted by itself, as into a container, cannot be renamed over.
    if (codeOf(error) !== "EBUSY") throw error;
    overwrite(plan);
  }
}

/** The bytes of `code`, in the encoding and with the byte-order mark that `original` has. */
export function encodeLike(original: string, code: string): string {
  const mark = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)?/.exec(original)?.[0] ?? "";
  if (mark.length !== 2) return mark + sourceBytes(code);
  const units = Buffer.from(code, "utf16le");
  return mark + bytesToString(mark === "\xff\xfe" ? units : units.swap16());
}

/** Touches none of the files until a draft of each is written. */
export function replaceFiles(files: OutputFile[]): void {
  const plans = files.map((file): Plan => {
    const target = landingPlace(file.path);
    const draft = join(dirname(target), `.cy2js-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    return { ...file, target, draft };
  });
  try {
    const canRename = plans.map((plan) => attempt(`write ${plan.path}`, () => writeDraft(plan)));
    for (const [index, plan] of plans.entries()) {
      attempt(`write ${plan.path}`, () => (canRename[index] ? rename(plan) : overwrite(plan)));
    }
  } finally {
    for (const { draft } of plans) if (statOf(draft)) fs.unlinkSync(native(draft));
  }
}
