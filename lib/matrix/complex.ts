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
export const mul = (a: Complex, b: Complex): Complex => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
export const times = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const conj = (a: Complex): Complex => complex(a.re, -a.im);
export const abs2 = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => magnitude(a.re, a.im);

export function div(a: Complex, b: Complex): Complex {
  if (b.im === 0) return complex(a.re / b.re, a.im / b.re);
  return times(mul(a, conj(b)), 1 / abs2(b));
}

/** The principal square root. */
export function sqrt(a: Complex): Complex {
  if (a.im === 0) return a.re >= 0 ? complex(Math.sqrt(a.re)) : complex(0, Math.sqrt(-a.re));
  const large = Math.sqrt((abs(a) + Math.abs(a.re)) / 2), small = Math.abs(a.im) / (2 * large);
  return a.re >= 0 ? complex(large, Math.sign(a.im) * small) : complex(small, Math.sign(a.im) * large);
}

/** `Math.hypot`, which is slow, only where the squares would leave the range of a double. */
export function magnitude(re: number, im: number): number {
  const square = re * re + im * im;
  return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
}

/** Element `index` of an array of re, im pairs. */
export const pairAt = (pairs: ArrayLike<number>, index: number): Complex =>
  complex(pairs[2 * index], pairs[2 * index + 1]);

export function setPair(pairs: Float64Array, index: number, value: Complex): void {
  pairs[2 * index] = value.re;
  pairs[2 * index + 1] = value.im;
}
