import { formatHertz, formatNumber } from "../display/format.ts";
import { withProgress } from "../display/progress.ts";
import { magnitude } from "../matrix/complex.ts";
import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import type { Matrix } from "../matrix/matrix.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { matrixAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { powerScattering } from "./two_port.ts";

/** One IEEE 370 metric. It is NaN, and "undetermined", where the data holds NaN or is too small to have it. */
export interface Metric {
  readonly metric: "passivity" | "reciprocity" | "causality";
  readonly percent: number;
  readonly rating: string;
  readonly worstFrequency: number;
  /** At each frequency: the largest singular value, the mean |Sᵢⱼ − Sⱼᵢ|, or the worst entry's clockwise turn. */
  readonly course: Float64Array;
}

const RATINGS = ["poor", "inconclusive", "acceptable", "good"];
const UPPER_BOUNDS = { passivity: [80, 99, 99.9], reciprocity: [80, 99, 99.9], causality: [20, 50, 80] };
export const PASSIVITY_LIMIT = 1.00001;
const RECIPROCITY_LIMIT = 1e-6;
/** Turns that sum to less than this are the rounding of an entry that is constant, or moves on a line. */
export const NO_TURNING = 1e-24;

export function qualityMetrics(network: Network, options: ComputeOptions): Metric[] {
  const source = powerScattering(network, options), { frequencies, ports } = source;
  const norms = new Float64Array(frequencies.length), asymmetries = new Float64Array(frequencies.length);
  withProgress({ task: "Checking passivity", count: frequencies.length, cost: 4 * ports ** 3 }, options, (point) => {
    norms[point] = largestSingularValue(matrixAt(source, point));
    asymmetries[point] = meanAsymmetry(matrixAt(source, point));
  });
  const score = (course: Float64Array, limit: number) =>
    100 * Math.max(0, 1 - course.reduce((sum, value) => sum + Math.max(0, value - limit), 0) / course.length / 0.1);
  const rate = (metric: Metric["metric"], percent: number, course: Float64Array, worse: 1 | -1): Metric => {
    const worst = course.reduce(
      (at, value, k) => worse * value > worse * course[at] || Number.isNaN(course[at]) ? k : at,
      0,
    );
    if (Number.isNaN(percent)) return { metric, percent, rating: "undetermined", worstFrequency: NaN, course };
    const rating = RATINGS[UPPER_BOUNDS[metric].filter((bound) => percent > bound).length];
    return { metric, percent, rating, worstFrequency: frequencies[worst], course };
  };
  const { percent, course } = causality(source);
  return [
    rate("passivity", score(norms, PASSIVITY_LIMIT), norms, 1),
    rate("reciprocity", score(asymmetries, RECIPROCITY_LIMIT), asymmetries, 1),
    rate("causality", percent, course, -1),
  ];
}

/** `99.95 %, good; worst at 2.4 GHz`. */
export function describeMetric({ percent, rating, worstFrequency }: Metric): string {
  if (Number.isNaN(percent)) return rating;
  // Rounded down, so that a flawed network never shows as 100 %.
  const shown = `${formatNumber(Math.floor(percent * 1000 + 1e-6) / 1000)} %, ${rating}`;
  return percent < 100 - 1e-9 ? `${shown}; worst at ${formatHertz(worstFrequency)}` : shown;
}

function meanAsymmetry({ rows: ports, pairs }: Matrix): number {
  let sum = 0;
  for (let row = 1; row < ports; row++) {
    for (let col = 0; col < row; col++) {
      const p = 2 * (row * ports + col), q = 2 * (col * ports + row);
      sum += 2 * magnitude(pairs[p] - pairs[q], pairs[p + 1] - pairs[q + 1]);
    }
  }
  return sum / (ports * (ports - 1));
}

/** A causal entry turns clockwise as frequency rises. The score is the clockwise share of the turning. */
function causality({ frequencies, ports, values }: Network): { percent: number; course: Float64Array } {
  const size = 2 * ports * ports, last = frequencies.length - 1;
  const turn = (p: number) =>
    (values[p + 1] - values[p + 1 - size]) * (values[p + size] - values[p]) -
    (values[p] - values[p - size]) * (values[p + 1 + size] - values[p + 1]);
  const clockwise = new Float64Array(size / 2), total = new Float64Array(size / 2);
  for (let p = size; p < last * size; p += 2) {
    const value = turn(p), entry = (p % size) / 2;
    clockwise[entry] += Math.max(0, value);
    total[entry] += Math.abs(value);
  }
  const scores = total.map((sum, entry) => sum < NO_TURNING ? 100 : 100 * (clockwise[entry] / sum));
  const percent = last < 2 ? NaN : scores.reduce((least, score) => Math.min(least, score));
  const worst = 2 * Math.max(0, scores.indexOf(percent));
  return {
    percent,
    course: frequencies.map((_, point) => point > 0 && point < last ? turn(point * size + worst) : NaN),
  };
}
