// Two-ports as ABCD matrices. The models of the fixtures use none of the conversions that the fixtures test.
import { add, type Complex, complex, div, mul, ONE, sqrt, sub, times, ZERO } from "../../lib/matrix/complex.ts";

/** A matrix, row by row. */
export type Rows = Complex[][];

/** The ABCD matrix of a two-port. */
export type Chain = readonly [a: Complex, b: Complex, c: Complex, d: Complex];

/** With `loss` at 1: the size of the skin-effect term, for each nanosecond of line at 1 GHz. */
const SKIN_LOSS = 0.05;
/** With `loss` at 1: the capacitance falls as frequency to this power, which gives a constant loss tangent. */
const DIELECTRIC_EXPONENT = 0.006;

export const series = (impedance: Complex): Chain => [ONE, impedance, ZERO, ONE];
export const shunt = (admittance: Complex): Chain => [ONE, ZERO, admittance, ONE];

/** The stages in a row, from left to right. */
export function chain(...stages: Chain[]): Chain {
  return stages.reduce(multiply);
}

function multiply([a1, b1, c1, d1]: Chain, [a2, b2, c2, d2]: Chain): Chain {
  return [
    add(mul(a1, a2), mul(b1, c2)),
    add(mul(a1, b2), mul(b1, d2)),
    add(mul(c1, a2), mul(d1, c2)),
    add(mul(c1, b2), mul(d1, d2)),
  ];
}

/** A line with skin-effect and dielectric loss, in a causal form. `loss` scales both. */
export function line(frequency: number, ohms: number, delay: number, loss = 0): Chain {
  const { re, im } = propagation(frequency, delay, loss);
  const cosh = complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
  const sinh = complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
  return [cosh, times(sinh, ohms), times(sinh, 1 / ohms), cosh];
}

/** The propagation constant times the length: nepers + j radians. */
function propagation(frequency: number, delay: number, loss: number): Complex {
  const omega = 2 * Math.PI * frequency;
  const gigahertz = frequency / 1e9;
  const skinEffect = times(sqrt(complex(0, gigahertz)), SKIN_LOSS * loss * delay / 1e-9);

  const exponent = DIELECTRIC_EXPONENT * loss;
  const size = omega * delay * gigahertz ** (-exponent / 2);
  const angle = Math.PI / 2 * (1 - exponent / 2);
  return add(skinEffect, complex(size * Math.cos(angle), size * Math.sin(angle)));
}

const determinant = ([a, b, c, d]: Chain): Complex => sub(mul(a, d), mul(b, c));

/** S on the real references `r1` and `r2`. */
export function chainToS(twoPort: Chain, r1: number, r2: number): Rows {
  // Each of these four is in ohms.
  const a = times(twoPort[0], r2);
  const b = twoPort[1];
  const c = times(twoPort[2], r1 * r2);
  const d = times(twoPort[3], r1);
  const denominator = add(add(a, b), add(c, d));

  const s11 = div(sub(add(a, b), add(c, d)), denominator);
  const s21 = div(complex(2 * Math.sqrt(r1 * r2)), denominator);
  const s12 = mul(s21, determinant(twoPort));
  const s22 = div(sub(add(b, d), add(a, c)), denominator);
  return [[s11, s12], [s21, s22]];
}

export function chainToZ(twoPort: Chain): Rows {
  const [a, , c, d] = twoPort;
  return [
    [div(a, c), div(determinant(twoPort), c)],
    [div(ONE, c), div(d, c)],
  ];
}

/** S in 50 Ω of a symmetric pair, from its even and odd half-circuits. Port 1 leads to 2, and 3 to 4. */
export function pairToS(evenHalf: Chain, oddHalf: Chain): Rows {
  const even = chainToS(evenHalf, 50, 50);
  const odd = chainToS(oddHalf, 50, 50);

  function average(combine: typeof add): Rows {
    return even.map((entries, row) => entries.map((entry, column) => times(combine(entry, odd[row][column]), 0.5)));
  }

  const sameLine = average(add);
  const otherLine = average(sub);
  return [
    [...sameLine[0], ...otherLine[0]],
    [...sameLine[1], ...otherLine[1]],
    [...otherLine[0], ...sameLine[0]],
    [...otherLine[1], ...sameLine[1]],
  ];
}
