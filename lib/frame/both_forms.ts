import type { HybridScaling, Network } from "../network/types.ts";
import { fileLabels, type FrameBatch } from "./batch.ts";
import { presentIn } from "./column_names.ts";
import { type Frame, gatherRows, pickColumns, stack } from "./polars.ts";
import { putTogether } from "./put_together.ts";
import { optionalCells } from "./read_columns.ts";
import { rescale } from "./rescale.ts";
import { withLabels } from "./stack_tables.ts";
import { valueColumnsOf } from "./value_columns.ts";

/** How the rows of a frame fall into files. */
type Files = Pick<FrameBatch, "members" | "labels">;

/**
 * Makes a table with the normalized and the un-normalized value of each row, file by file.
 *
 * @param replacements For each file of the frame, a network to take the place of its rows, or `undefined`.
 */
export function bothForms(
  frame: Frame,
  files: Files,
  replacements: readonly (Network | undefined)[],
  hybridScaling?: HybridScaling,
): Frame {
  const { rows, heights } = replaceFiles(frame, files, replacements);
  const normalized = rescale(rows, { normalized: true, hybridScaling });
  const plain = rescale(rows, { normalized: false });
  const copied = (names: readonly string[]) => pickColumns(plain, presentIn(plain, names)).getColumns();
  const values = (form: Frame, prefix: string) =>
    valueColumnsOf(form).map((name) => form.getColumn(name).alias(`${prefix}_${name}`));
  const columns = [
    ...copied(["frequency", "repeat", "entry", "row", "col"]),
    ...values(normalized, "normalized"),
    normalized.getColumn("scale"),
    ...values(plain, "unnormalized"),
    ...copied(["unit", "r_row", "r_col"]),
  ];
  return withLabels(columns, columns.map(({ name }) => name), files.labels, heights);
}

/** Gives the rows of one file after another, and how many each file has. */
function replaceFiles(
  frame: Frame,
  files: Files,
  replacements: readonly (Network | undefined)[],
): { rows: Frame; heights: number[] } {
  const members = files.members();
  const networks = replacements.filter((network) => network !== undefined);
  const heights = members.map((own, file) => (replacements[file]?.values.length ?? 2 * own.length) / 2);
  if (networks.length === 0) return { rows: gatherRows(frame, concatenate(members)), heights };

  // The files are named only so that an error can say which one it is about.
  const names = files.labels && optionalCells(files.labels, "file");
  const replaced = putTogether(
    networks,
    names && fileLabels(names.filter((_, file) => replacements[file]).map(String)),
  );
  if (networks.length === members.length) return { rows: replaced, heights };

  // The new rows are put under the old ones, and each file then takes its own from the one part or the other.
  let next = frame.height;
  const order = members.map((own, file) => replacements[file] ? new Uint32Array(heights[file]).map(() => next++) : own);
  return { rows: gatherRows(stack([frame, replaced]), concatenate(order)), heights };
}

function concatenate(lists: readonly Uint32Array[]): Uint32Array {
  const result = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let start = 0;
  for (const list of lists) {
    result.set(list, start);
    start += list.length;
  }
  return result;
}
