// Interpolation of complex values that may turn fast, as they do behind a long line.
import { magnitude } from "./complex.ts";
import { phaseSteps } from "./phase_steps.ts";
import { turnPairs } from "./polar.ts";
import { intervalOf, resampleRecords } from "./resample.ts";

/** A cubic goes through four points. */
const NEIGHBOURS = 4;

/** A target that is within this share of a known position is on it. */
export const POSITION_ROUNDING = 1e-9;

/** Values at the targets, and how far off they may be. */
export interface Resampled {
  readonly pairs: Float64Array;
  /** An estimate of the largest error. */
  readonly doubt: number;
}

/** How the value at one target is made of the known points from `first` on. */
interface Stencil {
  readonly first: number;
  readonly weights: readonly number[];
  /** These give the change that the farthest of the points makes, which is the estimate of the error. */
  readonly doubtWeights: readonly number[];
}

/**
 * Resamples records of `entries` re, im pairs from the positions `x`, which all differ, to `targets`.
 *
 * It takes out each entry's mean rate of turning, lays a cubic through the four nearest points, and puts the turning
 * back. So a pure delay is exact, and a NaN spoils only its neighbourhood.
 */
export function resampleTurning(
  records: Float64Array,
  entries: number,
  x: Float64Array,
  targets: Float64Array,
): Resampled {
  const resampleEntry = turningResampler(x, targets);
  let largestDoubt = 0;
  const pairs = resampleRecords(records, entries, (known) => {
    const resampled = resampleEntry(known);
    largestDoubt = Math.max(largestDoubt, resampled.doubt);
    return resampled.pairs;
  });
  return { pairs, doubt: largestDoubt };
}

/** Gives a function that resamples one entry as {@linkcode resampleTurning} does. */
export function turningResampler(x: Float64Array, targets: Float64Array): (pairs: Float64Array) => Resampled {
  const stencils = Array.from(targets, (target) => stencilAt(x, target));
  return (pairs) => {
    const plain = applyStencils(stencils, pairs);
    if (plain.doubt === 0) return plain;
    const rate = meanRate(x, pairs);
    const steadied = applyStencils(stencils, turnPairs(pairs, x, -rate));
    if (plain.doubt <= steadied.doubt) return plain;
    return { pairs: turnPairs(steadied.pairs, targets, rate), doubt: steadied.doubt };
  };
}

function stencilAt(x: Float64Array, target: number): Stencil {
  const interval = intervalOf(x, target);
  const isOnTarget = (point: number) => Math.abs(x[point] - target) <= POSITION_ROUNDING * target;
  const same = [interval, interval + 1].find(isOnTarget);
  if (same !== undefined) return { first: same, weights: [1], doubtWeights: [0] };

  const first = Math.max(0, Math.min(interval - 1, x.length - NEIGHBOURS));
  const nodes = Array.from(x.subarray(first, first + NEIGHBOURS));
  const weights = lagrangeWeights(nodes, target);
  const isFirstFarthest = target - nodes[0] > nodes.at(-1)! - target;
  const simpler = isFirstFarthest
    ? [0, ...lagrangeWeights(nodes.slice(1), target)]
    : [...lagrangeWeights(nodes.slice(0, -1), target), 0];
  return { first, weights, doubtWeights: weights.map((weight, node) => weight - simpler[node]) };
}

function lagrangeWeights(nodes: readonly number[], target: number): number[] {
  return nodes.map((node) => {
    let weight = 1;
    for (const other of nodes) {
      if (other !== node) weight *= (target - other) / (node - other);
    }
    return weight;
  });
}

function applyStencils(stencils: readonly Stencil[], known: Float64Array): Resampled {
  const pairs = new Float64Array(2 * stencils.length);
  let doubt = 0;
  stencils.forEach(({ first, weights, doubtWeights }, target) => {
    let doubtRe = 0;
    let doubtIm = 0;
    for (let node = 0; node < weights.length; node++) {
      const re = known[2 * (first + node)];
      const im = known[2 * (first + node) + 1];
      pairs[2 * target] += weights[node] * re;
      pairs[2 * target + 1] += weights[node] * im;
      doubtRe += doubtWeights[node] * re;
      doubtIm += doubtWeights[node] * im;
    }
    const size = magnitude(doubtRe, doubtIm);
    if (size > doubt) doubt = size;
  });
  return { pairs, doubt };
}

/** In radians for each unit of `x`. Large values count the most, since the phase of a small one may be noise. */
export function meanRate(x: Float64Array, pairs: Float64Array): number {
  const sizeAt = (point: number) => magnitude(pairs[2 * point], pairs[2 * point + 1]);
  let angle = 0;
  let width = 0;
  phaseSteps(x, pairs).forEach((step, interval) => {
    const weight = sizeAt(interval) * sizeAt(interval + 1);
    if (!Number.isFinite(weight * step)) return;
    angle += weight * step;
    width += weight * (x[interval + 1] - x[interval]);
  });
  return width > 0 ? angle / width : 0;
}
