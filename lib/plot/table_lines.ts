// Any table, cut into the lines that a figure draws. It is plain data, with nothing of Polars.
import type { CellValue } from "./colouring.ts";

/** Rows that belong together, in the order of `x`. */
export interface TableLine {
  /** Its value in each of the table's `keys`. */
  readonly labels: Readonly<Record<string, CellValue>>;
  /** The unit of its entry, such as Ω, if the table says so. */
  readonly entryUnit: string;
  readonly x: Float64Array;
  /** The values of each of the table's `columns`. */
  readonly values: readonly Float64Array[];
}

export interface TableLines {
  /** The column along the x axis. */
  readonly against: string;
  /** If that column is text, its values. Then `x` is a position in this list. */
  readonly categories?: readonly string[];
  readonly columns: readonly string[];
  /** The columns that tell the lines apart. */
  readonly keys: readonly string[];
  readonly lines: readonly TableLine[];
  /** Whether joining the points would mislead. */
  readonly needsDots: boolean;
  /** The file, if the whole table is of one. */
  readonly file?: string;
  readonly notes: readonly string[];
}
