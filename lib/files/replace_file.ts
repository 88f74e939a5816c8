import { closeSync, fsyncSync, ftruncateSync, openSync, rmSync, type Stats, writeSync } from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { dirname, join } from "node:path";
import { plainError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { namedSource } from "./byte_source.ts";
import { withCleanUp } from "./clean_up.ts";
import { attempt, explainFailure } from "./file_error.ts";
import { openAnywhere } from "./open_anywhere.ts";
import { fileSink, writeChunks } from "./write_chunks.ts";

const PERMISSION_BITS = 0o777;

/** An ordinary file that is to be made or replaced. */
interface Place {
  /** As the user named it, for messages. */
  readonly path: string;
  /** The same file, after all links are followed. */
  readonly target: string;
  /** The file that is there now, if any. */
  readonly existing?: Stats;
}

/** Writes a temporary file beside the target, and puts it in the target's place once it is complete. */
export async function replaceFile(place: Place, chunks: Iterable<Uint8Array>): Promise<void> {
  const { path, target, existing } = place;
  if (existing) await requireWritable(place);

  const temporary = join(dirname(target), `.touchstone-${crypto.randomUUID()}.tmp`);
  let mustKeepTemporary = false;

  async function write(): Promise<void> {
    const hasRightOwner = await writeTemporary(temporary, place, chunks);
    if (hasRightOwner) return await attempt("write", path, () => rename(temporary, target));

    // Renaming would take the file from its owner, so copy into it. If that fails, only the temporary file is whole.
    mustKeepTemporary = true;
    copyIntoTarget(temporary, place);
    mustKeepTemporary = false;
  }

  function removeTemporary(): void {
    if (mustKeepTemporary) return;
    try {
      rmSync(temporary, { force: true });
    } catch { /* It could not be made either, and that is the error to report. */ }
  }

  await withCleanUp(write, removeTemporary);
}

/** A rename would replace even a read-only file. So first check that the file itself may be written. */
async function requireWritable({ path, target }: Place): Promise<void> {
  await attempt("write", path, async () => {
    const file = await open(target, "r+");
    await file.close();
  });
}

/** Returns false if the new file could not be given the owner and the group of the existing one. */
async function writeTemporary(temporary: string, place: Place, chunks: Iterable<Uint8Array>): Promise<boolean> {
  const { path, existing } = place;
  const mode = existing ? permissionsOf(existing) : undefined;
  const file = await attempt("write", path, () => open(temporary, "wx", mode));
  try {
    await writeChunks(chunks, fileSink(file), path);
    return await attempt("write", path, async () => {
      const hasRightOwner = existing ? await copyRights(existing, file) : true;
      await file.sync();
      return hasRightOwner;
    });
  } finally {
    await attempt("write", path, () => file.close());
  }
}

const permissionsOf = (status: Stats): number => status.mode & PERMISSION_BITS;

/** Returns whether `file` now has the owner and the group of `existing`. Only root may give a file away. */
async function copyRights(existing: Stats, file: FileHandle): Promise<boolean> {
  async function hasSameOwner(): Promise<boolean> {
    const { uid, gid } = await file.stat();
    return uid === existing.uid && gid === existing.gid;
  }

  if (!await hasSameOwner()) await file.chown(existing.uid, existing.gid).catch(() => {});
  // The umask may have taken bits from the mode. Some shared drives refuse to set a mode.
  await file.chmod(permissionsOf(existing)).catch(() => {});
  return await hasSameOwner();
}

function copyIntoTarget(temporary: string, { path, target }: Place): void {
  try {
    overwriteSync(target, temporary);
  } catch (cause) {
    const message = `Cannot write ${printable(path)}: ${explainFailure("write", cause)}. ` +
      `It may be incomplete; all of the new content is in ${printable(temporary)}`;
    throw plainError("file-failed", message, { file: path, cause });
  }
}

/** This is synchronous, so that a signal cannot stop it half-way. */
function overwriteSync(target: string, sourcePath: string): void {
  const source = namedSource(sourcePath, openAnywhere);
  const file = openSync(target, "r+");
  try {
    for (const chunk of source.chunks()) {
      let written = 0;
      while (written < chunk.length) written += writeSync(file, chunk.subarray(written));
    }
    ftruncateSync(file, source.size);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
