import { noisyNetwork } from "../../analysis/dataset.ts";
import { noiseColumns } from "../../analysis/noise_figure.ts";
import type { Frame } from "../../frame/polars.ts";
import type { Network } from "../../network/types.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the noise parameters: `frequency` (Hz), `nf_min_db`, `gamma_opt_re`, `_im`, `_mag` and `_deg`, `rn` (ohms) and
 * the `reference` (ohms) in Γopt = (Zopt − R) / (Zopt + R).
 *
 * @param network A two-port with noise data, from `readNetwork`.
 * @returns A row for each noise frequency.
 * @throws {TypeError} If it is given a frame, which holds no noise data.
 * @throws {RangeError} If the network has no noise data.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { noiseFrame, parseNetwork } from "@kzk/touchstone";
 *
 * const amplifier = parseNetwork("# GHz S RI R 50\n2 0 0 4 0 0 0 0 0\n2 1.1 0.35 45 0.2");
 * assert.equal(noiseFrame(amplifier).toRecords()[0].rn, 10);
 * ```
 */
export function noiseFrame(network: Network): Frame {
  return tabulate(network, {}, (dataset) => noiseColumns(noisyNetwork(dataset)));
}
