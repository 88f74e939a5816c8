// The best residues for given poles, and how far the result is from the data.
import { abs, type Complex } from "../../matrix/complex.ts";
import { leastSquares } from "../../matrix/dense/least_squares.ts";
import { addScaled } from "../../matrix/dense/vectors.ts";
import { indices } from "../../matrix/indices.ts";
import { basisOf, matrixOf } from "./basis.ts";
import { mix } from "./components.ts";
import type { Samples } from "./samples.ts";

/** An error that is this well correlated from point to point is not noise. */
const LEAST_ECHO_CORRELATION = 0.7;

/** Poles with their residues. */
export interface Fit {
  readonly poles: readonly Complex[];
  /** For each response, the multiple of each column of the basis. */
  readonly coefficients: readonly Float64Array[];
  /** The squared error at each point, summed over the responses. */
  readonly pointErrors: Float64Array;
  /** The root mean square over all points and responses. */
  readonly error: number;
  /** If the error turns steadily clockwise, as a late echo does, the poles that this needs. Otherwise 0. */
  readonly echoOrder: number;
}

/** Fits the residues to the `chosen` points, and measures the error at `all` points. */
export function fitResidues(poles: readonly Complex[], chosen: Samples, all: Samples): Fit {
  const solution = leastSquares(matrixOf(basisOf(poles, chosen)), matrixOf(chosen.responses));
  const coefficients = indices(solution.cols).map((index) => solution.column(index));

  const basis = basisOf(poles, all);
  const pointErrors = new Float64Array(all.frequencies.length);
  const turn = { re: 0, im: 0 };
  for (const [index, response] of all.responses.entries()) {
    const errors = mix(basis, coefficients[index]);
    addScaled(errors, -1, response);
    addSquares(pointErrors, errors);
    addTurn(turn, errors);
  }
  const total = pointErrors.reduce((sum, error) => sum + error, 0);
  const error = Math.sqrt(total / (pointErrors.length * all.responses.length));
  const isEcho = abs(turn) > LEAST_ECHO_CORRELATION * total;
  const echoOrder = isEcho ? Math.max(0, -Math.atan2(turn.im, turn.re)) * pointErrors.length / Math.PI : 0;
  return { poles, coefficients, pointErrors, error, echoOrder };
}

function addSquares(pointErrors: Float64Array, errors: Float64Array): void {
  for (let point = 0; point < pointErrors.length; point++) {
    pointErrors[point] += errors[2 * point] ** 2 + errors[2 * point + 1] ** 2;
  }
}

/** Adds each error times the conjugate of the one before. The phase of the sum is the mean turn between two points. */
function addTurn(turn: { re: number; im: number }, errors: Float64Array): void {
  for (let row = 2; row < errors.length; row += 2) {
    turn.re += errors[row] * errors[row - 2] + errors[row + 1] * errors[row - 1];
    turn.im += errors[row + 1] * errors[row - 2] - errors[row] * errors[row - 1];
  }
}
