import { entriesByFile, type EntryRows, rowsOfEntries } from "../../frame/entry_rows.ts";
import { ownFrame } from "../../frame/own_frame.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { rangeError, typeError } from "../../messages/errors.ts";
import { type ComputeOptions, reporting } from "../../network/convert.ts";
import { parameterOfEntry } from "../../network/entry_names.ts";
import { isNetwork } from "../../network/network.ts";
import type { Parameter } from "../../network/types.ts";
import { shown } from "../../notebook/show_frame.ts";
import { convert } from "./convert.ts";
import { toFrame } from "./to_frame.ts";

/**
 * Keeps the rows of some entries Mᵢⱼ, with their order, form, units and columns.
 *
 * If the entries are of another kind, as Z21 is for S data, the source goes through {@linkcode convert} first. That
 * needs whole matrices, and keeps those of your columns that are constant within each file.
 *
 * @param source A Network, any rows of a frame, or a table with `entry`.
 * @param entries A name such as `"S21"` or `"SDD21"`, in any letter case, or a list of names.
 * @param options Where warnings and progress go.
 * @returns A frame, also for a Network.
 * @throws {RangeError} If a file lacks an entry, or the list would need two kinds of matrix.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, selectEntries } from "@kzk/touchstone";
 *
 * const z11 = selectEntries(await readTouchstone("fixtures/pad_50_75.s2p"), "Z11");
 * assert.equal(z11.getColumn("re").get(0).toFixed(3), "86.603");
 * ```
 */
export function selectEntries(
  source: Source,
  entries: string | readonly string[],
  options: ComputeOptions = {},
): Frame {
  const names = checkedNames(entries);
  checkOptions(options, []);
  let frame = isNetwork(source) ? toFrame(source) : ownFrame(source);
  let files = entriesByFile(frame);
  if (files.some((present) => names.some((name) => needsConversion(present, name)))) {
    frame = convert(frame, soleKindOf(names), reporting(options));
    files = entriesByFile(frame);
  }
  return shown(rowsOfEntries(frame, files, names));
}

function checkedNames(entries: unknown): string[] {
  const names = [entries].flat();
  if (names.length > 0 && names.every((name) => typeof name === "string")) return names;
  const examples = 'selectEntries(source, "S21") or selectEntries(source, ["S11", "S21"])';
  throw typeError("invalid-argument", `Say which entries to keep, as in ${examples}`);
}

/** Whether a name is of a kind of matrix that a file does not have. A table has no matrices to convert. */
function needsConversion(present: readonly EntryRows[], name: string): boolean {
  const kind = parameterOfEntry(name);
  if (kind === undefined || present[0].parameter === undefined) return false;
  return !present.some(({ entry, parameter }) => entry === name || parameter === kind);
}

function soleKindOf(names: readonly string[]): Parameter {
  const kinds = [...new Set(names.flatMap((name) => parameterOfEntry(name) ?? []))];
  if (kinds.length === 1) return kinds[0];
  const message = `The entries are of several kinds (${kinds.join(", ")}); call selectEntries once for each kind`;
  throw rangeError("wrong-entry", message);
}
