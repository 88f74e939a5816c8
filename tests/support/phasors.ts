// Complex arithmetic on [re, im], so that expected values share no code with the module.

export const plus = (left, right) => [left[0] + right[0], left[1] + right[1]];
export const minus = (left, right) => [left[0] - right[0], left[1] - right[1]];
export const size = ([re, im]) => Math.hypot(re, im);

export function times([leftRe, leftIm], [rightRe, rightIm]) {
  return [leftRe * rightRe - leftIm * rightIm, leftRe * rightIm + leftIm * rightRe];
}

export function over(numerator, [re, im]) {
  return times(numerator, [re, -im]).map((part) => part / (re * re + im * im));
}

/** A wave of `magnitude` that is late by `seconds`. */
export function delayed(magnitude, seconds, frequency) {
  const radians = -2 * Math.PI * frequency * seconds;
  return [magnitude * Math.cos(radians), magnitude * Math.sin(radians)];
}

export function polar(magnitude, degrees) {
  const radians = degrees * Math.PI / 180;
  return [magnitude * Math.cos(radians), magnitude * Math.sin(radians)];
}
