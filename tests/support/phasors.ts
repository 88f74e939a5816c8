// Complex arithmetic on [re, im], so that expected values share no code with the module.

export const plus = ([a, b], [c, d]) => [a + c, b + d];
export const minus = ([a, b], [c, d]) => [a - c, b - d];
export const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
export const over = (x, [c, d]) => times(x, [c, -d]).map((part) => part / (c * c + d * d));
export const size = ([a, b]) => Math.hypot(a, b);

export function polar(magnitude, degrees) {
  const radians = degrees * Math.PI / 180;
  return [magnitude * Math.cos(radians), magnitude * Math.sin(radians)];
}
