import { inFile } from "../../analysis/dataset.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { rangeError } from "../../messages/errors.ts";
import { printable } from "../../messages/escape.ts";
import { formatList } from "../../messages/format.ts";
import { fitNetwork, type FitOptions } from "../../model/fit_model.ts";
import type { Model } from "../../model/model.ts";
import { batchOf } from "../sources.ts";
import { describeSource } from "./describe_source.ts";

/**
 * Fits a rational model with stable poles to the S-parameters of one file, by vector fitting.
 *
 * Poles are added until the RMS error is under `tolerance`. If that cannot be reached, the result is the model after
 * which more poles gain little, and a warning gives its error. The model is made passive, unless a singular value of
 * the data exceeds 1.05, which warns.
 *
 * @param source One file, of any kind of parameter. The model is of S, on the source's references and modes.
 * @param options The `tolerance`, or a fixed `order`, and whether to make the model `passive`.
 * @returns A Model for {@linkcode evaluateModel}, {@linkcode plotFit} and {@linkcode writeSpice}.
 * @throws {RangeError} If the source has several files, NaN, too few points or a solver's impedances, or is too large.
 * @example 10 nH in series between two 50 Ω ports has one pole, at −100 Ω / 10 nH
 * ```ts
 * import assert from "node:assert/strict";
 * import { createNetwork, fitModel } from "@kzk/touchstone";
 *
 * const frequencies = Array.from({ length: 50 }, (_, point) => (point + 1) * 1e8);
 * const values = frequencies.flatMap((frequency) => {
 *   const susceptance = -1 / (2 * Math.PI * frequency * 10e-9);
 *   return [0, susceptance, 0, -susceptance, 0, -susceptance, 0, susceptance];
 * });
 * const model = fitModel(createNetwork({ parameter: "Y", frequencies, values }));
 * assert.equal(model.order, 1);
 * assert.equal(model.poles[0].re.toPrecision(4), "-1.000e+10");
 * ```
 */
export function fitModel(source: Source, options: FitOptions = {}): Model {
  const { datasets } = batchOf(source);
  checkOptions(options, ["tolerance", "order", "passive"]);
  if (datasets.length > 1) {
    const files = formatList(datasets, ({ file }) => printable(file!), 3);
    throw rangeError("several-files", `Cannot fit one model to several files (${files}); filter the frame to one file`);
  }
  const [dataset] = datasets;
  return inFile(dataset, options, (own) => {
    return fitNetwork(dataset.network(), own, (data) => describeSource(data, dataset.file));
  });
}
