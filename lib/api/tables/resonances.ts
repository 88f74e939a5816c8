import { type ImpedanceOptions, partImpedances } from "../../analysis/part_impedance.ts";
import { resonanceColumns } from "../../analysis/resonances.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { tabulate } from "../for_each_file.ts";

/**
 * Gives each `frequency` (Hz) at which the reactance of a part changes sign, and the impedance there in `ohms`. Both
 * are interpolated. The `kind` is `"series"` where the part turns inductive, and `"parallel"` where it turns capacitive.
 *
 * A change of sign counts only if the phase, on both sides, gets beyond 0.6° and clear of the noise of the sweep.
 *
 * @param source A Network, or a frame of whole matrices.
 * @param options How the part is connected, as for {@linkcode impedance}.
 * @returns A row for each file and resonance. A file with no resonance has no row.
 * @throws {RangeError} If a source of several ports has no `connection`, or the connection does not suit its ports.
 * @example A series circuit that is tuned to 2 MHz
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, resonances } from "@kzk/touchstone";
 *
 * const [{ frequency, kind }] = resonances(parseTouchstone("# MHz Z RI R 50\n1 0.1 -3\n4 0.1 3")).toRecords();
 * assert.deepEqual([Math.round(Number(frequency)), kind], [2e6, "series"]);
 * ```
 */
export function resonances(source: Source, options: ImpedanceOptions = {}): Frame {
  checkOptions(options, ["connection"]);
  return tabulate(source, options, (dataset, own) => {
    const network = dataset.network();
    return resonanceColumns(network.frequencies, partImpedances(network, own));
  });
}
