// Columns that the user cast to Float32, which keeps about seven digits.
import { rangeError } from "../messages/errors.ts";
import { formatHertz } from "../messages/format.ts";
import { type Frame, pl } from "./polars.ts";

/** The gap between neighbouring Float32 numbers is at most this share of their size. */
const SINGLE_RESOLUTION = 2 ** -23;
/** Group delay divides by the step between two frequencies, so rounding may change a step only by this share. */
const MOST_STEP_ERROR = 1e-3;

export const isSinglePrecision = (frame: Frame, name: string): boolean =>
  frame.dtypes[frame.columns.indexOf(name)]?.equals(pl.Float32) ?? false;

/** Columns that differ by less than this share of their value were rounded on the way, not edited. */
export function roundingTolerance(frame: Frame, names: readonly string[]): number {
  return names.some((name) => isSinglePrecision(frame, name)) ? 1e-5 : 1e-9;
}

/** Refuses frequencies that were Float32, if their steps are too fine for that. */
export function requireResolvedSteps(frequencies: Float64Array): void {
  const sorted = Float64Array.from(new Set(frequencies)).sort();
  for (let k = 1; k < sorted.length; k++) {
    const step = sorted[k] - sorted[k - 1];
    if (sorted[k] * SINGLE_RESOLUTION > MOST_STEP_ERROR * step) {
      throw rangeError(
        "invalid-column",
        `The column frequency is Float32, which has too few digits for the steps near ${formatHertz(sorted[k])}; ` +
          "read the data again, and leave frequency as Float64",
      );
    }
  }
}
