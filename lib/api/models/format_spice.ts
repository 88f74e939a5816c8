import { checkOptions } from "../../messages/arguments.ts";
import type { Model } from "../../model/model.ts";
import { formatSpice as formatSubcircuit, type SpiceOptions } from "../../model/spice/format_spice.ts";

/**
 * Gives a model as the SPICE subcircuit `.subckt NAME p1 … pn ref`, in resistors, capacitors and voltage-controlled
 * current sources. Its header names the source, the hash of the data, the band, the order and the error, and says
 * whether the model is passive.
 *
 * @param model What `fitModel` gave.
 * @param options The name of the subcircuit, which by default is made from that of the fitted file.
 * @returns The netlist, in ASCII.
 * @throws {TypeError} If `model` is not a Model.
 * @throws {RangeError} If SPICE could misread the name.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fitModel, formatSpice, readNetwork } from "@kzk/touchstone";
 *
 * const model = fitModel(await readNetwork("fixtures/bandpass.s2p"));
 * assert.match(formatSpice(model, { name: "filter" }), /^\.subckt filter p1 p2 ref$/m);
 * ```
 */
export function formatSpice(model: Model, options: SpiceOptions = {}): string {
  checkOptions(options, ["name"]);
  return formatSubcircuit(model, options);
}
