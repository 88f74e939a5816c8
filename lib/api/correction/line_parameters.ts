import { type Calibration, calibrationData } from "../../correction/calibration/calibration.ts";
import { lineParameterTable } from "../../correction/calibration/tables.ts";
import type { Frame } from "../../frame/polars.ts";
import { stackTables } from "../../frame/stack_tables.ts";
import { shown } from "../../notebook/show_frame.ts";

/**
 * Gives what a TRL calibration found of its lines, with the columns `frequency`, `permittivity` and `loss_db_per_m`.
 * The permittivity is the real part of the effective one, −(cγ/ω)². A jump in it shows a wrong length or a bad contact.
 *
 * @param calibration From `calibrateTrl`.
 * @returns A row for each frequency, which `plotTable` draws.
 * @throws {TypeError} If `calibration` is not a Calibration.
 * @throws {RangeError} If the calibration used no lines.
 * @example A line of 75 mm that turns by 90° at 500 MHz
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateTrl, lineParameters, parseNetwork } from "@kzk/touchstone";
 *
 * const raw = (row: string) => parseNetwork(`# MHz S MA R 50\n500 ${row}`, { name: "raw.s2p" });
 * const calibration = calibrateTrl({
 *   thru: raw("0 0 1 0 1 0 0 0"),
 *   reflect: raw("1 180 0 0 0 0 1 180"),
 *   lines: [{ source: raw("0 0 0.99 -90 0.99 -90 0 0"), length: 0.075 }],
 * }, { reflectKind: "short", permittivity: 3.5, switchTerms: raw("0 0 0 0 0 0 0 0") });
 * assert.equal(lineParameters(calibration).getColumn("permittivity").get(0).toFixed(1), "4.0");
 * ```
 */
export function lineParameters(calibration: Calibration): Frame {
  return shown(stackTables([[lineParameterTable(calibrationData(calibration))]]));
}
