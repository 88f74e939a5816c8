import process from "node:process";
import { fileURLToPath } from "node:url";
import { printable } from "../messages/escape.ts";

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

/** Windows' sharing and lock violations, which Deno does not always give a code. Elsewhere 32 is a broken pipe. */
const LOCKED_ON_WINDOWS = /\(os error 3[23]\)/;

/** A failure of the file system as one sentence. The original is its `cause`. */
export function fileError(
  action: "read" | "write",
  path: string,
  cause: unknown,
  platform: string = process.platform,
): Error {
  const { code, name, message } = cause as { code?: string; name?: string; message?: string };
  const denied = name === "NotCapable" ? `Deno has no permission to; run it with --allow-${action}` : undefined;
  const isLocked = platform === "win32" && LOCKED_ON_WINDOWS.test(message ?? "");
  const reason = denied ?? REASONS[isLocked ? "EBUSY" : code ?? ""] ?? message;
  return new Error(`Cannot ${action} ${printable(path)}: ${reason}`, { cause });
}

/** Turns a failure of `work` into a {@linkcode fileError}. */
export async function attempt<T>(action: "read" | "write", path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    throw fileError(action, path, cause);
  }
}

export function attemptSync<T>(action: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw fileError(action, path, cause);
  }
}

/** A path from a path or a `file:` URL. */
export function toPath(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path === "string") return path;
  throw new TypeError(`A path must be a string or a file URL, but is of type ${typeof path}`);
}
