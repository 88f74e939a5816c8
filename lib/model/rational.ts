import type { Complex } from "../matrix/complex.ts";

/**
 * S(s) = D + Σ Rₖ/(s − pₖ), with s in rad/s. All entries share the poles.
 *
 * A pole with `im > 0` stands for a conjugate pair: it also adds the term with conj(R) and conj(p).
 */
export interface RationalModel {
  readonly ports: number;
  /** In ohms, one for each port. */
  readonly references: readonly number[];
  /** In rad/s: each real pole (`im === 0`), and the upper one of each conjugate pair. */
  readonly poles: readonly Complex[];
  /** In rad/s: by pole, then row, then column, then re and im. Those of a real pole are real. */
  readonly residues: Float64Array;
  /** D, the real matrix at infinite frequency: by row, then column. */
  readonly constant: Float64Array;
}

export const isPair = (pole: Complex): boolean => pole.im !== 0;

/** The number of poles, in which a pair counts as two. */
export function orderOf(poles: readonly Complex[]): number {
  return poles.length + poles.filter(isPair).length;
}

/** S at frequencies in Hz, laid out as a Network's values: by point, then row, then column, then re and im. */
export function evaluateRational(rational: RationalModel, frequencies: ArrayLike<number>): Float64Array {
  const { poles, residues, constant } = rational;
  const entries = constant.length;
  const values = new Float64Array(2 * entries * frequencies.length);

  for (let point = 0; point < frequencies.length; point++) {
    const omega = 2 * Math.PI * frequencies[point];
    const firstValue = 2 * entries * point;
    for (let entry = 0; entry < entries; entry++) values[firstValue + 2 * entry] = constant[entry];

    for (let index = 0; index < poles.length; index++) {
      const pole = poles[index];
      // 1/(jω − p), and 1/(jω − p*) if the pole is a pair.
      const upperScale = 1 / (pole.re ** 2 + (omega - pole.im) ** 2);
      const upperRe = -pole.re * upperScale;
      const upperIm = (pole.im - omega) * upperScale;
      const lowerScale = isPair(pole) ? 1 / (pole.re ** 2 + (omega + pole.im) ** 2) : 0;
      const lowerRe = -pole.re * lowerScale;
      const lowerIm = -(pole.im + omega) * lowerScale;

      // The term is Re R · (upper + lower) + Im R · j(upper − lower).
      const sumRe = upperRe + lowerRe;
      const sumIm = upperIm + lowerIm;
      const turnedRe = lowerIm - upperIm;
      const turnedIm = upperRe - lowerRe;
      const firstResidue = 2 * entries * index;
      for (let offset = 0; offset < 2 * entries; offset += 2) {
        const residueRe = residues[firstResidue + offset];
        const residueIm = residues[firstResidue + offset + 1];
        values[firstValue + offset] += residueRe * sumRe + residueIm * turnedRe;
        values[firstValue + offset + 1] += residueRe * sumIm + residueIm * turnedIm;
      }
    }
  }
  return values;
}
