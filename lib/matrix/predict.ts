import { abs2, add, type Complex, conj, mul, ONE, pairAt, setPair, sub, times, ZERO } from "./complex.ts";
import { indices } from "./indices.ts";

/** The most exponentials that are fitted. */
const MOST_EXPONENTIALS = 48;
/** The most samples that they are fitted to. */
const MOST_SAMPLES = 1024;
/** The fit is exact when its error has less than this share of the samples' energy. */
const NEGLIGIBLE_ERROR = 1e-22;

/**
 * Gives the `count` samples before a sequence of re, im pairs, by linear prediction.
 *
 * Linear prediction continues a sum of complex exponentials. With Burg's filter it cannot grow without bound.
 */
export function predictBackward(pairs: Float64Array, count: number): Float64Array {
  const used = Math.min(pairs.length / 2, MOST_SAMPLES);
  const reversed = indices(used).map((index) => pairAt(pairs, index)).reverse();
  const filter = burgFilter(reversed);
  const result = new Float64Array(2 * count);
  for (let index = count - 1; index >= 0; index--) {
    const next = predictNext(reversed, filter);
    reversed.push(next);
    setPair(result, index, next);
  }
  return result;
}

/** x[n] = −Σ aᵢ x[n − i], for i from 1. If the filter is too short for that, the last sample is repeated. */
function predictNext(samples: readonly Complex[], filter: readonly Complex[]): Complex {
  if (filter.length === 1) return samples[samples.length - 1];
  let next = ZERO;
  for (let lag = 1; lag < filter.length; lag++) {
    next = sub(next, mul(filter[lag], samples[samples.length - lag]));
  }
  return next;
}

/** The filter a, with a₀ = 1, that makes the errors Σ aᵢ x[n − i] least. It grows by one term in each round. */
function burgFilter(samples: readonly Complex[]): Complex[] {
  const negligible = NEGLIGIBLE_ERROR * energyOf(samples);
  const highestOrder = Math.min(MOST_EXPONENTIALS, samples.length / 2);
  let filter = [ONE];
  let forwardErrors = samples.slice(1);
  let backwardErrors = samples.slice(0, -1);
  while (filter.length <= highestOrder) {
    const energy = energyOf(forwardErrors) + energyOf(backwardErrors);
    if (!(energy > negligible)) break;
    const reflection = times(innerProduct(forwardErrors, backwardErrors), -2 / energy);

    const padded = [...filter, ZERO];
    filter = addMultiple(padded, reflection, padded.map(conj).reverse());
    const nextForward = addMultiple(forwardErrors, reflection, backwardErrors);
    const nextBackward = addMultiple(backwardErrors, conj(reflection), forwardErrors);
    forwardErrors = nextForward.slice(1);
    backwardErrors = nextBackward.slice(0, -1);
  }
  return filter;
}

function energyOf(values: readonly Complex[]): number {
  return values.reduce((sum, value) => sum + abs2(value), 0);
}

/** Σ xᵢ yᵢ*. */
function innerProduct(x: readonly Complex[], y: readonly Complex[]): Complex {
  return x.reduce((sum, value, index) => add(sum, mul(value, conj(y[index]))), ZERO);
}

/** x + factor · y. */
function addMultiple(x: readonly Complex[], factor: Complex, y: readonly Complex[]): Complex[] {
  return x.map((value, index) => add(value, mul(factor, y[index])));
}
