/** A sum of squares below this may have lost terms to underflow. */
const SMALLEST_SAFE_SUM = 1e-280;

/** The sum of x·y over the length of x. */
export function dot(x: Float64Array, y: Float64Array): number {
  const length = x.length;
  // With two sums, one addition need not wait for the other.
  let even = 0;
  let odd = 0;
  let index = 0;
  for (; index + 1 < length; index += 2) {
    even += x[index] * y[index];
    odd += x[index + 1] * y[index + 1];
  }
  if (index < length) even += x[index] * y[index];
  return even + odd;
}

/** Adds factor·x to the target, over the length of x. */
export function addScaled(target: Float64Array, factor: number, x: Float64Array): void {
  for (let index = 0; index < x.length; index++) {
    target[index] += factor * x[index];
  }
}

/** Divides each entry, in place. */
export function divide(x: Float64Array, divisor: number): void {
  for (let index = 0; index < x.length; index++) {
    x[index] /= divisor;
  }
}

export function largestMagnitude(x: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < x.length; index++) {
    largest = Math.max(largest, Math.abs(x[index]));
  }
  return largest;
}

/** The Euclidean length, also where the squares overflow or underflow. */
export function norm(x: Float64Array): number {
  const sum = dot(x, x);
  if (sum > SMALLEST_SAFE_SUM && sum < Infinity) return Math.sqrt(sum);

  const largest = largestMagnitude(x);
  if (largest === 0) return 0;
  const scaled = x.map((value) => value / largest);
  return largest * Math.sqrt(dot(scaled, scaled));
}
