import type { Dataset } from "../analysis/dataset.ts";
import { rangeError } from "../messages/errors.ts";
import type { Network } from "../network/types.ts";
import { assembleNetwork } from "./assemble_network.ts";
import { assembleTraces } from "./assemble_traces.ts";
import { type FrameBatch, labeller } from "./batch.ts";
import { OWN_COLUMNS, presentIn } from "./column_names.ts";
import { mayBeFromCsv } from "./csv_text.ts";
import { groupRows, isConstantInGroups, membersOf, type RowGroups } from "./group_rows.ts";
import { knownBatch, rememberBatch } from "./known_frames.ts";
import { type Frame, gatherRows, pickColumns } from "./polars.ts";
import { frequencyColumn, optionalNumberColumn } from "./read_columns.ts";
import { Rows } from "./rows.ts";

/** Gives a dataset for each file of a frame. The number of calls into Polars does not depend on the number of files. */
export function takeApart(frame: Frame): FrameBatch {
  const known = knownBatch(frame);
  if (known) return known;
  const files = groupByFile(frame);
  const labels = labelsOf(frame, files);
  const labelsAt = labeller(labels);
  const columns = {
    rows: new Rows(frame),
    frequency: frequencyColumn(frame),
    repeat: optionalNumberColumn(frame, "repeat"),
    mayBeFromCsv: mayBeFromCsv(frame),
  };
  const rowsOfFiles = membersOf(files);
  const datasets = rowsOfFiles.map((members, position): Dataset => {
    const file = { ...columns, members };
    let network: Network | undefined;
    return {
      ...labelsAt(position),
      parameter: columns.rows.kind(members[0]).parameter,
      isFromFrame: true,
      network: () => network ??= assembleNetwork(file),
      traces: () => assembleTraces(file),
    };
  });
  const batch = { datasets, labels, members: () => rowsOfFiles };
  rememberBatch(frame, batch);
  return batch;
}

export function requireRows(frame: Frame): void {
  if (frame.height === 0) throw rangeError("empty-frame", "The frame has no rows; check the filter that made it");
}

/** Groups the rows by `file`. Without that column, the frame is one file. */
export function groupByFile(frame: Frame): RowGroups {
  requireRows(frame);
  return groupRows(frame, presentIn(frame, ["file"]));
}

/** A row for each file, with `file` and each column of the user's that has one value within every file. */
function labelsOf(frame: Frame, files: RowGroups): Frame | undefined {
  const names = frame.columns.filter((name) =>
    name === "file" || (!OWN_COLUMNS.includes(name) && isConstantInGroups(frame, name, files))
  );
  return names.length > 0 ? gatherRows(pickColumns(frame, names), files.firstRows) : undefined;
}
