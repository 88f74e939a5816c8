import { impedanceColumns, type ImpedanceOptions, partImpedances } from "../../analysis/part_impedance.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives the impedance R + jX of a part at each `frequency` (Hz):
 *
 * - `resistance`, `reactance` and the magnitude `ohms`;
 * - `inductance` = X/ω in henries where X > 0, and `capacitance` = −1/(ωX) in farads where X < 0, or else NaN;
 * - `q` = |X|/R.
 *
 * In series the impedance is B of ABCD, which leaves out the capacitance of the pads. In shunt it is Z₂₁, which leaves
 * out the leads.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options How the part is connected.
 * @returns A row for each file and frequency.
 * @throws {RangeError} If a source of several ports has no `connection`, or the connection does not suit its ports.
 * @example 100 Ω between two ports
 * ```ts
 * import assert from "node:assert/strict";
 * import { impedance, parseTouchstone } from "@kzk/touchstone";
 *
 * const resistor = parseTouchstone("# MHz S RI R 50\n1 0.5 0 0.5 0 0.5 0 0.5 0");
 * assert.equal(impedance(resistor, { connection: "series" }).toRecords()[0].resistance, 100);
 * ```
 */
export function impedance(source: Source, options: ImpedanceOptions = {}): Frame {
  checkOptions(options, ["connection"]);
  return tabulate(source, options, (dataset, own) => {
    const network = dataset.network();
    return impedanceColumns(network.frequencies, partImpedances(network, own));
  });
}
