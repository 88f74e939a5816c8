// The three kinds of source, made of the same simulated data.
import { toFrame } from "../../mod.ts";
import { networkOf } from "../support/analyser.ts";
import { steps } from "../support/networks.ts";
import { delayed, plus } from "../support/phasors.ts";
import { asBatch } from "./frames.ts";

export const FREQUENCIES = steps(0, 0.5e9, 17);

/** A two-port with two echoes at each port, on unequal references. It loses more as `tilt` grows. */
export function channel(tilt, references = [50, 75]) {
  return networkOf(FREQUENCIES, (frequency) => {
    const gain = 1 / (1 + tilt * (frequency / 4e9 - 1) ** 2);
    return [
      plus(delayed(0.15, 0.1e-9, frequency), delayed(0.1 * tilt, 0.35e-9, frequency)),
      delayed(0.6 * gain, 0.31e-9, frequency),
      delayed(0.7 * gain, 0.3e-9, frequency),
      plus(delayed(-0.2, 0.15e-9, frequency), delayed(0.05, 0.5e-9, frequency)),
    ];
  }, references);
}

/** The second network as a Network, as a frame, and as the file b of a batch whose file a is the first. */
export function sourcesOf(first, second) {
  const frame = toFrame(second);
  return { network: second, frame, batch: asBatch({ a: toFrame(first), b: frame }) };
}

/** The rows of one file, without the column `file`. */
export function recordsOfFile(frame, name) {
  return frame.toRecords()
    .filter(({ file }) => file === name)
    .map(({ file: _file, ...cells }) => cells);
}
