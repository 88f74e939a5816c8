// A model beside some data, which need not be the data that it was fitted to.
import { distancesBetween } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { rootMeanSquare } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { haveSameModes } from "../network/modes.ts";
import { referTo } from "../network/renormalize.ts";
import { describeModes } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import type { ModelData } from "./model.ts";
import { evaluateRational, type RationalModel } from "./rational.ts";

/** How far a model is from data. Values that are NaN in the data are passed over. */
export interface Comparison {
  /** The data as S, on the model's references. */
  readonly data: Network;
  /** |model − data|: by point, then row, then column. */
  readonly errors: Float64Array;
  /** The largest error of any entry, at each point. */
  readonly envelope: Float64Array;
  readonly rmsError: number;
  readonly maxError: number;
  /** The entries that reach `maxError`, or nearly. They are counted row by row from 0, and ascend. */
  readonly worstEntries: readonly number[];
}

/** Entries whose errors are this close count as equally bad, as S12 and S21 of a reciprocal network are. */
const NEARLY = 0.999;

export function compareWithData(model: ModelData, network: Network, options: ComputeOptions): Comparison {
  requireSamePorts(model, network);
  const { rational } = model;
  const data = referTo(scattering(network, options), { references: rational.references }, options);
  return errorsAgainst(rational, data);
}

/** As {@linkcode compareWithData}, for data that is already S on the model's references. */
export function errorsAgainst(rational: RationalModel, data: Network): Comparison {
  const errors = distancesBetween(evaluateRational(rational, data.frequencies), data.values);

  const entries = rational.ports ** 2;
  const envelope = data.frequencies.map((_, point) => {
    return largestOf(errors.subarray(point * entries, (point + 1) * entries));
  });
  const known = errors.filter((error) => !Number.isNaN(error));
  const rmsError = rootMeanSquare(known);
  const maxError = largestOf(known);
  const worstEntries = indices(entries).filter((entry) => {
    return data.frequencies.some((_, point) => errors[point * entries + entry] >= NEARLY * maxError);
  });
  return { data, errors, envelope, rmsError, maxError, worstEntries };
}

function requireSamePorts({ rational, source }: ModelData, network: Network): void {
  const remedy = "give the data that the model was fitted to";
  if (network.ports !== rational.ports) {
    const counts = `The model has ${plural(rational.ports, "port")}, and the data has ${network.ports}`;
    throw rangeError("wrong-port-count", `${counts}; ${remedy}`);
  }
  if (!haveSameModes(network, source)) {
    const modes = `The model is ${describeModes(source)}, and the data is ${describeModes(network)}`;
    throw rangeError("mode-mismatch", `${modes}; ${remedy}`);
  }
}

/** It is NaN only if all the values are. */
function largestOf(values: Float64Array): number {
  return values.reduce((largest, value) => value > largest || Number.isNaN(largest) ? value : largest, NaN);
}
