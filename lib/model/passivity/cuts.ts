// A cut is the limit Re(uᴴ·S·v) ≤ ceiling at one frequency, for unit vectors u and v. It is linear in the residues, and
// every model whose gain is under the ceiling meets it.
import { conj, mul, pairAt } from "../../matrix/complex.ts";
import { complexSvd } from "../../matrix/dense/complex_svd.ts";
import { addScaled, dot, norm } from "../../matrix/dense/vectors.ts";
import { indices } from "../../matrix/indices.ts";
import type { Matrix } from "../../matrix/matrix.ts";
import type { RationalModel } from "../rational.ts";
import type { ChangeBasis, SplitVector } from "./change_basis.ts";
import type { Limit } from "./nearest_point.ts";
import { responseAt } from "./peaks.ts";

/** Its normal, for one entry of S and one function of the basis, is Re(entries[entry] · functions[function]). */
export interface Cut extends Limit {
  readonly entries: SplitVector;
  readonly functions: SplitVector;
}

/** What all cuts of one enforcement share. */
export interface CutRules {
  readonly basis: ChangeBasis;
  /** How far under 1 the ceiling is, at least. */
  readonly margin: number;
  /** Whether Sij and Sji must change alike. */
  readonly symmetric: boolean;
}

/** The margin grows by this share of the gain that a change of RMS size 1 can make, up to a bound. */
const EXTRA_MARGIN = { share: 0.05, most: 0.02 };

/** One cut for each singular value of the present model that is over the ceiling at this frequency. */
export function cutsAt(present: RationalModel, frequency: number, { basis, margin, symmetric }: CutRules): Cut[] {
  const { values, u, v } = complexSvd(responseAt(present, frequency));
  const original = responseAt(basis.original, frequency).pairs;
  const functions = basis.at(frequency);
  const ceiling = ceilingFor(functions, margin);

  return indices(present.ports).filter((index) => values[index] > ceiling).map((index) => {
    const entries = entryWeights(u, v, index, symmetric);
    let excess = -ceiling;
    for (let entry = 0; entry < entries.re.length; entry++) {
      excess += entries.re[entry] * original[2 * entry] - entries.im[entry] * original[2 * entry + 1];
    }
    const length = Math.sqrt(productOfNormals({ entries, functions }, { entries, functions }));
    const re = entries.re.map((value) => value / length);
    const im = entries.im.map((value) => value / length);
    return { entries: { re, im }, functions, depth: excess / length };
  });
}

/** Far from the data, the gain moves freely. A deeper cut costs almost nothing there, and saves many rounds. */
function ceilingFor(functions: SplitVector, margin: number): number {
  const freedom = Math.hypot(norm(functions.re), norm(functions.im));
  return 1 - margin - Math.min(EXTRA_MARGIN.most, EXTRA_MARGIN.share * freedom * margin);
}

/** What each entry of S is multiplied by in uᴴ·S·v, where u and v are one column of `left` and of `right`. */
function entryWeights(left: Matrix, right: Matrix, index: number, symmetric: boolean): SplitVector {
  const ports = left.rows;
  const re = new Float64Array(ports * ports);
  const im = new Float64Array(ports * ports);
  for (let row = 0; row < ports; row++) {
    for (let col = 0; col < ports; col++) {
      const weight = mul(conj(pairAt(left.pairs, row * ports + index)), pairAt(right.pairs, col * ports + index));
      const sharers = symmetric ? [row * ports + col, col * ports + row] : [row * ports + col];
      for (const entry of sharers) {
        re[entry] += weight.re / sharers.length;
        im[entry] += weight.im / sharers.length;
      }
    }
  }
  return { re, im };
}

/** A normal is entries.re ⊗ functions.re − entries.im ⊗ functions.im, so it need not be written out. */
export function productOfNormals(left: Omit<Cut, "depth">, right: Omit<Cut, "depth">): number {
  return dot(left.entries.re, right.entries.re) * dot(left.functions.re, right.functions.re) -
    dot(left.entries.re, right.entries.im) * dot(left.functions.re, right.functions.im) -
    dot(left.entries.im, right.entries.re) * dot(left.functions.im, right.functions.re) +
    dot(left.entries.im, right.entries.im) * dot(left.functions.im, right.functions.im);
}

/** −Σ weight · normal, as a change for each entry of S. */
export function changeFrom(cuts: readonly Cut[], weights: readonly number[], basis: ChangeBasis): Float64Array[] {
  return Array.from(basis.original.constant, (_, entry) => {
    const change = new Float64Array(basis.size);
    for (const [index, { entries, functions }] of cuts.entries()) {
      addScaled(change, -weights[index] * entries.re[entry], functions.re);
      addScaled(change, weights[index] * entries.im[entry], functions.im);
    }
    return change;
  });
}
