import { portImpedanceError } from "../network/checks.ts";
import { isHybrid, isWaveKind } from "../network/parameters.ts";
import { scaleOf, unitOf } from "../network/scale.ts";
import type { HybridScaling } from "../network/types.ts";
import { type Frame, gatherRows, pl, series, textSeries } from "./polars.ts";
import { inFileOfRow } from "./read_columns.ts";
import type { RowKind } from "./row_kinds.ts";
import { Rows } from "./rows.ts";
import { valueColumnsOf, valueSeries } from "./value_columns.ts";

/** The form that values are to have. */
interface Form {
  readonly normalized: boolean;
  /** For H and G. By default, rows that are normalized already keep theirs, and others get `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
}

/** Brings each row of a frame to a form through its own scale, so that no row needs any other. It keeps every column. */
export function rescale(frame: Frame, form: Form): Frame {
  const rows = new Rows(frame);
  const scales = new Float64Array(rows.count);
  let isChanged = false;
  let row = 0;
  try {
    for (; row < rows.count; row++) {
      const wasNormalized = rows.kind(row).normalized;
      const willBeNormalized = isNormalizedIn(form, rows.kind(row));
      const oldScale = rows.scale(row);
      const newScale = willBeNormalized ? normalizingScale(rows, row, form) : plainScale(rows, row);
      scales[row] = newScale;
      if (wasNormalized === willBeNormalized && (!wasNormalized || newScale === oldScale)) continue;
      isChanged = true;
      // Go back to ohms and siemens, then apply the new scale.
      rescalePair(rows.pairs, row, wasNormalized ? oldScale : 1, willBeNormalized ? newScale : 1);
    }
  } catch (error) {
    throw inFileOfRow(frame, row, error);
  }
  if (!isChanged) return frame.clone();

  const values = valueSeries([rows.pairs], valueColumnsOf(frame), new Float64Array(rows.count));
  const labels = pl.DataFrame([
    series("normalized", rows.kinds.map((kind) => isNormalizedIn(form, kind))),
    textSeries("unit", rows.kinds.map((kind) => isNormalizedIn(form, kind) ? "" : unitOf(kind))),
  ]);
  return frame.withColumns(...values, series("scale", scales), ...gatherRows(labels, rows.kindOf).getColumns());
}

/** S and T have one form only. */
function isNormalizedIn(form: Form, kind: RowKind): boolean {
  return form.normalized && !isWaveKind(kind.parameter);
}

function normalizingScale(rows: Rows, row: number, { hybridScaling }: Form): number {
  if (rows.hasSolverImpedances(row)) throw portImpedanceError("normalize");
  const { parameter, normalized } = rows.kind(row);
  const keepsScale = !isHybrid(parameter) || (normalized && !hybridScaling);
  return keepsScale ? rows.scale(row) : scaleOf(rows.place(row), hybridScaling ?? "diagonal");
}

/** The scale that an un-normalized row shows. */
function plainScale(rows: Rows, row: number): number {
  const keepsScale = !isHybrid(rows.kind(row).parameter) || rows.hasSolverImpedances(row);
  return keepsScale ? rows.scale(row) : scaleOf(rows.place(row), "diagonal");
}

function rescalePair(pairs: Float64Array, index: number, factor: number, divisor: number): void {
  pairs[2 * index] = pairs[2 * index] * factor / divisor;
  pairs[2 * index + 1] = pairs[2 * index + 1] * factor / divisor;
}
