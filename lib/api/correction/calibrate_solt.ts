import type { Calibration } from "../../correction/calibration/calibration.ts";
import { calibrateSolt as calibrate, type SoltOptions, type SoltStandards } from "../../correction/calibration/solt.ts";
import { requireKeys } from "../../correction/calibration/standards.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { readKit, readPortStandards } from "./read_port_standards.ts";
import { readStandard, readSwitchTerms } from "./read_standards.ts";

/**
 * Finds the twelve errors of a two-port analyser, from raw sweeps of a short, an open and a load, and of a thru.
 *
 * With no `port2` the calibration is one-path, and corrects `mergeSweeps(forward, reverse)`. With
 * `kit: { thru: "unknown" }` any reciprocal thru will do, and `switchTerms` are needed.
 *
 * @param standards `port1` and `port2`, each `{ short, open, load }`; the `thru`; and optionally the `isolation`.
 * @param options The `kit` that defines the standards, `switchTerms`, `thruDelay` and `checkPolarity`.
 * @returns A Calibration, for `correct`.
 * @throws {RangeError} If the sweeps differ, the kit does not cover them, or a standard is repeated, looks swapped or
 * comes from the wrong port.
 * @example An analyser that drives port 1 only
 * ```ts
 * import assert from "node:assert/strict";
 * import { calibrateSolt, createNetwork } from "@kzk/touchstone";
 *
 * const raw = (...values: number[]) => createNetwork({ parameter: "S", frequencies: [1e9], values });
 * const port1 = { short: raw(-0.7, 0.2), open: raw(0.8, -0.1), load: raw(0.03, 0.02) };
 * const thru = raw(0.05, 0.01, 0, 0, 0.6, -0.3, 0, 0);
 * assert.equal(calibrateSolt({ port1, thru }).method, "one-path SOLT");
 * ```
 */
export function calibrateSolt(standards: SoltStandards<Source>, options: SoltOptions<Source> = {}): Calibration {
  checkOptions(options, ["kit", "switchTerms", "thruDelay", "checkPolarity"]);
  requireKeys("the standards", standards, ["port1", "port2", "thru", "isolation"]);
  const { port1, port2, thru, isolation } = standards;
  const named = {
    port1: readPortStandards(port1, options, "port1"),
    port2: port2 === undefined ? undefined : readPortStandards(port2, options, "port2"),
    thru: readStandard("thru", thru, options),
    isolation: isolation === undefined ? undefined : readStandard("isolation", isolation, options),
  };
  const switchTerms = readSwitchTerms(options.switchTerms, options);
  return calibrate(named, { ...options, kit: readKit(options.kit), switchTerms });
}
