// The entries of a large matrix vary together, so a few mixes of them are enough to find the poles.
import { indices } from "../../matrix/indices.ts";
import { addScaled, dot } from "../../matrix/dense/vectors.ts";

const MOST_LEADING_COMPONENTS = 8;
const MIXES_OF_THE_REST = 4;
const POWER_STEPS = 3;

export const energyOf = (response: Float64Array): number => dot(response, response);

/**
 * The leading principal components of the responses, then a few mixes of all that those leave out. The mixes keep a
 * resonance of one weak entry in sight. All factors are real, so each result has the poles of the responses.
 */
export function principalComponents(responses: readonly Float64Array[]): Float64Array[] {
  const rest = responses.map((response) => response.slice());
  const count = Math.min(responses.length, MOST_LEADING_COMPONENTS);
  const leading = indices(count).map(() => takeLeadingComponent(rest));
  return count === responses.length ? leading : [...leading, ...mixWithRandomSigns(rest)];
}

/** Finds the strongest component by power iteration, and subtracts it from the responses. */
function takeLeadingComponent(responses: Float64Array[]): Float64Array {
  const energies = responses.map(energyOf);
  let component = responses[energies.indexOf(Math.max(...energies))];
  let shares: number[] = [];
  for (let step = 0; step < POWER_STEPS; step++) {
    const products = responses.map((response) => dot(response, component));
    const length = Math.hypot(...products) || 1;
    shares = products.map((product) => product / length);
    component = mix(responses, shares);
  }
  responses.forEach((response, index) => addScaled(response, -shares[index], component));
  return component;
}

/** The signs are the same in every run, so that a fit can be repeated. */
function mixWithRandomSigns(responses: readonly Float64Array[]): Float64Array[] {
  const share = 1 / Math.sqrt(MIXES_OF_THE_REST);
  let state = 1;
  function nextShare(): number {
    state = state * 48271 % 2147483647; // The generator of Park and Miller.
    return state % 2 === 0 ? share : -share;
  }
  return indices(MIXES_OF_THE_REST).map(() => mix(responses, responses.map(nextShare)));
}

/** The sum of the vectors, each times its share. */
export function mix(vectors: readonly Float64Array[], shares: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, index) => addScaled(sum, shares[index], vector));
  return sum;
}
