import { plainError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";

type Action = "read" | "write";

/** The cause and the remedy for each code of the operating system. */
const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder; check the path",
  ENOTDIR: "a part of the path is not a folder; check the path",
  EISDIR: "it is a folder; name a file",
  EACCES: "permission is denied; check the rights to the file and its folder",
  EPERM: "permission is denied; check the rights to the file and its folder",
  EROFS: "the file system is read-only; choose another folder",
  ENOSPC: "the disk is full; free some space or choose another disk",
  EDQUOT: "the disk quota is used up; free some space or choose another disk",
  EFBIG: "the file would be larger than the system allows; choose another disk",
  ENAMETOOLONG: "the name is too long; choose a shorter one",
  EBUSY: "another program, such as Excel, has it open; close it there, and try again",
  ELOOP: "its links lead round in a circle; correct them, or choose another name",
};

/** Errors 32 and 33 of Windows mean that a file is locked. Deno does not always give them a code. */
const LOCKED_ON_WINDOWS = /\(os error 3[23]\)/;

/** The parts of an error from Deno or Node that tell what went wrong. */
interface SystemError {
  readonly code?: string;
  readonly name?: string;
  readonly message?: string;
}

/** Why the file system refused, and what to do about it. */
export function explainFailure(action: Action, cause: unknown, platform: string = globalThis.process.platform): string {
  const { code = "", name, message = "" } = cause as SystemError;
  if (name === "NotCapable") return `Deno has no permission to; run it with --allow-${action}`;
  if (platform === "win32" && LOCKED_ON_WINDOWS.test(message)) return REASONS.EBUSY;
  return REASONS[code] ?? message;
}

/** A failure of the file system as one sentence. The original error is its `cause`. */
export function fileError(action: Action, path: string, cause: unknown, platform?: string): Error {
  const isMissing = (cause as SystemError).code === "ENOENT";
  const message = `Cannot ${action} ${printable(path)}: ${explainFailure(action, cause, platform)}`;
  return plainError(isMissing ? "file-not-found" : "file-failed", message, { file: path, cause });
}

/** Turns a failure of `work` into a {@linkcode fileError}. */
export async function attempt<T>(action: Action, path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw fileError(action, path, cause);
  }
}

/** As {@linkcode attempt}, for work that does not wait. */
export function attemptSync<T>(action: Action, path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw fileError(action, path, cause);
  }
}
