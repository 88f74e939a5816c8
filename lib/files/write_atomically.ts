import { type FileHandle, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { attempt, fileError, toPath } from "./file_error.ts";

/**
 * Writes beside the target and then renames, so that a failure leaves the old file as it was. A link is followed and
 * the file's mode is kept. A device or a pipe cannot be replaced, and is written to directly.
 */
export async function writeAtomically(
  destination: string | URL,
  content: string | Iterable<Uint8Array>,
): Promise<void> {
  const path = toPath(destination);
  const chunks = typeof content === "string" ? [new TextEncoder().encode(content)] : content;
  const onDisk = <T>(work: () => Promise<T>) => attempt("write", path, work);
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return await pour(await onDisk(() => open(path, "w")), chunks, path);

  const target = existing ? await onDisk(() => realpath(path)) : path;
  // Renaming needs no right to the file itself, so ask for it: a read-only file is not to be replaced.
  if (existing) await onDisk(async () => await (await open(target, "r+")).close());
  const temporary = join(dirname(target), `.touchstone-${crypto.randomUUID()}.tmp`);
  const file = await onDisk(() => open(temporary, "wx", existing && existing.mode & 0o777));
  try {
    await pour(file, chunks, path, async () => {
      // The umask may have taken bits from the mode. Some shared drives refuse to set one.
      if (existing) await file.chmod(existing.mode & 0o777).catch(() => {});
      await file.sync();
    });
    await onDisk(() => rename(temporary, target));
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

async function pour(file: FileHandle, chunks: Iterable<Uint8Array>, path: string, settle?: () => Promise<void>) {
  try {
    for (const chunk of chunks) {
      for (let written = 0; written < chunk.length;) {
        const { bytesWritten } = await attempt("write", path, () => file.write(chunk, written, chunk.length - written));
        if (bytesWritten === 0) throw fileError("write", path, { code: "ENOSPC" });
        written += bytesWritten;
      }
    }
    if (settle) await attempt("write", path, settle);
  } finally {
    await attempt("write", path, () => file.close());
  }
}
