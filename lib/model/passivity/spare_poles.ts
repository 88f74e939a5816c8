// A fit may follow the data with terms that grow large outside the band. Spare poles there can take over their work.
import { type Complex, complex, times } from "../../matrix/complex.ts";
import type { RationalModel } from "../rational.ts";
import type { GainPoint } from "./peaks.ts";

/** In units of the lowest frequency of the data. */
const POLES_BELOW = [complex(-0.5), complex(-0.25, 0.5)];
/** In units of the highest. */
const POLES_ABOVE = [complex(-2), complex(-0.5, 1.5)];

/** The same function, with poles of no residue on each side of the band that has a violation. */
export function withSparePoles(
  rational: RationalModel,
  frequencies: ArrayLike<number>,
  violations: readonly GainPoint[],
): RationalModel {
  const lowest = frequencies[0];
  const highest = frequencies[frequencies.length - 1];
  const poles: Complex[] = [...rational.poles];
  if (violations.some(({ frequency }) => frequency < lowest)) {
    poles.push(...POLES_BELOW.map((pole) => times(pole, 2 * Math.PI * lowest)));
  }
  if (violations.some(({ frequency }) => frequency > highest)) {
    poles.push(...POLES_ABOVE.map((pole) => times(pole, 2 * Math.PI * highest)));
  }
  const residues = new Float64Array(2 * poles.length * rational.constant.length);
  residues.set(rational.residues);
  return { ...rational, poles, residues };
}
