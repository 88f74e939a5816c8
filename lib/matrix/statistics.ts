// Means, extremes and straight lines of lists of real numbers.

type Numbers = readonly number[] | Float64Array;

export const allEqual = (values: readonly number[]): boolean => values.every((value) => value === values[0]);

export function mean(values: Numbers): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}

export function rootMeanSquare(values: Numbers): number {
  return Math.sqrt(mean(values.map((value) => value * value)));
}

/** The middle value, or the upper of the two. */
export function median(values: Numbers): number {
  return Float64Array.from(values).sort()[Math.floor(values.length / 2)];
}

/** The largest of values that are not negative. NaN is passed over, and a list with nothing else gives 0. */
export function largestSize(sizes: Float64Array): number {
  return sizes.reduce((largest, size) => size > largest ? size : largest, 0);
}

/** The first position at which the largest value stands. */
export function indexOfLargest(values: Float64Array): number {
  return values.reduce((largest, value, index) => value > values[largest] ? index : largest, 0);
}

/** The distance from each value to the next. */
export function stepsOf(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, before) => value - values[before]);
}

export function meanStep(values: Float64Array): number {
  return (values[values.length - 1] - values[0]) / (values.length - 1);
}

export interface StraightLine {
  readonly slope: number;
  /** The value at x = 0. */
  readonly intercept: number;
}

/** The least-squares line. Through a single point it is level. */
export function fitLine(x: Numbers, y: Numbers): StraightLine {
  const meanX = mean(x);
  const meanY = mean(y);
  let covariance = 0;
  let variance = 0;
  for (let index = 0; index < x.length; index++) {
    covariance += (x[index] - meanX) * (y[index] - meanY);
    variance += (x[index] - meanX) ** 2;
  }
  const slope = variance > 0 ? covariance / variance : 0;
  return { slope, intercept: meanY - slope * meanX };
}
