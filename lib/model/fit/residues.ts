// The best residues for given poles, and how far the result is from the data.
import type { Complex } from "../../matrix/complex.ts";
import { leastSquares } from "../../matrix/dense/least_squares.ts";
import { indices } from "../../matrix/indices.ts";
import { basisOf, matrixOf } from "./basis.ts";
import { mix } from "./components.ts";
import type { Samples } from "./samples.ts";

/** Poles with their residues. */
export interface Fit {
  readonly poles: readonly Complex[];
  /** For each response, the multiple of each column of the basis. */
  readonly coefficients: readonly Float64Array[];
  /** The squared error at each point, summed over the responses. */
  readonly pointErrors: Float64Array;
  /** The root mean square over all points and responses. */
  readonly error: number;
}

/** Fits the residues to the `chosen` points, and measures the error at `all` points. */
export function fitResidues(poles: readonly Complex[], chosen: Samples, all: Samples): Fit {
  const solution = leastSquares(matrixOf(basisOf(poles, chosen)), matrixOf(chosen.responses));
  const coefficients = indices(solution.cols).map((index) => solution.column(index));

  const basis = basisOf(poles, all);
  const pointErrors = new Float64Array(all.frequencies.length);
  for (const [index, response] of all.responses.entries()) {
    addSquaredErrors(pointErrors, mix(basis, coefficients[index]), response);
  }
  const total = pointErrors.reduce((sum, error) => sum + error, 0);
  const error = Math.sqrt(total / (pointErrors.length * all.responses.length));
  return { poles, coefficients, pointErrors, error };
}

function addSquaredErrors(pointErrors: Float64Array, fitted: Float64Array, response: Float64Array): void {
  for (let point = 0; point < pointErrors.length; point++) {
    const re = fitted[2 * point] - response[2 * point];
    const im = fitted[2 * point + 1] - response[2 * point + 1];
    pointErrors[point] += re * re + im * im;
  }
}
