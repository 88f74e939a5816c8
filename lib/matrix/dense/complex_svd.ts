// One-sided Jacobi: pairs of columns are rotated until all are orthogonal. Their lengths are then the singular values.
// A column is a Float64Array of re, im pairs.
import { ascendingOrder, indices } from "../indices.ts";
import { Matrix } from "../matrix.ts";
import { AlgebraError, requireFinite } from "./algebra_error.ts";
import { divide, dot, norm } from "./vectors.ts";

/** Each sweep about doubles the digits that are right, so ten are usually enough. */
const MOST_SWEEPS = 60;

/** In a matrix of norm 1, a column shorter than this is only rounding error. */
const NEGLIGIBLE_LENGTH = 1e-17;

/** A = U·diag(values)·Vᴴ. The values descend, and the vectors of value k are column k of `u` and of `v`. */
export interface Svd {
  readonly values: Float64Array;
  readonly u: Matrix;
  readonly v: Matrix;
}

/**
 * The singular value decomposition of a small complex matrix that is square or tall.
 *
 * @throws {AlgebraError} If an entry is not finite, or the rotations do not converge.
 */
export function complexSvd(matrix: Matrix): Svd {
  requireFinite(matrix.pairs, "singular values");
  const scale = norm(matrix.pairs) || 1;
  const left = columnsOf(matrix);
  const right = columnsOf(Matrix.identity(matrix.cols));
  for (const column of left) divide(column, scale);
  orthogonalize(left, right);

  const lengths = left.map(norm);
  const order = ascendingOrder(lengths.map((length) => -length));
  const unitColumns: Float64Array[] = [];
  for (const col of order) {
    const hasDirection = lengths[col] > NEGLIGIBLE_LENGTH;
    const column = hasDirection ? left[col] : perpendicularTo(unitColumns, matrix.rows);
    divide(column, norm(column));
    unitColumns.push(column);
  }
  return {
    values: Float64Array.from(order, (col) => lengths[col] * scale),
    u: fromColumns(unitColumns, matrix.rows),
    v: fromColumns(order.map((col) => right[col]), matrix.cols),
  };
}

/** Makes the columns of `left` orthogonal, and does the same rotations to those of `right`. */
function orthogonalize(left: Float64Array[], right: Float64Array[]): void {
  for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
    let changed = false;
    for (let first = 0; first < left.length; first++) {
      for (let second = first + 1; second < left.length; second++) {
        const rotation = rotationFor(left[first], left[second]);
        if (rotation === undefined) continue;
        rotate(left[first], left[second], rotation);
        rotate(right[first], right[second], rotation);
        changed = true;
      }
    }
    if (!changed) return;
  }
  throw new AlgebraError("The singular values did not converge.");
}

/** It takes x to cos·x − conj(sin)·y, and y to sin·x + cos·y. */
interface Rotation {
  readonly cos: number;
  readonly sinRe: number;
  readonly sinIm: number;
}

/** The smallest rotation that makes two columns orthogonal, or undefined if they already are. */
function rotationFor(x: Float64Array, y: Float64Array): Rotation | undefined {
  const xSquared = dot(x, x);
  const ySquared = dot(y, y);
  if (Math.min(xSquared, ySquared) < (NEGLIGIBLE_LENGTH / 2) ** 2) return undefined;

  const overlapRe = dot(x, y);
  const overlapIm = imaginaryOverlap(x, y);
  const overlap = Math.sqrt(overlapRe * overlapRe + overlapIm * overlapIm);
  if (overlap <= x.length * Number.EPSILON * Math.sqrt(xSquared * ySquared)) return undefined;

  const cotOfTwice = (ySquared - xSquared) / (2 * overlap);
  const sign = cotOfTwice < 0 ? -1 : 1;
  const tan = sign / (Math.abs(cotOfTwice) + Math.sqrt(1 + cotOfTwice * cotOfTwice));
  const cos = 1 / Math.sqrt(1 + tan * tan);
  return {
    cos,
    sinRe: cos * tan * overlapRe / overlap,
    sinIm: cos * tan * overlapIm / overlap,
  };
}

/** The imaginary part of xᴴ·y. */
function imaginaryOverlap(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < x.length; at += 2) {
    sum += x[at] * y[at + 1] - x[at + 1] * y[at];
  }
  return sum;
}

function rotate(x: Float64Array, y: Float64Array, { cos, sinRe, sinIm }: Rotation): void {
  for (let at = 0; at < x.length; at += 2) {
    const xRe = x[at];
    const xIm = x[at + 1];
    const yRe = y[at];
    const yIm = y[at + 1];
    x[at] = cos * xRe - (sinRe * yRe + sinIm * yIm);
    x[at + 1] = cos * xIm - (sinRe * yIm - sinIm * yRe);
    y[at] = cos * yRe + (sinRe * xRe - sinIm * xIm);
    y[at + 1] = cos * yIm + (sinRe * xIm + sinIm * xRe);
  }
}

/** A column orthogonal to these orthonormal ones: the longest remainder of any axis, once they are taken out. */
function perpendicularTo(unitColumns: readonly Float64Array[], rows: number): Float64Array {
  const axes = columnsOf(Matrix.identity(rows));
  for (const axis of axes) {
    for (const unit of unitColumns) removeComponent(axis, unit);
  }
  return axes.reduce((longest, axis) => norm(axis) > norm(longest) ? axis : longest);
}

function removeComponent(target: Float64Array, unit: Float64Array): void {
  const re = dot(unit, target);
  const im = imaginaryOverlap(unit, target);
  for (let at = 0; at < target.length; at += 2) {
    target[at] -= re * unit[at] - im * unit[at + 1];
    target[at + 1] -= re * unit[at + 1] + im * unit[at];
  }
}

function columnsOf(matrix: Matrix): Float64Array[] {
  const rows = indices(matrix.rows);
  return indices(matrix.cols).map((col) => matrix.block(rows, [col]).pairs);
}

function fromColumns(columns: readonly Float64Array[], rowCount: number): Matrix {
  const rows = indices(rowCount);
  const result = new Matrix(rowCount, columns.length);
  for (const [col, column] of columns.entries()) {
    result.setBlock(rows, [col], new Matrix(rowCount, 1, column));
  }
  return result;
}
