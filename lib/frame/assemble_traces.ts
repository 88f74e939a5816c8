import type { Trace } from "../analysis/trace.ts";
import { complex } from "../matrix/complex.ts";
import { gather } from "../matrix/indices.ts";
import { PARAMETERS } from "../network/parameters.ts";
import { unguardName } from "./csv_text.ts";
import { comparePoints, doubledRow, type FileRows, kindsIn, sortByPoint } from "./file_rows.ts";
import { readWaves, rowNamer } from "./port_labels.ts";
import { type RowKind, textOf } from "./row_kinds.ts";

/** Gives a trace for each entry among the rows of one file, ordered by kind of matrix, form, row and column. */
export function assembleTraces(file: FileRows): Trace[] {
  const { rows, frequency } = file;
  const kinds = kindsIn(file);
  const nameOf = rowNamer(kinds);
  return rowsByEntry(file, kinds).map((unsorted) => {
    const members = sortByPoint(file, unsorted);
    const first = members[0];
    const entry = nameOf(rows.kind(first));
    for (let n = 1; n < members.length; n++) {
      if (comparePoints(file, members[n - 1], members[n]) === 0) throw doubledRow(entry, frequency[members[n]]);
    }
    return {
      ...rows.place(first),
      entry,
      rowName: portName(file, rows.kind(first).cells.name_row),
      colName: portName(file, rows.kind(first).cells.name_col),
      normalized: rows.kind(first).normalized,
      scale: rows.scale(first),
      solverImpedances: rows.hasSolverImpedances(first),
      powerReference: rows.hasSolverImpedances(first) && readWaves(kinds) === "power"
        ? (point: number) => complex(rows.rRow[members[point]], rows.xRow![members[point]])
        : undefined,
      frequencies: gather(frequency, members),
      pairs: () => gather(rows.pairs, members, 2),
    };
  });
}

function portName({ mayBeFromCsv }: FileRows, cell: unknown): string {
  return mayBeFromCsv ? unguardName(textOf(cell)) : textOf(cell);
}

function compareEntries(a: RowKind, b: RowKind): number {
  return PARAMETERS.indexOf(a.parameter) - PARAMETERS.indexOf(b.parameter) ||
    Number(a.normalized) - Number(b.normalized) ||
    a.row - b.row ||
    a.col - b.col;
}

/** The rows of each entry. Kinds that differ only in a name or a label of the user's are one entry. */
function rowsByEntry(file: FileRows, unsorted: readonly RowKind[]): Uint32Array[] {
  const kinds = unsorted.toSorted(compareEntries);
  const lists: number[][] = [];
  const listOf = new Map<RowKind, number[]>();
  kinds.forEach((kind, k) => {
    if (k === 0 || compareEntries(kinds[k - 1], kind) !== 0) lists.push([]);
    listOf.set(kind, lists[lists.length - 1]);
  });
  for (const member of file.members) listOf.get(file.rows.kind(member))!.push(member);
  return lists.map((list) => Uint32Array.from(list));
}
