import { readNetwork } from "../../files/read_network.ts";
import { BYTES_PER_ROW, frameLimit, frameTooLarge, requireRoom } from "../../frame/memory.ts";
import { phraseOf } from "../../messages/phrase.ts";
import { emitWarning } from "../../messages/warnings.ts";
import type { Network } from "../../network/types.ts";
import { TouchstoneSyntaxError, withCause } from "../../touchstone/diagnostic.ts";
import { resolveLimits } from "../../touchstone/limits.ts";
import { parseNetwork } from "../../touchstone/read.ts";
import type { ReadOptions } from "../../touchstone/read_options.ts";

/** The bytes that one complex value takes in a Network. */
const BYTES_PER_VALUE = 16;

/** Reads a network that is to become a frame. The reader stops as soon as that frame would be too large. */
export async function readForFrame(path: string | URL, options: ReadOptions): Promise<Network> {
  try {
    const network = await readNetwork(path, boundByFrame(options));
    return checkedForFrame(network, { name: String(path), ...options });
  } catch (error) {
    throw inFrameTerms(error, options);
  }
}

/** As {@linkcode readForFrame}, from the text or the bytes of a file. */
export function parseForFrame(content: string | Uint8Array, options: ReadOptions): Network {
  try {
    return checkedForFrame(parseNetwork(content, boundByFrame(options)), options);
  } catch (error) {
    throw inFrameTerms(error, options);
  }
}

/** The most bytes of matrices whose frame is within its limit. */
function roomInFrame(options: ReadOptions): number {
  return BYTES_PER_VALUE * frameLimit(options.limits) / BYTES_PER_ROW;
}

function boundByFrame(options: ReadOptions): ReadOptions {
  const matrixBytes = Math.min(resolveLimits(options.limits).matrixBytes, roomInFrame(options));
  return { ...options, limits: { ...options.limits, matrixBytes } };
}

/** If the reader stopped at the limit that the frame set, the frame is given as the reason. */
function inFrameTerms(error: unknown, options: ReadOptions): unknown {
  if (!(error instanceof TouchstoneSyntaxError)) return error;
  const overflow = error.diagnostics.find(({ limit }) => limit === "matrixBytes");
  if (!overflow || resolveLimits(options.limits).matrixBytes <= roomInFrame(options)) return error;
  const cause = phraseOf(frameTooLarge(frameLimit(options.limits)));
  return new TouchstoneSyntaxError([withCause({ ...overflow, limit: "frameBytes" }, cause)]);
}

function checkedForFrame(network: Network, options: ReadOptions): Network {
  if (network.noise) {
    const message = "The file has noise data, which a frame does not hold. Use readNetwork, then noiseFrame.";
    emitWarning(options, { code: "noise-left-out", message, ...(options.name ? { file: options.name } : {}) });
  }
  requireRoom(network.values.length / 2, options.limits);
  return network;
}
