/** Circuit models for the fixtures. They use only complex arithmetic, and none of the conversions that they test. */
import { add, type Complex, complex, div, mul, ONE, sqrt, sub, times, ZERO } from "../lib/matrix/complex.ts";
import { indices } from "../lib/matrix/indices.ts";
import { Matrix } from "../lib/matrix/matrix.ts";

export type Rows = Complex[][];
/** A two-port as [A, B, C, D]. */
export type Chain = readonly [Complex, Complex, Complex, Complex];

export const series = (z: Complex): Chain => [ONE, z, ZERO, ONE];
export const shunt = (y: Complex): Chain => [ONE, ZERO, y, ONE];

export function chain(...stages: Chain[]): Chain {
  const dot = (a: Complex, b: Complex, c: Complex, d: Complex) => add(mul(a, b), mul(c, d));
  return stages.reduce((
    [a, b, c, d],
    [e, f, g, h],
  ) => [dot(a, e, b, g), dot(a, f, b, h), dot(c, e, d, g), dot(c, f, d, h)]);
}

/** A line with skin-effect and dielectric loss, in a causal form. `loss` scales both. */
export function line(frequency: number, ohms: number, delay: number, loss = 0): Chain {
  const omega = 2 * Math.PI * frequency, skin = times(sqrt(complex(0, frequency / 1e9)), 0.05 * loss * delay / 1e-9);
  // A capacitance that falls as a small power of frequency has a constant loss tangent.
  const power = 0.006 * loss,
    size = omega * delay * (frequency / 1e9) ** (-power / 2),
    angle = Math.PI / 2 * (1 - power / 2);
  const gamma = add(skin, complex(size * Math.cos(angle), size * Math.sin(angle)));
  const cosh = complex(Math.cosh(gamma.re) * Math.cos(gamma.im), Math.sinh(gamma.re) * Math.sin(gamma.im));
  const sinh = complex(Math.sinh(gamma.re) * Math.cos(gamma.im), Math.cosh(gamma.re) * Math.sin(gamma.im));
  return [cosh, times(sinh, ohms), times(sinh, 1 / ohms), cosh];
}

export function chainToS([a, b, c, d]: Chain, r1: number, r2: number): Rows {
  const [A, B, C, D] = [times(a, r2), b, times(c, r1 * r2), times(d, r1)], sum = add(add(A, B), add(C, D));
  const through = div(complex(2 * Math.sqrt(r1 * r2)), sum);
  return [
    [div(sub(add(A, B), add(C, D)), sum), mul(through, sub(mul(a, d), mul(b, c)))],
    [through, div(sub(add(B, D), add(A, C)), sum)],
  ];
}

export function chainToZ([a, b, c, d]: Chain): Rows {
  return [[div(a, c), div(sub(mul(a, d), mul(b, c)), c)], [div(ONE, c), div(d, c)]];
}

/** S from the admittance matrix of a circuit whose first nodes are its ports, by driving each port from its reference. */
export function nodesToS(admittances: Rows, references: readonly number[]): Rows {
  const size = admittances.length,
    loaded = admittances.map((row, i) =>
      row.map((y, j) => i === j && references[i] ? add(y, complex(1 / references[i])) : y)
    );
  const { pairs } = new Matrix(size, size, Float64Array.from(loaded.flat().flatMap(({ re, im }) => [re, im])))
    .inverse();
  return references.map((ri, i) =>
    references.map((rj, j) =>
      sub(
        times(complex(pairs[2 * (i * size + j)], pairs[2 * (i * size + j) + 1]), 2 / Math.sqrt(ri * rj)),
        i === j ? ONE : ZERO,
      )
    )
  );
}

/** The admittance matrix of branches [node, node, admittance], where node −1 is ground. */
export function nodes(count: number, branches: readonly [number, number, Complex][]): Rows {
  const y = indices(count).map(() => indices(count).map(() => ZERO));
  for (const [a, b, admittance] of branches) {
    for (const [i, j, sign] of [[a, a, 1], [b, b, 1], [a, b, -1], [b, a, -1]]) {
      if (i >= 0 && j >= 0) y[i][j] = add(y[i][j], times(admittance, sign));
    }
  }
  return y;
}

/** A symmetric pair from its even and odd half-circuits. Port 1 leads to 2, and 3 to 4. */
export function pairToS(even: Chain, odd: Chain): Rows {
  const [e, o] = [chainToS(even, 50, 50), chainToS(odd, 50, 50)];
  return indices(4).map((i) =>
    indices(4).map((j) => times((i >> 1 === j >> 1 ? add : sub)(e[i & 1][j & 1], o[i & 1][j & 1]), 0.5))
  );
}

/** A three-resonator Chebyshev band-pass (0.1 dB ripple) in 50 Ω. `detune` scales each resonator's capacitance. */
export function bandPass(frequency: number, q = 250, detune: readonly number[] = [1, 1, 1]): Chain {
  const centre = 2.4e9, bandwidth = 0.1;
  return chain(...[1.0316, 1.1474, 1.0316].map((g, k) => {
    const slope = g / bandwidth, [rising, falling] = [frequency / centre, centre / frequency];
    return k === 1
      ? series(times(complex(1 / q, rising - falling / detune[k]), 50 * slope))
      : shunt(times(complex(1 / q, rising * detune[k] - falling), slope / 50));
  }));
}

/** A small field-effect transistor. Its noise is that of Rgs at 290 K and of Rds at 1800 K (Pospieszalski's model). */
export function transistor(frequency: number) {
  const omega = 2 * Math.PI * frequency, cgs = 0.5e-12, rgs = 6, gm = 0.07, gds = 1 / 220;
  const y = nodes(3, [
    [0, 2, complex(1 / rgs)],
    [2, -1, complex(0, omega * cgs)],
    [0, 1, complex(0, omega * 0.03e-12)],
    [1, -1, complex(gds, omega * 0.12e-12)],
  ]);
  y[1][2] = add(y[1][2], complex(gm * Math.cos(omega * 2e-12), -gm * Math.sin(omega * 2e-12)));
  const ratio = omega * cgs / gm, drain = gds * 1800 / 290;
  const best = complex(Math.sqrt(rgs / (drain * ratio ** 2) + rgs ** 2), 1 / (omega * cgs));
  return {
    s: nodesToS(y, [50, 50]),
    nfMinDb: 10 * Math.log10(1 + 2 * drain * ratio ** 2 * (rgs + best.re)),
    gammaOpt: div(sub(best, complex(50)), add(best, complex(50))),
    rn: rgs + drain / gm ** 2 * (1 + (omega * cgs * rgs) ** 2),
  };
}
