import { inFileError, rangeError, typeError } from "../messages/errors.ts";
import { type Frame, pl, type Series } from "./polars.ts";
import { isSinglePrecision, requireResolvedSteps } from "./single_precision.ts";

export function requireColumn(frame: Frame, name: string): Series {
  if (frame.columns.includes(name)) return frame.getColumn(name);
  throw rangeError(
    "missing-column",
    `The frame has no column ${name}, which is needed to know what its rows mean; keep it when you select columns`,
  );
}

/** A column as doubles, whatever type a trip through CSV or JSON gave it. Null is NaN. */
export function numberColumn(frame: Frame, name: string): Float64Array {
  const given = requireColumn(frame, name);
  if (frame.height === 0) return new Float64Array(0);
  // By way of its shortest decimal, a Float32 of 33.3 becomes 33.3 again, and not 33.29999924.
  const exact = given.dtype.equals(pl.Float32) ? given.cast(pl.String) : given;
  const doubles = exact.cast(pl.Float64, false);
  if (doubles.nullCount() > given.nullCount()) {
    throw typeError("invalid-column", `The column ${name} must hold numbers, but holds text`);
  }
  return nullAsNaN(doubles).rechunk().toTypedArray() as Float64Array;
}

function nullAsNaN(doubles: Series): Series {
  if (doubles.nullCount() === 0) return doubles;
  return pl.DataFrame([doubles.alias("cells")]).select(pl.col("cells").fillNull(pl.lit(NaN))).getColumn("cells");
}

export function optionalNumberColumn(frame: Frame, name: string): Float64Array | undefined {
  return hasValues(frame, name) ? numberColumn(frame, name) : undefined;
}

export function frequencyColumn(frame: Frame): Float64Array {
  const frequencies = numberColumn(frame, "frequency");
  if (isSinglePrecision(frame, "frequency")) requireResolvedSteps(frequencies);
  return frequencies;
}

/** Whether a column is there and not all null. */
export function hasValues(frame: Frame, name: string): boolean {
  return frame.columns.includes(name) && frame.getColumn(name).nullCount() < frame.height;
}

/** The cells of a column, or `undefined` if the frame lacks it. This is slow, so use it on small frames. */
export function optionalCells(frame: Frame, name: string): unknown[] | undefined {
  return frame.columns.includes(name) ? frame.getColumn(name).toArray() as unknown[] : undefined;
}

/** The same error, said of the file that a row belongs to. */
export function inFileOfRow(frame: Frame, row: number, error: unknown): unknown {
  const [file] = optionalCells(frame.slice(row, 1), "file") ?? [];
  return inFileError(file === undefined || file === null ? undefined : String(file), error);
}
