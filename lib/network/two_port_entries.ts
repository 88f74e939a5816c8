// Where the entries of a two-port lie in its array of re, im pairs.
import { type Complex, pairAt } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";

/** The position of each entry in a two-port's matrix. */
export const S11 = 0;
export const S12 = 1;
export const S21 = 2;
export const S22 = 3;
export const ENTRIES = 4;

/** The four entries of the matrix at one point. */
export function twoPortAt(values: Float64Array, point: number): Record<"s11" | "s12" | "s21" | "s22", Complex> {
  const first = ENTRIES * point;
  return {
    s11: pairAt(values, first + S11),
    s12: pairAt(values, first + S12),
    s21: pairAt(values, first + S21),
    s22: pairAt(values, first + S22),
  };
}

/** Whether S12 and S22 are zero at every point, as an analyser that drives only port 1 writes them. */
export function lacksReverseSweep(values: Float64Array): boolean {
  return isZeroEntry(values, S12) && isZeroEntry(values, S22);
}

export function isZeroEntry(values: Float64Array, entry: number): boolean {
  return entryPairs(values, ENTRIES, entry).every((part) => part === 0);
}
