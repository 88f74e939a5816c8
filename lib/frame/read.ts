import { emitWarning } from "../display/warnings.ts";
import type { Network } from "../network/types.ts";
import { TouchstoneSyntaxError } from "../touchstone/diagnostics.ts";
import { resolveLimits } from "../touchstone/limits.ts";
import { parseNetwork, readNetwork } from "../touchstone/read.ts";
import type { ReadOptions } from "../touchstone/read_options.ts";
import { BYTES_PER_ROW, frameLimit, frameTooLarge } from "./memory.ts";
import type { Frame } from "./polars.ts";
import { toFrame } from "./to_frame.ts";

/**
 * Reads a Touchstone file of any version into a frame, with a row for each frequency and matrix entry. Values come in
 * ohms and siemens: version 1 is un-normalized on the way in. For noise data and comments, use `readNetwork`.
 *
 * @throws {TouchstoneSyntaxError} If the file has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone } from "@kzk/touchstone";
 *
 * const [, , s21] = (await readTouchstone("fixtures/pad_50_75.s2p")).toRecords();
 * assert.deepEqual([s21.entry, Number(s21.db).toFixed(2)], ["S21", "-5.72"]);
 * ```
 */
export async function readTouchstone(path: string | URL, options: ReadOptions = {}): Promise<Frame> {
  const { bounded, explain } = boundByFrame(options);
  return frameOfFile(await readNetwork(path, bounded).catch(explain), { name: String(path), ...options });
}

/**
 * As `readTouchstone`, from the text or the bytes of a file.
 *
 * @throws {TouchstoneSyntaxError} If the content has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone } from "@kzk/touchstone";
 *
 * const [load] = parseTouchstone("# MHz Z RI R 50\n100 1.5 0").toRecords();
 * assert.deepEqual([load.frequency, load.re, load.unit], [100e6, 75, "Ω"]);
 * ```
 */
export function parseTouchstone(content: string | Uint8Array, options: ReadOptions = {}): Frame {
  const { bounded, explain } = boundByFrame(options);
  try {
    return frameOfFile(parseNetwork(content, bounded), options);
  } catch (error) {
    return explain(error);
  }
}

/** Stops the reader as soon as the matrices are too many for a frame, and then gives that as the reason. */
function boundByFrame(options: ReadOptions): { bounded: ReadOptions; explain: (error: unknown) => never } {
  const limit = frameLimit(options.limits), own = resolveLimits(options.limits).matrixBytes;
  const matrixBytes = Math.min(own, 16 * limit / BYTES_PER_ROW);
  return {
    bounded: { ...options, limits: { ...options.limits, matrixBytes } },
    explain(error) {
      const overflow = error instanceof TouchstoneSyntaxError && matrixBytes < own &&
        error.diagnostics.find(({ message }) => message.includes("limits.matrixBytes"));
      if (!overflow) throw error;
      const { message } = frameTooLarge(limit);
      throw new TouchstoneSyntaxError([{ ...overflow, message: `${message}. ${overflow.remedy}` }]);
    },
  };
}

function frameOfFile(network: Network, options: ReadOptions): Frame {
  if (network.noise) {
    const message = "The file has noise data, which a frame does not hold. Use readNetwork, then noiseFrame.";
    emitWarning(options, { code: "noise-left-out", message, ...(options.name ? { file: options.name } : {}) });
  }
  return toFrame(network, { limits: options.limits });
}
