/** The fit is exact when its error has less than this share of the samples' energy. */
const NEGLIGIBLE_ERROR = 1e-22;

/**
 * Burg's method: the filter a, with a₀ = 1, that makes the errors Σ aᵢ x[n − i] least. It grows by one term in each
 * round, up to `highestOrder`. Both the samples and the filter are re, im pairs.
 */
export function burgFilter(samples: Float64Array, highestOrder: number): Float64Array {
  const negligible = NEGLIGIBLE_ERROR * samples.reduce((sum, part) => sum + part * part, 0);
  let filter: Float64Array = Float64Array.of(1, 0);
  let forward = samples.slice(2);
  let backward = samples.slice(0, -2);
  for (let order = 1; order <= highestOrder; order++) {
    const { energy, productRe, productIm } = correlate(forward, backward);
    if (!(energy > negligible)) break;
    const reflectionRe = -2 * productRe / energy;
    const reflectionIm = -2 * productIm / energy;
    filter = lengthen(filter, reflectionRe, reflectionIm);
    updateErrors(forward, backward, reflectionRe, reflectionIm);
    forward = forward.subarray(2);
    backward = backward.subarray(0, -2);
  }
  return filter;
}

/** The energy of the forward errors f and the backward errors b together, and Σ fᵢ bᵢ*. */
function correlate(forward: Float64Array, backward: Float64Array) {
  let energy = 0;
  let productRe = 0;
  let productIm = 0;
  for (let at = 0; at < forward.length; at += 2) {
    const forwardRe = forward[at];
    const forwardIm = forward[at + 1];
    const backwardRe = backward[at];
    const backwardIm = backward[at + 1];
    energy += forwardRe * forwardRe + forwardIm * forwardIm + backwardRe * backwardRe + backwardIm * backwardIm;
    productRe += forwardRe * backwardRe + forwardIm * backwardIm;
    productIm += forwardIm * backwardRe - forwardRe * backwardIm;
  }
  return { energy, productRe, productIm };
}

/** Levinson's step: adds the reflection k = re + j·im times the filter, reversed and conjugated. */
function lengthen(filter: Float64Array, re: number, im: number): Float64Array {
  const longer = new Float64Array(filter.length + 2);
  longer.set(filter);
  for (let at = 2; at < longer.length; at += 2) {
    const mirror = filter.length - at;
    longer[at] += re * filter[mirror] + im * filter[mirror + 1];
    longer[at + 1] += im * filter[mirror] - re * filter[mirror + 1];
  }
  return longer;
}

/** In place, f becomes f + k·b and b becomes b + k*·f, for the reflection k = re + j·im. */
function updateErrors(forward: Float64Array, backward: Float64Array, re: number, im: number): void {
  for (let at = 0; at < forward.length; at += 2) {
    const forwardRe = forward[at];
    const forwardIm = forward[at + 1];
    const backwardRe = backward[at];
    const backwardIm = backward[at + 1];
    forward[at] += re * backwardRe - im * backwardIm;
    forward[at + 1] += re * backwardIm + im * backwardRe;
    backward[at] += re * forwardRe + im * forwardIm;
    backward[at + 1] += re * forwardIm - im * forwardRe;
  }
}
