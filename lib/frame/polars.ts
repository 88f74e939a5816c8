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

export const series = (name: string, values: ArrayLike<unknown>) => pl.Series(name, values as unknown[]);

/** Stacks frames, with null where one lacks a column. */
export function stack(frames: readonly Frame[]): Frame {
  return frames.length === 1 ? frames[0] : pl.concat([...frames], { how: "diagonal", rechunk: true });
}

export const holdsSeveralFiles = (frame: Frame): boolean =>
  frame.columns.includes("file") && frame.getColumn("file").nUnique() > 1;
