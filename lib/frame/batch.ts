import type { Dataset, Labels } from "../analysis/dataset.ts";
import { printable } from "../messages/escape.ts";
import { type Frame, pl, stack, textSeries } from "./polars.ts";
import { optionalCells } from "./read_columns.ts";
import { textOf } from "./row_kinds.ts";

/** A source, taken apart. */
export interface Batch {
  readonly datasets: readonly Dataset[];
  /** The labels of each dataset, a row for each. They stay in Polars, so that a result has them with the same types. */
  readonly labels?: Frame;
}

/** A frame, taken apart. */
export interface FrameBatch extends Batch {
  /** For each dataset, which rows of the frame are its own. */
  members(): readonly Uint32Array[];
}

/** The labels of networks that were read from these paths. */
export function fileLabels(paths: readonly string[]): Frame {
  return pl.DataFrame([textSeries("file", paths.map(printable))]);
}

/** Gives a function that has the `file` and the `labels` of the dataset at a position. */
export function labeller(labels: Frame | undefined): (position: number) => Pick<Dataset, "file" | "labels"> {
  const files = labels && optionalCells(labels, "file")?.map(textOf);
  let records: Labels[] | undefined;
  return (position) => ({
    file: files?.[position],
    labels() {
      if (!labels) return {};
      records ??= recordsOf(labels);
      return records[position];
    },
  });
}

/** The rows of a small frame. */
export function recordsOf(frame: Frame): Record<string, unknown>[] {
  // Polars cannot give the records of a struct that it holds as one value, as in a frame of one row. Doubling expands it.
  return stack([frame, frame]).toRecords().slice(0, frame.height);
}
