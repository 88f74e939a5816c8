import { checkOptions } from "../../messages/arguments.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import { evaluateModel as evaluateOnNetwork } from "../../model/evaluate_model.ts";
import type { Model } from "../../model/model.ts";
import type { Network } from "../../network/types.ts";
import { type Sweep, withoutFrame } from "../parts/sweep.ts";

/**
 * Computes a model's S-parameters at any frequencies. Outside the fitted band it warns `outside-fitted-band`.
 *
 * @param model What `fitModel` gave.
 * @param sweep A list of Hz, or a source whose frequencies are taken.
 * @param options Where warnings go.
 * @returns A Network of S, with the references, port names and modes of the fitted data.
 * @throws {TypeError} If `model` is not a Model, or `sweep` is not a sweep.
 * @throws {RangeError} If the frequencies do not ascend from 0 Hz or more.
 * @example The model of a filter, at one frequency
 * ```ts
 * import assert from "node:assert/strict";
 * import { evaluateModel, fitModel, readNetwork } from "@kzk/touchstone";
 *
 * const model = fitModel(await readNetwork("fixtures/bandpass.s2p"));
 * const centre = evaluateModel(model, [2.4e9]);
 * assert.equal(centre.parameter, "S");
 * ```
 */
export function evaluateModel(model: Model, sweep: Sweep, options: WarningOptions = {}): Network {
  checkOptions(options, []);
  return evaluateOnNetwork(model, withoutFrame(sweep), options);
}
