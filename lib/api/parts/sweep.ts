import { isFrame, type Source } from "../../frame/polars.ts";
import { rangeError } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";
import { isSameSweep } from "../../network/sweep.ts";
import type { Network } from "../../network/types.ts";
import { batchOf } from "../sources.ts";

/** A list of frequencies in Hz, or a source whose frequencies are taken. The files of a batch must share theirs. */
export type Sweep = ArrayLike<number> | Source;

/** A sweep as the functions on Networks take it. */
export function withoutFrame(sweep: Sweep): ArrayLike<number> | Network {
  if (!isFrame(sweep)) return sweep;
  const [first, ...others] = batchOf(sweep).datasets;
  const network = first.network();
  const stray = others.find((other) => !isSameSweep(network.frequencies, other.network().frequencies));
  if (!stray) return network;
  throw rangeError(
    "sweep-mismatch",
    `Cannot take one sweep from this batch: ${printable(first.file!)} and ${printable(stray.file!)} ` +
      "have different frequencies; bring the files to one sweep with interpolate",
  );
}
