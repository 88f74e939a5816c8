import type { Calibration } from "../../correction/calibration/calibration.ts";
import { calibrateOnePort as calibrate, type OnePortOptions } from "../../correction/calibration/one_port.ts";
import type { PortStandards } from "../../correction/calibration/port_terms.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { readKit, readPortStandards } from "./read_port_standards.ts";

/**
 * Finds the errors of one port of an analyser, from raw sweeps of a short, an open and a load.
 *
 * @param standards `{ short, open, load }`: one-ports, or two-ports of which one port's reflection counts.
 * @param options The `kit` that defines the standards, the `port` of two-port sweeps, and `checkPolarity`.
 * @returns A Calibration, for `correct`.
 * @throws {RangeError} If the sweeps differ, the kit does not cover them, or a standard is repeated or looks swapped.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateOnePort, createNetwork } from "@kzk/touchstone";
 *
 * const raw = (re: number, im: number) => createNetwork({ parameter: "S", frequencies: [1e9], values: [re, im] });
 * const calibration = calibrateOnePort({ short: raw(-0.7, 0.2), open: raw(0.8, -0.1), load: raw(0.03, 0.02) });
 * assert.equal(calibration.ports, 1);
 * ```
 */
export function calibrateOnePort(standards: PortStandards<Source>, options: OnePortOptions<Source> = {}): Calibration {
  checkOptions(options, ["kit", "port", "checkPolarity"]);
  return calibrate(readPortStandards(standards, options), { ...options, kit: readKit(options.kit) });
}
