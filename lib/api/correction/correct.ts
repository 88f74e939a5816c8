import { type Calibration, calibrationData } from "../../correction/calibration/calibration.ts";
import { correct as correctNetwork, type CorrectOptions } from "../../correction/calibration/correct.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions, wholeNumber } from "../../messages/arguments.ts";
import { type SameKind, transform } from "../for_each_file.ts";

/**
 * Removes the errors of the analyser from the raw sweep of a device.
 *
 * The result has the references of the calibration. A Network also gains comments that give the method and the
 * reference plane. Each frequency of the device must be one of the calibration's: error terms are never interpolated.
 *
 * Where the device and the calibration differ in their number of ports, one reflection is corrected and the result is
 * a one-port. The option `port` says which, unless the calibration knows its port.
 *
 * @param source The raw one-port or two-port: a Network, a frame or a batch.
 * @param calibration From `calibrateOnePort`, `calibrateSolt` or `calibrateTrl`.
 * @param options The analyser's `port`, to correct only the reflection there.
 * @returns A frame for a frame, and a Network for a Network.
 * @throws {TypeError} If `calibration` is not a Calibration.
 * @throws {RangeError} If the ports or the frequencies of the device do not fit the calibration.
 * @example An analyser that reads half of each reflection, plus 0.1
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateOnePort, correct, parseNetwork } from "@kzk/touchstone";
 *
 * const raw = (reading: number) => parseNetwork(`# GHz S RI R 50\n1 ${reading} 0`);
 * const calibration = calibrateOnePort({ short: raw(-0.4), open: raw(0.6), load: raw(0.1) });
 * assert.equal(correct(raw(0.2), calibration).values[0].toFixed(6), "0.200000");
 * ```
 */
export function correct<T extends Source>(
  source: T,
  calibration: Calibration,
  options: CorrectOptions = {},
): SameKind<T> {
  const data = calibrationData(calibration);
  checkOptions(options, ["port"]);
  if (options.port !== undefined) wholeNumber("port", options.port, 1, 2);
  return transform(source, options, (network, own) => correctNetwork(network, data, own));
}
