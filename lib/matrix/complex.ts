/** A complex number. */
export interface Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
}

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ZERO: Complex = complex(0);
export const ONE: Complex = complex(1);

export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const sub = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);
export const times = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const conj = (a: Complex): Complex => complex(a.re, -a.im);
/** The square of the magnitude. */
export const abs2 = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => magnitude(a.re, a.im);

export function mul(a: Complex, b: Complex): Complex {
  return complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

export function div(a: Complex, b: Complex): Complex {
  if (b.im === 0) return complex(a.re / b.re, a.im / b.re);
  return times(mul(a, conj(b)), 1 / abs2(b));
}

/** The principal square root. */
export function sqrt(a: Complex): Complex {
  if (a.im === 0) return a.re >= 0 ? complex(Math.sqrt(a.re)) : complex(0, Math.sqrt(-a.re));
  // The smaller part is found by division, since a subtraction would lose its digits.
  const large = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  const small = Math.abs(a.im) / (2 * large);
  const sign = Math.sign(a.im);
  return a.re >= 0 ? complex(large, sign * small) : complex(small, sign * large);
}

/** |re + j·im|. `Math.hypot` is slow, so it is used only where a square would overflow or underflow. */
export function magnitude(re: number, im: number): number {
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

/** The magnitude of each of some re, im pairs. */
export function magnitudes(pairs: Float64Array): Float64Array {
  const result = new Float64Array(pairs.length / 2);
  for (let index = 0; index < result.length; index++) {
    result[index] = magnitude(pairs[2 * index], pairs[2 * index + 1]);
  }
  return result;
}

/** Element `index` of an array of re, im pairs. */
export function pairAt(pairs: ArrayLike<number>, index: number): Complex {
  return complex(pairs[2 * index], pairs[2 * index + 1]);
}

export function setPair(pairs: Float64Array, index: number, value: Complex): void {
  pairs[2 * index] = value.re;
  pairs[2 * index + 1] = value.im;
}

export const angleOf = ({ re, im }: Complex): number => Math.atan2(im, re);

/** The number with this magnitude and this angle, in radians. */
export function fromPolar(size: number, radians: number): Complex {
  return complex(size * Math.cos(radians), size * Math.sin(radians));
}

/** |first − second| for each two re, im pairs. */
export function distancesBetween(first: Float64Array, second: Float64Array): Float64Array {
  const result = new Float64Array(first.length / 2);
  for (let index = 0; index < result.length; index++) {
    result[index] = magnitude(first[2 * index] - second[2 * index], first[2 * index + 1] - second[2 * index + 1]);
  }
  return result;
}

/** Re, im pairs of the value at each point. */
export function pairsOf(points: number, valueAt: (point: number) => Complex): Float64Array {
  const pairs = new Float64Array(2 * points);
  for (let point = 0; point < points; point++) setPair(pairs, point, valueAt(point));
  return pairs;
}
