import { solve } from "./solve.ts";

/** A small dense complex matrix, by rows, for formulas that read better than they would as loops. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly cols: number,
    readonly pairs: Float64Array = new Float64Array(2 * rows * cols),
  ) {}

  static identity(size: number): Matrix {
    const result = new Matrix(size, size);
    for (let k = 0; k < size; k++) result.pairs[2 * k * (size + 1)] = 1;
    return result;
  }

  block(rows: readonly number[], cols: readonly number[]): Matrix {
    const result = new Matrix(rows.length, cols.length);
    let p = 0;
    for (const row of rows) {
      for (const col of cols) {
        result.pairs[p++] = this.pairs[2 * (row * this.cols + col)];
        result.pairs[p++] = this.pairs[2 * (row * this.cols + col) + 1];
      }
    }
    return result;
  }

  setBlock(rows: readonly number[], cols: readonly number[], block: Matrix): void {
    let p = 0;
    for (const row of rows) {
      for (const col of cols) {
        this.pairs[2 * (row * this.cols + col)] = block.pairs[p++];
        this.pairs[2 * (row * this.cols + col) + 1] = block.pairs[p++];
      }
    }
  }

  plus(other: Matrix): Matrix {
    return new Matrix(this.rows, this.cols, this.pairs.map((x, k) => x + other.pairs[k]));
  }

  minus(other: Matrix): Matrix {
    return new Matrix(this.rows, this.cols, this.pairs.map((x, k) => x - other.pairs[k]));
  }

  scaled(factor: number): Matrix {
    return new Matrix(this.rows, this.cols, this.pairs.map((x) => x * factor));
  }

  times(other: Matrix): Matrix {
    const result = new Matrix(this.rows, other.cols), out = result.pairs, right = other.pairs;
    const stride = 2 * other.cols;
    for (let row = 0; row < this.rows; row++) {
      for (let k = 0; k < this.cols; k++) {
        const re = this.pairs[2 * (row * this.cols + k)], im = this.pairs[2 * (row * this.cols + k) + 1];
        for (let p = row * stride, q = k * stride, end = p + stride; p < end; p += 2, q += 2) {
          out[p] += re * right[q] - im * right[q + 1];
          out[p + 1] += re * right[q + 1] + im * right[q];
        }
      }
    }
    return result;
  }

  /** The conjugate transpose. */
  adjoint(): Matrix {
    const result = new Matrix(this.cols, this.rows);
    for (let row = 0; row < this.rows; row++) {
      for (let col = 0; col < this.cols; col++) {
        result.pairs[2 * (col * this.rows + row)] = this.pairs[2 * (row * this.cols + col)];
        result.pairs[2 * (col * this.rows + row) + 1] = -this.pairs[2 * (row * this.cols + col) + 1];
      }
    }
    return result;
  }

  /** The inverse of a dimensionless matrix, or all NaN if it is singular beside terms of size 1. */
  inverse(): Matrix {
    const size = this.rows, work = new Float64Array(4 * size * size), result = new Matrix(size, size);
    for (let row = 0; row < size; row++) {
      for (let k = 0; k < 2 * size; k++) work[4 * size * row + k] = this.pairs[2 * size * row + k];
      work[4 * size * row + 2 * (size + row)] = 1;
    }
    const exists = solve(work, size, 2 * size, new Float64Array(size).fill(1)) > 0;
    for (let row = 0; row < size; row++) {
      for (let k = 0; k < 2 * size; k++) {
        result.pairs[2 * size * row + k] = exists ? work[4 * size * row + 2 * size + k] : NaN;
      }
    }
    return result;
  }
}
