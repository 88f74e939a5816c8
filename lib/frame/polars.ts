// The one place that names Polars, by its full specifier, so that the module can be imported from any folder.
import * as polars from "npm:nodejs-polars@0.24.1";
import type { Network } from "../network/types.ts";

/**
 * A Polars DataFrame.
 *
 * @ignore
 */
export type Frame = polars.DataFrame;

/**
 * The copy of `nodejs-polars` that this module uses.
 *
 * @ignore
 */
export const pl: typeof polars = polars;

/** What transforms, tables and figures take: a Network, or a frame in the long layout. */
export type Source = Network | Frame;

/** One column of a frame. */
export type Series = polars.Series;

const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

/** True also of a lazy frame, and of one from another copy of Polars. Pass it through `ownFrame` before any use. */
export function isFrame(value: unknown): value is Frame {
  return tagOf(value) === "[object DataFrame]" || isLazyFrame(value);
}

export function isLazyFrame(value: unknown): value is polars.LazyDataFrame {
  return tagOf(value) === "[object LazyDataFrame]";
}

export function series(name: string, values: ArrayLike<unknown>): Series {
  return pl.Series(name, values as unknown[]);
}

/** A column of text. Its type does not depend on the cells, which may all be null. */
export function textSeries(name: string, cells: readonly (string | null)[]): Series {
  return pl.Series(name, [...cells], pl.String) as Series;
}

/** The named columns. Unlike `pl.col`, this never takes a name such as `*` for a pattern. */
export function pickColumns(frame: Frame, names: readonly string[]): Frame {
  return pl.DataFrame(names.map((name) => frame.getColumn(name)));
}

/** The given rows, in the given order. A row may be given many times. */
export function gatherRows(frame: Frame, rows: Uint32Array): Frame {
  if (rows.length === 0) return frame.head(0);
  // As a literal, a series becomes one list.
  return frame.select(pl.col("*").gather(pl.lit(series("rows", rows)).explode()));
}

/** Stacks frames, with null where one lacks a column. */
export function stack(frames: readonly Frame[]): Frame {
  return frames.length === 1 ? frames[0] : pl.concat([...frames], { how: "diagonal", rechunk: true });
}
