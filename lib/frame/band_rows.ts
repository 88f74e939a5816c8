import { gather } from "../matrix/indices.ts";
import { type Band, emptyBand, isInBand } from "../network/select_band.ts";
import { membersOf } from "./group_rows.ts";
import { type Frame, gatherRows } from "./polars.ts";
import { frequencyColumn, inFileOfRow } from "./read_columns.ts";
import { groupByFile } from "./take_apart.ts";

/** The rows of a frame that lie in a band. Each file must have one, so that none leaves a batch unnoticed. */
export function rowsInBand(frame: Frame, band: Band): Frame {
  const files = membersOf(groupByFile(frame));
  const frequencies = frequencyColumn(frame);
  const isKept = (row: number) => isInBand(frequencies[row], band);
  const outside = files.find((members) => !members.some(isKept));
  if (outside) throw inFileOfRow(frame, outside[0], emptyBand(gather(frequencies, outside).sort(), band));

  const kept = new Uint32Array(frequencies.length);
  let count = 0;
  for (let row = 0; row < frequencies.length; row++) {
    if (isKept(row)) kept[count++] = row;
  }
  return gatherRows(frame, kept.slice(0, count));
}
