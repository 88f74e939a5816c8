import { abs2, add, type Complex, conj, mul, ONE, pairAt, setPair, times, ZERO } from "./complex.ts";
import { indices } from "./indices.ts";

/** The most exponentials that are fitted, and the most samples that they are fitted to. */
const ORDER = 48, SAMPLES = 1024;

/**
 * The `count` samples before a sequence of re, im pairs, by linear prediction. That continues a sum of complex
 * exponentials, and Burg's estimate of the predictor cannot grow without bound.
 */
export function predictBackward(pairs: Float64Array, count: number): Float64Array {
  const known = indices(Math.min(pairs.length / 2, SAMPLES)).map((k) => pairAt(pairs, k)).reverse();
  const filter = burgFilter(known), result = new Float64Array(2 * count);
  for (let k = count - 1; k >= 0; k--) {
    let next = filter.length > 1 ? ZERO : known[known.length - 1];
    for (let lag = 1; lag < filter.length; lag++) {
      next = add(next, times(mul(filter[lag], known[known.length - lag]), -1));
    }
    known.push(next);
    setPair(result, k, next);
  }
  return result;
}

/** The filter a, with a₀ = 1, that makes Σ aᵢ x[n − i] least. */
function burgFilter(samples: readonly Complex[]): Complex[] {
  const energy = (list: readonly Complex[]) => list.reduce((sum, value) => sum + abs2(value), 0);
  let filter = [ONE], forward = samples.slice(1), backward = samples.slice(0, -1);
  const negligible = 1e-22 * energy(samples);
  while (filter.length <= Math.min(ORDER, samples.length / 2)) {
    const power = energy(forward) + energy(backward), [f, b] = [forward, backward];
    if (!(power > negligible)) break;
    const reflection = times(f.reduce((sum, value, k) => add(sum, mul(value, conj(b[k]))), ZERO), -2 / power);
    filter = [...filter, ZERO].map((a, k, all) => add(a, mul(reflection, conj(all[all.length - 1 - k]))));
    forward = f.map((value, k) => add(value, mul(reflection, b[k]))).slice(1);
    backward = b.map((value, k) => add(value, mul(conj(reflection), f[k]))).slice(0, -1);
  }
  return filter;
}
