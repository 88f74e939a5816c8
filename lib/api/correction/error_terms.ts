import { type Calibration, calibrationData } from "../../correction/calibration/calibration.ts";
import { errorTermTables } from "../../correction/calibration/tables.ts";
import type { Frame } from "../../frame/polars.ts";
import { stackTables } from "../../frame/stack_tables.ts";
import { shown } from "../../notebook/show_frame.ts";

/**
 * Gives the errors that a calibration found, with the columns `frequency`, `term`, `re`, `im` and `db`.
 *
 * A one-port has `directivity`, `source match` and `reflection tracking`. A two-port adds `load match` and
 * `transmission tracking`, and `isolation` and `switch` where they were measured. Its names start with `forward`,
 * while port 1 drives, or with `reverse`. A one-path calibration has only the forward terms.
 *
 * @param calibration From `calibrateOnePort`, `calibrateSolt` or `calibrateTrl`.
 * @returns A row for each term and frequency, which `plotTable` draws.
 * @throws {TypeError} If `calibration` is not a Calibration.
 * @example The directivity is what a perfect load reads
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateOnePort, errorTerms, parseNetwork } from "@kzk/touchstone";
 *
 * const raw = (reading: number) => parseNetwork(`# GHz S RI R 50\n1 ${reading} 0`);
 * const calibration = calibrateOnePort({ short: raw(-0.4), open: raw(0.6), load: raw(0.1) });
 * assert.equal(errorTerms(calibration).getColumn("db").get(0).toFixed(3), "-20.000");
 * ```
 */
export function errorTerms(calibration: Calibration): Frame {
  return shown(stackTables([errorTermTables(calibrationData(calibration))]));
}
