import { closeSync, fsyncSync, ftruncateSync, openSync, rmSync, type Stats, writeSync } from "node:fs";
import { type FileHandle, open, rename, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { printable } from "../messages/escape.ts";
import { fileSource } from "./byte_source.ts";
import { withCleanUp } from "./clean_up.ts";
import { attempt, fileError, toPath } from "./file_error.ts";
import { followLinks } from "./follow_links.ts";

const STDOUT = 1;
const STDERR = 2;

/** Writes some of the bytes, and gives how many. */
type Sink = (bytes: Uint8Array) => Promise<number>;

/**
 * Writes beside the target and then renames, so that a failure leaves the old file as it was. A link is followed, and
 * the file's mode, owner and group are kept. A device, a pipe or an open stream is written to directly.
 */
export async function writeAtomically(
  destination: string | URL,
  content: string | Iterable<Uint8Array>,
): Promise<void> {
  const path = toPath(destination);
  const chunks = typeof content === "string" ? [new TextEncoder().encode(content)] : content;
  const { target, descriptor } = await followLinks(path);
  // Opening these again would lose the shell's place in the file that they lead to.
  if (descriptor === STDOUT || descriptor === STDERR) return await pour(chunks, streamSink(descriptor), path);

  const existing = await stat(target).catch(() => undefined);
  if (descriptor === undefined && (!existing || existing.isFile())) {
    return await replace(target, existing, chunks, path);
  }
  const file = await attempt("write", path, () => open(path, descriptor === undefined ? "w" : "a"));
  try {
    await pour(chunks, fileSink(file), path);
  } finally {
    await attempt("write", path, () => file.close());
  }
}

/** `path` is the target as the user named it, for messages. */
async function replace(
  target: string,
  existing: Stats | undefined,
  chunks: Iterable<Uint8Array>,
  path: string,
): Promise<void> {
  const onDisk = <T>(work: () => Promise<T>): Promise<T> => attempt("write", path, work);
  // Renaming needs no right to the file itself, so ask for it: a read-only file is not to be replaced.
  if (existing) await onDisk(async () => await (await open(target, "r+")).close());

  const temporary = join(dirname(target), `.touchstone-${crypto.randomUUID()}.tmp`);
  let isOnlyCopy = false;
  const removeTemporary = (): void => {
    try {
      if (!isOnlyCopy) rmSync(temporary, { force: true });
    } catch { /* It could not be made either, and that is the error to report. */ }
  };
  await withCleanUp(async () => {
    const file = await onDisk(() => open(temporary, "wx", existing && existing.mode & 0o777));
    let canTakeItsPlace = true;
    try {
      await pour(chunks, fileSink(file), path);
      if (existing) canTakeItsPlace = await onDisk(() => copyRights(existing, file));
      await onDisk(() => file.sync());
    } finally {
      await onDisk(() => file.close());
    }
    if (canTakeItsPlace) return await onDisk(() => rename(temporary, target));
    isOnlyCopy = true;
    copyInto(target, temporary, path);
    isOnlyCopy = false;
  }, removeTemporary);
}

/** Gives whether `file` now has the owner and the group of `existing`. Only root may give a file away. */
async function copyRights(existing: Stats, file: FileHandle): Promise<boolean> {
  const hasSameOwner = async (): Promise<boolean> => {
    const { uid, gid } = await file.stat();
    return uid === existing.uid && gid === existing.gid;
  };
  if (!await hasSameOwner()) await file.chown(existing.uid, existing.gid).catch(() => {});
  // The umask may have taken bits from the mode. Some shared drives refuse to set one.
  await file.chmod(existing.mode & 0o777).catch(() => {});
  return await hasSameOwner();
}

/** Keeps a colleague's file theirs. It never waits, so that no listener for a signal can stop it half-way. */
function copyInto(target: string, temporary: string, path: string): void {
  try {
    const source = fileSource(temporary);
    const file = openSync(target, "r+");
    try {
      for (const chunk of source.chunks()) {
        for (let written = 0; written < chunk.length;) written += writeSync(file, chunk.subarray(written));
      }
      ftruncateSync(file, source.size);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
  } catch (cause) {
    const { message } = fileError("write", path, cause);
    throw new Error(`${message}. It may be incomplete; all of the new content is in ${printable(temporary)}`, {
      cause,
    });
  }
}

const fileSink = (file: FileHandle): Sink => async (bytes) => (await file.write(bytes, 0, bytes.length)).bytesWritten;

function streamSink(descriptor: number): Sink {
  return async (bytes) => {
    while (true) {
      try {
        return writeSync(descriptor, bytes);
      } catch (error) {
        // A pipe is full until its reader catches up.
        if ((error as { code?: string }).code !== "EAGAIN") throw error;
        await sleep(1);
      }
    }
  };
}

async function pour(chunks: Iterable<Uint8Array>, sink: Sink, path: string): Promise<void> {
  for (const chunk of chunks) {
    for (let written = 0; written < chunk.length;) {
      const count = await attempt("write", path, () => sink(chunk.subarray(written)));
      if (count === 0) throw fileError("write", path, { code: "ENOSPC" });
      written += count;
    }
    // A write may finish at once. Give a listener for a signal its turn.
    await nextTurn();
  }
}
