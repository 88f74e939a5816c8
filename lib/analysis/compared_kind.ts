import { optionalOneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { NormalizeOptions } from "../network/normalize.ts";
import { isWaveKind, PARAMETERS } from "../network/parameters.ts";
import type { Parameter } from "../network/types.ts";

/** Options of `compareNormalization`, `explainNormalization` and the figures that show both forms. */
export interface ComparisonOptions extends NormalizeOptions, ComputeOptions {
  /** The kind of matrix. By default the source's own, or Z if that is S or T; a figure takes Y where Z does not exist. */
  readonly parameter?: Parameter;
}

/** The kind of matrix whose two forms are to be compared. */
export function comparedKind(own: Parameter, options: ComparisonOptions): Parameter {
  const parameter = optionalOneOf("parameter", options.parameter, PARAMETERS) ?? (isWaveKind(own) ? "Z" : own);
  if (!isWaveKind(parameter)) return parameter;
  throw rangeError(
    "wrong-parameter",
    `${parameter} has one form only, so there is nothing to compare; choose Z, Y, H, G or ABCD`,
    { option: "parameter" },
  );
}
