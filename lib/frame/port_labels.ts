// The modes, the names and the waves of a file's ports. Of two columns such as mode_row and mode_col, either will do.
import { cellOneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { entryNamer } from "../network/entry_names.ts";
import type { Network } from "../network/types.ts";
import { type RowKind, textOf } from "./row_kinds.ts";

/** Each pair of a matrix index, from 0, and its label. A column that is all null does not apply to the file. */
function indexLabels(kinds: readonly RowKind[], prefix: "mode" | "name"): [index: number, label: string][] {
  return (["row", "col"] as const).flatMap((side) => {
    const column = `${prefix}_${side}`;
    const applies = kinds.some(({ cells }) => cells[column] !== undefined && cells[column] !== null);
    return applies ? kinds.map((kind): [number, string] => [kind[side], textOf(kind.cells[column])]) : [];
  });
}

/** The labels of the first `count` indices, if all of them have one. */
function firstLabels(labels: Map<number, string>, count: number): string[] | undefined {
  if (labels.size < count) return undefined;
  const list = Array.from({ length: count }, (_, index) => labels.get(index));
  return list.every((label) => label !== undefined) ? list : undefined;
}

/** The mode of each matrix index that the rows show. Empty for single-ended data. */
function modesByIndex(kinds: readonly RowKind[]): Map<number, string> {
  const labels = indexLabels(kinds, "mode");
  const modes = new Map<number, string>();
  if (labels.every(([, mode]) => mode === "")) return modes;
  for (const [index, mode] of labels) {
    const earlier = modes.get(index) ?? mode;
    if (earlier !== mode) {
      throw rangeError(
        "mixed-rows",
        `The columns mode_row and mode_col give port ${index + 1} both ${quote(earlier)} and ${quote(mode)}; ` +
          "filter the frame to one set of modes, or tell them apart with a file column",
      );
    }
    modes.set(index, mode);
  }
  return modes;
}

export function readModes(kinds: readonly RowKind[], ports: number): string[] | undefined {
  return firstLabels(modesByIndex(kinds), ports);
}

export function readPortNames(kinds: readonly RowKind[], ports: number): string[] | undefined {
  // Where rows disagree, the first counts.
  return firstLabels(new Map(indexLabels(kinds, "name").reverse()), ports);
}

/** Gives a function that names an entry of one file: by the column `entry`, or else by its place and its modes. */
export function rowNamer(kinds: readonly RowKind[]): (kind: RowKind) => string {
  const known = modesByIndex(kinds);
  return ({ parameter, row, col, cells }) => {
    if (textOf(cells.entry) !== "") return textOf(cells.entry);
    if (known.size === 0) return entryNamer({ parameter })(row, col);
    // Pairs are numbered as they first appear, so a name depends on all the modes before its own.
    const modes = firstLabels(known, Math.max(row, col) + 1);
    if (modes) return entryNamer({ parameter, modes })(row, col);
    throw rangeError(
      "missing-column",
      "The frame has no column entry, which these mixed-mode rows need for their names; keep it when you select columns",
    );
  };
}

/** In a batch, the column `waves` is empty for files that declare no definition. */
export function readWaves(kinds: readonly RowKind[]): Network["waves"] {
  const definitions = new Set(
    kinds.map(({ cells }) => cells.waves ? cellOneOf("waves", cells.waves, ["power"] as const) : undefined),
  );
  if (definitions.size === 1) return [...definitions][0];
  throw rangeError(
    "mixed-rows",
    'The column waves says "power" in some rows and is empty in others; filter the frame to one of them first',
  );
}
