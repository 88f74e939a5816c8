import { open, stat } from "node:fs/promises";
import { attempt } from "./file_error.ts";
import { followLinks } from "./follow_links.ts";
import { replaceFile } from "./replace_file.ts";
import { toPath } from "./to_path.ts";
import { fileSink, streamSink, writeChunks } from "./write_chunks.ts";

const STDOUT = 1;
const STDERR = 2;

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

  if (descriptor === STDOUT || descriptor === STDERR) {
    // If the shell sends the stream to a file, opening it again would lose the position in that file.
    return await writeChunks(chunks, streamSink(descriptor), path);
  }
  if (descriptor !== undefined) return await writeDirectly(path, "a", chunks);

  const existing = await stat(target).catch(() => undefined);
  if (existing && !existing.isFile()) return await writeDirectly(path, "w", chunks);
  await replaceFile({ path, target, existing }, chunks);
}

/** The mode "a" appends, and "w" writes from the start. */
async function writeDirectly(path: string, mode: "a" | "w", chunks: Iterable<Uint8Array>): Promise<void> {
  const file = await attempt("write", path, () => open(path, mode));
  try {
    await writeChunks(chunks, fileSink(file), path);
  } finally {
    await attempt("write", path, () => file.close());
  }
}
