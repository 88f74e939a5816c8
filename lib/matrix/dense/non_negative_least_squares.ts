// The method of Lawson and Hanson (1974). Unknowns start at zero, and are set free one at a time.
import { AlgebraError, requireFinite } from "./algebra_error.ts";
import { normalizeColumns } from "./normalize_columns.ts";
import { factorQr } from "./qr.ts";
import { RealMatrix } from "./real_matrix.ts";
import { makeReflection, reflect } from "./reflection.ts";
import { addScaled, dot, norm } from "./vectors.ts";

/** With columns and b of unit length, a product of a column with the residual below this is rounding error. */
const SMALLEST_GRADIENT = 1e-15;

/** A unit column nearer than this to the span of the free ones stays at zero. */
const SMALLEST_NEW_PART = 1e-13;

/** An unknown is seldom set free more than once or twice. */
const MOST_STEPS_PER_UNKNOWN = 30;

/** The problem [A, b], rotated so that the free columns, in their order, form an upper triangle. */
interface Problem {
  readonly system: RealMatrix;
  readonly free: number[];
  readonly x: Float64Array;
}

/**
 * The x ≥ 0 that makes ‖A·x − b‖ least, for an A of any shape and rank. A and b are not changed.
 *
 * @throws {AlgebraError} If an entry is not finite, or the search does not end.
 */
export function nonNegativeLeastSquares(a: RealMatrix, b: Float64Array): Float64Array {
  const joined = new RealMatrix(a.rows, a.cols + 1);
  joined.values.set(a.values);
  joined.column(a.cols).set(b);
  requireFinite(joined.values, "a non-negative solution");

  // R has the same solution, and no more rows than columns.
  const system = factorQr(joined).r;
  const lengths = normalizeColumns(system);
  const problem: Problem = { system, free: [], x: new Float64Array(a.cols) };
  for (let step = 0; step <= MOST_STEPS_PER_UNKNOWN * a.cols; step++) {
    const col = mostUsefulColumn(problem);
    if (col === undefined) return problem.x.map((value, unknown) => value * lengths[a.cols] / lengths[unknown]);
    setFree(problem, col);
    moveToSolution(problem);
  }
  throw new AlgebraError("The non-negative least-squares solution did not converge.");
}

/** The fixed column along which the residual falls fastest, or undefined if none lowers it. */
function mostUsefulColumn({ system, free, x }: Problem): number | undefined {
  const residual = system.column(x.length, free.length);
  let best: number | undefined;
  let bestGradient = SMALLEST_GRADIENT;
  for (let col = 0; col < x.length; col++) {
    if (x[col] > 0) continue;
    const newPart = system.column(col, free.length);
    const gradient = dot(newPart, residual);
    if (gradient > bestGradient && norm(newPart) > SMALLEST_NEW_PART) {
      best = col;
      bestGradient = gradient;
    }
  }
  return best;
}

/** Adds a column to the triangle, by one reflection. */
function setFree({ system, free, x }: Problem, col: number): void {
  const row = free.length;
  const vector = system.column(col, row);
  const { weight, head } = makeReflection(vector);
  for (let other = 0; other < system.cols; other++) {
    // The free columns are zero in these rows.
    if (other === col || x[other] > 0) continue;
    reflect(system.column(other, row), vector, weight);
  }
  vector.fill(0);
  vector[0] = head;
  free.push(col);
}

/** Moves x to the least-squares solution of the free unknowns. Each that reaches zero on the way is fixed there. */
function moveToSolution(problem: Problem): void {
  const { free, x } = problem;
  while (true) {
    const goal = solveFree(problem);
    const blocker = firstToReachZero(problem, goal);
    if (blocker === undefined) {
      for (const [place, col] of free.entries()) x[col] = goal[place];
      return;
    }

    for (const [place, col] of free.entries()) x[col] += blocker.share * (goal[place] - x[col]);
    x[blocker.col] = 0;
    for (let place = free.length - 1; place >= 0; place--) {
      if (x[free[place]] <= 0) fixAtZero(problem, place);
    }
  }
}

/** The least-squares values of the free unknowns, by back substitution. */
function solveFree({ system, free, x }: Problem): Float64Array {
  const solution = system.column(x.length).slice(0, free.length);
  for (let place = free.length - 1; place >= 0; place--) {
    const column = system.column(free[place]);
    solution[place] /= column[place];
    addScaled(solution, -solution[place], column.subarray(0, place));
  }
  return solution;
}

/** The free unknown that first reaches zero on the way to the goal, and the share of the way at which it does. */
function firstToReachZero({ free, x }: Problem, goal: Float64Array): { col: number; share: number } | undefined {
  let first: { col: number; share: number } | undefined;
  for (const [place, col] of free.entries()) {
    if (goal[place] > 0) continue;
    const share = x[col] === 0 ? 0 : x[col] / (x[col] - goal[place]);
    if (first === undefined || share < first.share) first = { col, share };
  }
  return first;
}

/** Takes a column out of the triangle. Each later one then has an entry under the diagonal, which a rotation clears. */
function fixAtZero({ system, free, x }: Problem, place: number): void {
  x[free[place]] = 0;
  free.splice(place, 1);
  for (let row = place; row < free.length; row++) {
    clearEntryUnder(system, row, free[row]);
  }
}

/** Rotates this row and the next, so that the entry under (row, col) becomes zero. */
function clearEntryUnder(matrix: RealMatrix, row: number, col: number): void {
  const { rows, values } = matrix;
  const length = Math.hypot(matrix.get(row, col), matrix.get(row + 1, col));
  const cos = matrix.get(row, col) / length;
  const sin = matrix.get(row + 1, col) / length;
  for (let at = row; at < values.length; at += rows) {
    const upper = values[at];
    const lower = values[at + 1];
    values[at] = cos * upper + sin * lower;
    values[at + 1] = cos * lower - sin * upper;
  }
  matrix.set(row + 1, col, 0);
}
