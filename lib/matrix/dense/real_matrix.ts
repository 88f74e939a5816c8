/** A dense real matrix, by columns: the entry (row, col) is `values[col * rows + row]`. */
export class RealMatrix {
  constructor(
    readonly rows: number,
    readonly cols: number,
    readonly values: Float64Array = new Float64Array(rows * cols),
  ) {}

  get(row: number, col: number): number {
    return this.values[col * this.rows + row];
  }

  set(row: number, col: number, value: number): void {
    this.values[col * this.rows + row] = value;
  }

  /** A view of a column, from `firstRow` down. Writing to it changes the matrix. */
  column(col: number, firstRow = 0): Float64Array {
    return this.values.subarray(col * this.rows + firstRow, (col + 1) * this.rows);
  }

  clone(): RealMatrix {
    return new RealMatrix(this.rows, this.cols, this.values.slice());
  }

  /** A copy of the block of this size whose top left entry is (firstRow, firstCol). */
  block(firstRow: number, firstCol: number, rows: number, cols: number): RealMatrix {
    const result = new RealMatrix(rows, cols);
    for (let col = 0; col < cols; col++) {
      result.column(col).set(this.column(firstCol + col, firstRow).subarray(0, rows));
    }
    return result;
  }

  transpose(): RealMatrix {
    const result = new RealMatrix(this.cols, this.rows);
    for (let col = 0; col < this.cols; col++) {
      for (let row = 0; row < this.rows; row++) {
        result.set(col, row, this.get(row, col));
      }
    }
    return result;
  }
}
