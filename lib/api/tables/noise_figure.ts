import { noisyNetwork } from "../../analysis/dataset.ts";
import { noiseFigureColumns, type NoiseFigureOptions } from "../../analysis/noise_figure.ts";
import type { Frame } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { Network } from "../../network/types.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives `nf_db` and `nf_min_db` at each noise `frequency` (Hz), for a source impedance in ohms:
 * F = Fmin + 4 (Rn/R) |Γs − Γopt|² / ((1 − |Γs|²) |1 + Γopt|²).
 *
 * @param network A two-port with noise data, from `readNetwork`.
 * @param options The source impedance.
 * @returns A row for each noise frequency.
 * @throws {TypeError} If it is given a frame, which holds no noise data.
 * @throws {RangeError} If the network has no noise data.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { noiseFigure, parseNetwork } from "@kzk/touchstone";
 *
 * const amplifier = parseNetwork("# GHz S RI R 50\n2 0 0 4 0 0 0 0 0\n2 1.1 0.2 0 0.2");
 * assert.equal(noiseFigure(amplifier, { sourceImpedance: 75 }).getColumn("nf_db").get(0).toFixed(6), "1.100000");
 * ```
 */
export function noiseFigure(network: Network, options: NoiseFigureOptions = {}): Frame {
  checkOptions(options, ["sourceImpedance"]);
  return tabulate(network, options, (dataset, own) => noiseFigureColumns(noisyNetwork(dataset), own));
}
