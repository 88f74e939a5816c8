import { indices } from "./indices.ts";
import { solve } from "./solve.ts";

/** A small dense complex matrix, by rows, for formulas that read better than they would as loops. */
export class Matrix {
  constructor(
    readonly rows: number,
    readonly cols: number,
    readonly pairs: Float64Array = new Float64Array(2 * rows * cols),
  ) {}

  /** The identity matrix, which formulas in comments call E. */
  static identity(size: number): Matrix {
    const result = new Matrix(size, size);
    for (let row = 0; row < size; row++) {
      result.pairs[2 * (row * size + row)] = 1;
    }
    return result;
  }

  /** A copy of the entries in these rows and columns. */
  block(rows: readonly number[], cols: readonly number[]): Matrix {
    const result = new Matrix(rows.length, cols.length);
    let to = 0;
    for (const row of rows) {
      for (const col of cols) {
        const from = 2 * (row * this.cols + col);
        result.pairs[to] = this.pairs[from];
        result.pairs[to + 1] = this.pairs[from + 1];
        to += 2;
      }
    }
    return result;
  }

  /** Overwrites the entries in these rows and columns. */
  setBlock(rows: readonly number[], cols: readonly number[], block: Matrix): void {
    let from = 0;
    for (const row of rows) {
      for (const col of cols) {
        const to = 2 * (row * this.cols + col);
        this.pairs[to] = block.pairs[from];
        this.pairs[to + 1] = block.pairs[from + 1];
        from += 2;
      }
    }
  }

  plus(other: Matrix): Matrix {
    return this.#plusMultiple(1, other);
  }

  minus(other: Matrix): Matrix {
    return this.#plusMultiple(-1, other);
  }

  #plusMultiple(factor: number, other: Matrix): Matrix {
    const result = new Matrix(this.rows, this.cols);
    for (let at = 0; at < this.pairs.length; at++) {
      result.pairs[at] = this.pairs[at] + factor * other.pairs[at];
    }
    return result;
  }

  scaled(factor: number): Matrix {
    return new Matrix(this.rows, this.cols, this.pairs.map((part) => part * factor));
  }

  /** The matrix product. Each row of it is a weighted sum of the rows of `other`. */
  times(other: Matrix): Matrix {
    const result = new Matrix(this.rows, other.cols);
    const product = result.pairs;
    const right = other.pairs;
    const stride = 2 * other.cols;
    for (let row = 0; row < this.rows; row++) {
      const rowEnd = (row + 1) * stride;
      for (let col = 0; col < this.cols; col++) {
        const re = this.pairs[2 * (row * this.cols + col)];
        const im = this.pairs[2 * (row * this.cols + col) + 1];
        let from = col * stride;
        for (let to = row * stride; to < rowEnd; to += 2) {
          product[to] += re * right[from] - im * right[from + 1];
          product[to + 1] += re * right[from + 1] + im * right[from];
          from += 2;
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
        const from = 2 * (row * this.cols + col);
        const to = 2 * (col * this.rows + row);
        result.pairs[to] = this.pairs[from];
        result.pairs[to + 1] = -this.pairs[from + 1];
      }
    }
    return result;
  }

  /** This square matrix with `amount` added to each entry of its diagonal. */
  plusDiagonal(amount: number): Matrix {
    return this.plus(Matrix.identity(this.rows).scaled(amount));
  }

  hasNaN(): boolean {
    for (let at = 0; at < this.pairs.length; at++) {
      if (Number.isNaN(this.pairs[at])) return true;
    }
    return false;
  }

  /**
   * Gives X in this · X = `right`, or all NaN if this matrix is singular.
   * The matrix must be dimensionless, since its pivots are compared with 1.
   */
  solve(right: Matrix): Matrix {
    const size = this.rows;
    const system = new Matrix(size, size + right.cols);
    const ownColumns = indices(size);
    const rightColumns = indices(right.cols, size);
    system.setBlock(ownColumns, ownColumns, this);
    system.setBlock(ownColumns, rightColumns, right);
    const scales = new Float64Array(size).fill(1);
    const pivot = solve(system.pairs, size, system.cols, scales);
    if (pivot === 0) system.pairs.fill(NaN);
    return system.block(ownColumns, rightColumns);
  }

  /** The inverse of a dimensionless matrix, or all NaN if it is singular. */
  inverse(): Matrix {
    return this.solve(Matrix.identity(this.rows));
  }
}
