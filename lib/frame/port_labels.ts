// The modes and the names of a frame's ports. Each is in two columns, such as mode_row and mode_col, and either will do.
import { quote } from "../display/escape.ts";
import { entryNamer } from "../network/entry_names.ts";
import type { EntryPlace } from "../network/scale.ts";
import { mayBeFromCsv, unguardName } from "./csv_text.ts";
import type { Frame } from "./polars.ts";
import { hasValues } from "./read_columns.ts";

/** Each distinct pair of a matrix index, from 0, and its label. A null label is empty. */
function distinctLabels(frame: Frame, prefix: "mode" | "name"): [index: number, label: string][] {
  const sides = ["row", "col"].filter((side) => hasValues(frame, `${prefix}_${side}`));
  return sides.flatMap((side) => {
    const column = `${prefix}_${side}`;
    const records = frame.select(side, column).unique({ maintainOrder: true }).toRecords();
    return records.map((record): [number, string] => [Number(record[side]) - 1, String(record[column] ?? "")]);
  });
}

/** The labels of the first `count` indices, if all of them have one. */
function firstLabels(labels: Map<number, string>, count: number): string[] | undefined {
  if (labels.size < count) return undefined;
  const list = Array.from({ length: count }, (_, index) => labels.get(index));
  return list.every((label) => label !== undefined) ? list : undefined;
}

/** The mode of each matrix index that the rows show. Empty for single-ended data. */
function modesByIndex(frame: Frame): Map<number, string> {
  const labels = distinctLabels(frame, "mode");
  const modes = new Map<number, string>();
  if (labels.every(([, mode]) => mode === "")) return modes;
  for (const [index, mode] of labels) {
    const earlier = modes.get(index) ?? mode;
    if (earlier !== mode) {
      throw new RangeError(
        `The columns mode_row and mode_col give port ${index + 1} both ${quote(earlier)} and ${quote(mode)}; ` +
          "filter the frame to one set of modes, or tell them apart with a file column",
      );
    }
    modes.set(index, mode);
  }
  return modes;
}

export function readModes(frame: Frame, ports: number): string[] | undefined {
  return firstLabels(modesByIndex(frame), ports);
}

export function readPortNames(frame: Frame, ports: number): string[] | undefined {
  // Where rows disagree, the first counts.
  const names = firstLabels(new Map(distinctLabels(frame, "name").reverse()), ports);
  return names && mayBeFromCsv(frame) ? names.map(unguardName) : names;
}

/** Gives a function that names an entry of one file's rows without the column `entry`. */
export function frameEntryNamer(frame: Frame): (place: EntryPlace) => string {
  const known = modesByIndex(frame);
  return ({ parameter, row, col }) => {
    if (known.size === 0) return entryNamer({ parameter })(row, col);
    // Pairs are numbered as they first appear, so a name depends on all the modes before its own.
    const modes = firstLabels(known, Math.max(row, col) + 1);
    if (modes) return entryNamer({ parameter, modes })(row, col);
    throw new RangeError(
      "The frame has no column entry, which these mixed-mode rows need for their names; keep it when you select columns",
    );
  };
}
