import type { Complex } from "../../matrix/complex.ts";
import { RealMatrix } from "../../matrix/dense/real_matrix.ts";
import { isPair } from "../rational.ts";
import type { Samples } from "./samples.ts";

/**
 * The functions whose real multiples make up a model, each as weighted re, im pairs by point.
 *
 * A real pole has 1/(s − p). A pair has 1/(s − p) + 1/(s − p*), and then j/(s − p) − j/(s − p*). The last is 1.
 */
export function basisOf(poles: readonly Complex[], points: Omit<Samples, "responses">): Float64Array[] {
  const { frequencies, weights } = points;
  const columns = poles.flatMap((pole) => {
    const upper = fractionOf(pole.re, pole.im, points);
    if (!isPair(pole)) return [upper];
    const lower = fractionOf(pole.re, -pole.im, points);
    const turned = new Float64Array(upper.length);
    for (let row = 0; row < upper.length; row += 2) {
      turned[row] = lower[row + 1] - upper[row + 1];
      turned[row + 1] = upper[row] - lower[row];
      upper[row] += lower[row];
      upper[row + 1] += lower[row + 1];
    }
    return [upper, turned];
  });

  const constant = new Float64Array(2 * frequencies.length);
  weights.forEach((weight, point) => constant[2 * point] = weight);
  return [...columns, constant];
}

/** 1/(s − p) for the pole p = re + j·im. */
function fractionOf(re: number, im: number, { frequencies, weights }: Omit<Samples, "responses">): Float64Array {
  const column = new Float64Array(2 * frequencies.length);
  for (let point = 0; point < frequencies.length; point++) {
    const offset = im - frequencies[point];
    const scale = weights[point] / (re * re + offset * offset);
    column[2 * point] = -re * scale;
    column[2 * point + 1] = offset * scale;
  }
  return column;
}

/** The matrix that has these columns. */
export function matrixOf(columns: readonly Float64Array[]): RealMatrix {
  const matrix = new RealMatrix(columns[0].length, columns.length);
  columns.forEach((column, index) => matrix.column(index).set(column));
  return matrix;
}

/** The first column of the basis that belongs to each pole. */
export function firstColumns(poles: readonly Complex[]): number[] {
  let next = 0;
  return poles.map((pole) => {
    const first = next;
    next += isPair(pole) ? 2 : 1;
    return first;
  });
}
