import { oneOf } from "../display/arguments.ts";
import type { Network } from "../network/types.ts";
import type { Frame } from "./polars.ts";
import { hasValues } from "./read_columns.ts";

/** The definition of the waves in one file's rows. In a batch, the column is empty for files that declare none. */
export function readWaves(frame: Frame): Network["waves"] {
  // On real references all definitions agree, and a column of this name is the user's own.
  if (!hasValues(frame, "x_row") || !hasValues(frame, "waves")) return undefined;
  const cells = frame.getColumn("waves").unique().toArray() as unknown[];
  const definitions = new Set(
    cells.map((cell) => cell ? oneOf("The column waves", cell, ["power"] as const) : undefined),
  );
  if (definitions.size === 1) return [...definitions][0];
  throw new RangeError(
    'The column waves says "power" in some rows and is empty in others; filter the frame to one of them first',
  );
}
