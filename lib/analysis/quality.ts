import { magnitude } from "../matrix/complex.ts";
import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import type { Matrix } from "../matrix/matrix.ts";
import { formatHertz, formatNumber } from "../messages/format.ts";
import { withProgress } from "../messages/progress.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { matrixAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { causality } from "./causality.ts";
import { powerScattering } from "./two_port.ts";

/** One IEEE 370 metric. It is NaN, and "undetermined", where the data holds NaN or is too small to have it. */
export interface Metric {
  readonly metric: "passivity" | "reciprocity" | "causality";
  readonly percent: number;
  readonly rating: string;
  readonly worstFrequency: number;
  /** The value of `course` at that frequency. The percentage is a mean, and hides one bad point among many. */
  readonly worstValue: number;
  /** At each frequency: the largest singular value, the mean |Sᵢⱼ − Sⱼᵢ|, or the worst entry's clockwise turn. */
  readonly course: Float64Array;
}

export const PASSIVITY_LIMIT = 1.00001;
const RECIPROCITY_LIMIT = 1e-6;
/** A mean excess over the limit of this much scores 0 %. */
const FULL_EXCESS = 0.1;

const RATINGS = ["poor", "inconclusive", "acceptable", "good"];
/** The highest percentage that each rating but the last can have. */
const UPPER_BOUNDS = { passivity: [80, 99, 99.9], reciprocity: [80, 99, 99.9], causality: [20, 50, 80] };
const VALUE_NAMES = {
  passivity: "largest singular value",
  reciprocity: "mean |Sij − Sji|",
  causality: "clockwise turn",
};

/** Scores the passivity, the reciprocity and the causality of a network, in that order. */
export function qualityMetrics(network: Network, options: ComputeOptions): Metric[] {
  const source = powerScattering(network, options);
  const { frequencies, ports } = source;
  const norms = new Float64Array(frequencies.length);
  const asymmetries = new Float64Array(frequencies.length);
  withProgress({ task: "Checking passivity", count: frequencies.length, cost: 4 * ports ** 3 }, options, (point) => {
    norms[point] = largestSingularValue(matrixAt(source, point));
    asymmetries[point] = meanAsymmetry(matrixAt(source, point));
  });
  const turning = causality(source);
  return [
    rate("passivity", score(norms, PASSIVITY_LIMIT), norms, frequencies),
    rate("reciprocity", score(asymmetries, RECIPROCITY_LIMIT), asymmetries, frequencies),
    rate("causality", turning.percent, turning.course, frequencies),
  ];
}

/** `99.95 %, good; worst at 2.4 GHz`, for the heading of a figure that shows the values. */
export function describeScore(metric: Metric): string {
  if (Number.isNaN(metric.percent)) return metric.rating;
  return isFlawed(metric) ? `${formatScore(metric)}; ${formatWorst(metric)}` : formatScore(metric);
}

/** `99.95 %, good; worst at 0 Hz, where the largest singular value is 1.088`. */
export function describeMetric(metric: Metric): string {
  // The margin of a passive network is worth knowing; the rounding error of a reciprocal one is not.
  const showsValue = isFlawed(metric) || (metric.metric === "passivity" && !Number.isNaN(metric.percent));
  if (!showsValue) return describeScore(metric);
  const value = `the ${VALUE_NAMES[metric.metric]} is ${formatNumber(metric.worstValue)}`;
  return `${formatScore(metric)}; ${formatWorst(metric)}, where ${value}`;
}

function isFlawed({ percent }: Metric): boolean {
  return percent < 100 - 1e-9;
}

function formatScore({ percent, rating }: Metric): string {
  // Rounded down, so that a flawed network never shows as 100 %.
  return `${formatNumber(Math.floor(percent * 1000 + 1e-6) / 1000)} %, ${rating}`;
}

function formatWorst({ worstFrequency }: Metric): string {
  return `worst at ${formatHertz(worstFrequency)}`;
}

/** 100 % if no value is over the limit, and less in proportion to the mean excess. */
function score(course: Float64Array, limit: number): number {
  const excess = course.reduce((sum, value) => sum + Math.max(0, value - limit), 0);
  return 100 * Math.max(0, 1 - excess / course.length / FULL_EXCESS);
}

function rate(metric: Metric["metric"], percent: number, course: Float64Array, frequencies: Float64Array): Metric {
  if (Number.isNaN(percent)) {
    return { metric, percent, rating: "undetermined", worstFrequency: NaN, worstValue: NaN, course };
  }
  const worst = worstPoint(metric, course);
  const boundsPassed = UPPER_BOUNDS[metric].filter((bound) => percent > bound).length;
  const rating = RATINGS[boundsPassed];
  return { metric, percent, rating, worstFrequency: frequencies[worst], worstValue: course[worst], course };
}

/** For causality the lowest value is the worst, and otherwise the highest. NaN is passed over. */
function worstPoint(metric: Metric["metric"], values: Float64Array): number {
  let worst = 0;
  for (const [point, value] of values.entries()) {
    const isWorse = metric === "causality" ? value < values[worst] : value > values[worst];
    if (isWorse || Number.isNaN(values[worst])) worst = point;
  }
  return worst;
}

/** The mean of |Sᵢⱼ − Sⱼᵢ| over the entries off the diagonal. */
function meanAsymmetry({ rows: ports, pairs }: Matrix): number {
  let sum = 0;
  for (let row = 1; row < ports; row++) {
    for (let col = 0; col < row; col++) {
      const below = 2 * (row * ports + col);
      const above = 2 * (col * ports + row);
      sum += 2 * magnitude(pairs[below] - pairs[above], pairs[below + 1] - pairs[above + 1]);
    }
  }
  return sum / (ports * (ports - 1));
}
