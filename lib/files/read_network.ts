import type { Network } from "../network/types.ts";
import { type Outcome, Parser } from "../touchstone/parser.ts";
import { networkOf } from "../touchstone/read.ts";
import { type ReadOptions, resolveReadOptions } from "../touchstone/read_options.ts";
import { openAnywhere } from "./open_anywhere.ts";
import { OpenFile } from "./open_file.ts";
import { countBytes, isPauseDue, pause } from "./pauses.ts";
import { toPath } from "./to_path.ts";

/** Opening a file and reading its header take about as long as parsing this many bytes. */
const BYTES_PER_OPENING = 16 * 1024;

/**
 * Reads a Touchstone file of any version, with its noise data and comments.
 *
 * The file is streamed, so it may be larger than a string can be. Timers and other tasks run
 * while a large file is read.
 *
 * @param path A path, or a `file:` URL.
 * @param options The limits, and what a file that breaks the rules leaves open.
 * @returns The network, with its values in ohms and siemens: version 1 is un-normalized.
 * @throws {TouchstoneSyntaxError} If the file has no one sensible meaning.
 * @throws {Error} If the file is missing, or the system cannot read it.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readNetwork } from "@kzk/touchstone/core";
 *
 * const pad = await readNetwork("fixtures/pad_50_75.s2p");
 * assert.deepEqual(pad.references, [50, 75]);
 * ```
 */
export async function readNetwork(path: string | URL, options: ReadOptions = {}): Promise<Network> {
  const file = toPath(path);
  const settings = resolveReadOptions({ ...options, name: options.name ?? file });
  // An earlier read goes on first, so thousands of reads that start at once do not all hold a file open.
  while (isPauseDue()) await pause();
  countBytes(BYTES_PER_OPENING);

  const source = new OpenFile(file, openAnywhere);
  let parser: Parser | undefined;
  let outcome: Outcome;
  try {
    parser = new Parser(settings, "reader", source.size);
    for (const chunk of source.chunks()) {
      parser.push(chunk);
      if (parser.halted) break;
      countBytes(chunk.length);
      if (isPauseDue()) await pause();
    }
    outcome = parser.finish();
  } finally {
    parser?.close();
    source.close();
  }
  return networkOf(outcome, settings);
}
