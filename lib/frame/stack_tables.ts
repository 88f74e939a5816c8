import type { Column, Columns } from "../analysis/columns.ts";
import { type Frame, gatherRows, pl, type Series, series, textSeries } from "./polars.ts";

/**
 * Makes one frame of the tables of several datasets, with each dataset's labels after its columns.
 *
 * @param tables For each dataset its tables, such as one for each entry. A column that a table lacks is null there.
 * @param labels A row for each dataset.
 */
export function stackTables(tables: readonly (readonly Columns[])[], labels?: Frame): Frame {
  const blocks = tables.flat();
  const heights = blocks.map(heightOf);
  const names = new Set(blocks.flatMap((block) => Object.keys(block)));
  const columns = [...names].map((name) => stackColumn(name, blocks.map((block) => block[name]), heights));
  const rowsPerDataset = tables.map((own) => own.reduce((sum, block) => sum + heightOf(block), 0));
  return withLabels(columns, Object.keys(blocks[0]), labels, rowsPerDataset);
}

/**
 * Makes a frame of `columns` and the labels. The labels follow the columns that the first dataset has, and come before
 * those that only later ones have. A label gives way to a column of the same name.
 */
export function withLabels(
  columns: readonly Series[],
  namesOfFirst: readonly string[],
  labels: Frame | undefined,
  rowsPerDataset: readonly number[],
): Frame {
  const names = new Set(columns.map(({ name }) => name));
  const labelColumns = labels ? gatherRows(labels, repeatPositions(rowsPerDataset)).getColumns() : [];
  return pl.DataFrame([
    ...columns.filter(({ name }) => namesOfFirst.includes(name)),
    ...labelColumns.filter(({ name }) => !names.has(name)),
    ...columns.filter(({ name }) => !namesOfFirst.includes(name)),
  ]);
}

/** Each position as many times as its count says: [2, 1] gives 0, 0, 1. */
function repeatPositions(counts: readonly number[]): Uint32Array {
  const positions = new Uint32Array(counts.reduce((sum, count) => sum + count, 0));
  let start = 0;
  counts.forEach((count, position) => {
    positions.fill(position, start, start + count);
    start += count;
  });
  return positions;
}

function heightOf(block: Columns): number {
  return Object.values(block).find((column) => typeof column !== "string")!.length;
}

/** One column of all the blocks, whose heights are given. */
export function stackColumn(name: string, parts: readonly (Column | undefined)[], heights: readonly number[]): Series {
  const sample = parts.find((part) => part !== undefined);
  if (typeof sample === "string") {
    const texts = textSeries(name, parts.map((part) => part as string | undefined ?? null));
    return gatherRows(pl.DataFrame([texts]), repeatPositions(heights)).getColumn(name);
  }
  if (sample instanceof Float64Array || sample instanceof Int32Array) return stackNumbers(name, parts, heights);
  const cells = parts.flatMap((part, k) => part as readonly unknown[] ?? new Array(heights[k]).fill(null));
  return cells.length > 0 ? series(name, cells) : textSeries(name, []);
}

function stackNumbers(name: string, parts: readonly (Column | undefined)[], heights: readonly number[]): Series {
  const total = heights.reduce((sum, height) => sum + height, 0);
  const numbers = parts.some((part) => part instanceof Int32Array) ? new Int32Array(total) : new Float64Array(total);
  const isGiven = parts.includes(undefined) ? new Uint8Array(total) : undefined;
  let start = 0;
  parts.forEach((part, k) => {
    if (part !== undefined) {
      numbers.set(part as ArrayLike<number>, start);
      isGiven?.fill(1, start, start + heights[k]);
    }
    start += heights[k];
  });
  if (!isGiven) return series(name, numbers);
  const withNulls = pl.when(pl.col("is_given").eq(1)).then(pl.col("numbers")).otherwise(pl.lit(null));
  return pl.DataFrame([series("numbers", numbers), series("is_given", isGiven)])
    .select(withNulls.alias(name))
    .getColumn(name);
}
