// Finds the rows of each entry by their labels alone. It reads no values, so a table with `entry` will do too.
import { inFile } from "../analysis/dataset.ts";
import { pickTraces } from "../analysis/trace.ts";
import { groupBy } from "../matrix/group_by.ts";
import { presentIn } from "./column_names.ts";
import { groupRows, membersOf } from "./group_rows.ts";
import { type Frame, gatherRows } from "./polars.ts";
import { rowNamer } from "./port_labels.ts";
import { optionalCells } from "./read_columns.ts";
import { readRowKinds, textOf } from "./row_kinds.ts";
import { requireRows } from "./take_apart.ts";

/** The rows of one entry of one file. */
export interface EntryRows {
  readonly file?: string;
  readonly entry: string;
  /** The kind of matrix. A table has none. */
  readonly parameter?: string;
  readonly members: Uint32Array;
}

/** What tells the entries of a frame apart if it lacks the column `entry`. */
const PLACE_COLUMNS = ["parameter", "row", "col"];

/** Gives the entries of each file of a frame. */
export function entriesByFile(frame: Frame): EntryRows[][] {
  requireRows(frame);
  const hasNames = frame.columns.includes("entry");
  const keys = hasNames ? ["entry"] : PLACE_COLUMNS;
  const groups = groupRows(frame, presentIn(frame, ["file", ...keys]));
  const firstRows = gatherRows(frame, groups.firstRows);
  const textsOf = (name: string) => optionalCells(firstRows, name)?.map(textOf);
  const files = textsOf("file");
  const parameters = textsOf("parameter");
  const names = textsOf("entry") ?? namesByPlace(firstRows, files);
  const entries = membersOf(groups).map((members, position): EntryRows => ({
    file: files?.[position],
    entry: names[position],
    parameter: parameters?.[position],
    members,
  }));
  return [...groupBy(entries, ({ file }) => file).values()];
}

/** Names the entry of each row from its place and from the modes of its file. */
function namesByPlace(frame: Frame, files: readonly string[] | undefined): string[] {
  const { kinds, kindOf } = readRowKinds(frame);
  const rows = Array.from(kindOf, (position, row) => ({ row, kind: kinds[position] }));
  const names: string[] = [];
  for (const ofOneFile of groupBy(rows, ({ row }) => files?.[row]).values()) {
    const nameOf = rowNamer(ofOneFile.map(({ kind }) => kind));
    for (const { row, kind } of ofOneFile) names[row] = nameOf(kind);
  }
  return names;
}

/** The rows of the named entries, in the frame's order. Each file must have each entry. */
export function rowsOfEntries(frame: Frame, files: readonly EntryRows[][], names: readonly string[]): Frame {
  const picked = new Set(files.flatMap((entries) => inFile(entries[0], {}, () => pickTraces(entries, names))));
  const kept = new Uint32Array(frame.height);
  let count = 0;
  for (const { members } of picked) {
    kept.set(members, count);
    count += members.length;
  }
  return gatherRows(frame, kept.slice(0, count).sort());
}
