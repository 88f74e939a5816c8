// The ways in which one entry of a model can change while its poles stay.
import { add, type Complex, complex, conj, div, mul, sub } from "../../matrix/complex.ts";
import { factorQr } from "../../matrix/dense/qr.ts";
import { RealMatrix } from "../../matrix/dense/real_matrix.ts";
import { solveUpper, solveUpperTransposed } from "../../matrix/dense/triangular.ts";
import { dot } from "../../matrix/dense/vectors.ts";
import { isPair, orderOf, type RationalModel } from "../rational.ts";

/** A complex vector, as its two parts. */
export interface SplitVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

const J = complex(0, 1);

/** Functions of frequency that are orthonormal on the data: the length of a change is its RMS size there. */
export class ChangeBasis {
  /** The number of functions. */
  readonly size: number;
  /** R of the QR factors of the partial fractions at the data's frequencies. */
  readonly #triangle: RealMatrix;

  /** A change of 1 at a pole's own peak also counts as `unseenCost`, which limits changes at poles far from the data. */
  constructor(readonly original: RationalModel, frequencies: ArrayLike<number>, readonly unseenCost: number) {
    const points = frequencies.length;
    this.size = orderOf(original.poles) + 1;
    const samples = new RealMatrix(2 * points + this.size, this.size);
    const weight = 1 / Math.sqrt(points);
    for (let point = 0; point < points; point++) {
      fractionsAt(original.poles, frequencies[point]).forEach(({ re, im }, col) => {
        samples.set(2 * point, col, weight * re);
        samples.set(2 * point + 1, col, weight * im);
      });
    }
    for (let col = 0; col < this.size; col++) samples.set(2 * points + col, col, unseenCost);
    this.#triangle = factorQr(samples).r;
  }

  /** The value of each function at a frequency in Hz, which may be Infinity. */
  at(frequency: number): SplitVector {
    const fractions = fractionsAt(this.original.poles, frequency);
    const re = Float64Array.from(fractions, (fraction) => fraction.re);
    const im = Float64Array.from(fractions, (fraction) => fraction.im);
    solveUpperTransposed(this.#triangle, re);
    solveUpperTransposed(this.#triangle, im);
    return { re, im };
  }

  /**
   * The original model with a change for each entry, given as the amount of each function.
   * `change` is the RMS distance between the two at the data's frequencies.
   */
  apply(changes: readonly Float64Array[]): { model: RationalModel; change: number } {
    let squares = 0;
    const residues = this.original.residues.slice();
    const constant = this.original.constant.slice();
    for (const [entry, own] of changes.entries()) {
      const amounts = own.slice();
      solveUpper(this.#triangle, amounts);
      squares += dot(own, own) - this.unseenCost ** 2 * dot(amounts, amounts);
      let col = 0;
      for (const [index, pole] of this.original.poles.entries()) {
        const place = 2 * (index * changes.length + entry);
        residues[place] -= pole.re * amounts[col++];
        if (isPair(pole)) residues[place + 1] -= pole.re * amounts[col++];
      }
      constant[entry] += amounts[col];
    }
    const change = Math.sqrt(Math.max(0, squares) / changes.length);
    return { model: { ...this.original, residues, constant }, change };
  }
}

/** What each real number of the residues multiplies, scaled by −Re p to a peak near 1. The last, for D, is 1. */
function fractionsAt(poles: readonly Complex[], frequency: number): Complex[] {
  const s = complex(0, 2 * Math.PI * frequency);
  const fractionOf = (pole: Complex) => frequency < Infinity ? div(complex(-pole.re), sub(s, pole)) : complex(0);
  const fractions: Complex[] = [];
  for (const pole of poles) {
    const upper = fractionOf(pole);
    if (isPair(pole)) {
      const lower = fractionOf(conj(pole));
      fractions.push(add(upper, lower), mul(J, sub(upper, lower)));
    } else {
      fractions.push(upper);
    }
  }
  return [...fractions, complex(1)];
}
