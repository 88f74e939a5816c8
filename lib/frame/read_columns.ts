import { type Frame, pl } from "./polars.ts";
import { isSinglePrecision, requireResolvedSteps } from "./single_precision.ts";

function column(frame: Frame, name: string) {
  if (frame.columns.includes(name)) return frame.getColumn(name);
  throw new RangeError(
    `The frame has no column ${name}, which is needed to know what its rows mean; keep it when you select columns`,
  );
}

/** A column as doubles, whatever type a trip through CSV or JSON gave it. Null is NaN. */
export function numberColumn(frame: Frame, name: string): Float64Array {
  const given = column(frame, name);
  if (frame.height === 0) return new Float64Array(0);
  // By way of its shortest decimal, a Float32 of 33.3 becomes 33.3 again, and not 33.29999924.
  const doubles = (given.dtype.equals(pl.Float32) ? given.cast(pl.String) : given).cast(pl.Float64, false);
  if (doubles.nullCount() > given.nullCount()) {
    throw new TypeError(`The column ${name} must hold numbers, but holds text`);
  }
  const filled = doubles.nullCount() === 0
    ? doubles
    : pl.DataFrame([doubles]).select(pl.col(name).fillNull(pl.lit(NaN))).getColumn(name);
  return filled.rechunk().toTypedArray() as Float64Array;
}

export function frequencyColumn(frame: Frame): Float64Array {
  const frequencies = numberColumn(frame, "frequency");
  if (isSinglePrecision(frame, "frequency")) requireResolvedSteps(frequencies);
  return frequencies;
}

export const optionalNumberColumn = (frame: Frame, name: string): Float64Array | undefined =>
  hasValues(frame, name) ? numberColumn(frame, name) : undefined;

/** Whether a column is there and not all null, as it is for a file to which it does not apply. */
export const hasValues = (frame: Frame, name: string): boolean =>
  frame.columns.includes(name) && frame.getColumn(name).nullCount() < frame.height;

/** Gives a column's value by row. One that is the same throughout, as most labels are, is not copied out. */
export function labelColumn<T>(frame: Frame, name: string, interpret: (value: unknown) => T): (row: number) => T {
  const labels = column(frame, name), head = frame.select(name).head(1).toRecords()[0]?.[name];
  if (labels.nUnique() <= 1) {
    const only = frame.height > 0 ? interpret(head) : undefined;
    return () => only!;
  }
  const known = new Map<unknown, T>(), values = labels.toArray() as unknown[];
  for (const value of new Set(values)) known.set(value, interpret(value));
  return (row) => known.get(values[row])!;
}

/** The text in one cell; empty for null, which is what CSV makes of an empty name. */
export function textAt(frame: Frame, name: string, row: number): string {
  return String(frame.getColumn(name).slice(row, 1).toArray()[0] ?? "");
}
