import { indices } from "./indices.ts";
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

  /** This square matrix with `amount` added to each entry of its diagonal. */
  plusDiagonal(amount: number): Matrix {
    return this.plus(Matrix.identity(this.rows).scaled(amount));
  }

  hasNaN(): boolean {
    return this.pairs.some(Number.isNaN);
  }

  /** X in this · X = `right`, for a dimensionless matrix. It is all NaN if this is singular beside terms of size 1. */
  solve(right: Matrix): Matrix {
    const size = this.rows;
    const system = new Matrix(size, size + right.cols);
    const ownColumns = indices(size);
    const rightColumns = indices(right.cols, size);
    system.setBlock(ownColumns, ownColumns, this);
    system.setBlock(ownColumns, rightColumns, right);
    const exists = solve(system.pairs, size, system.cols, new Float64Array(size).fill(1)) > 0;
    if (!exists) system.pairs.fill(NaN);
    return system.block(ownColumns, rightColumns);
  }

  /** The inverse of a dimensionless matrix, or all NaN if it is singular. */
  inverse(): Matrix {
    return this.solve(Matrix.identity(this.rows));
  }
}
