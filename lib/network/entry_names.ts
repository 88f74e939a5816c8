import { groupOf, parseModes } from "./modes.ts";
import type { Network, Parameter } from "./types.ts";

/** Names the entry at a row and a column, both from 0: `S21`, `S10_2`, `SDD21`, `B`. */
export type EntryNamer = (row: number, col: number) => string;

export function entryNamer({ parameter, modes }: Pick<Network, "parameter" | "modes">): EntryNamer {
  if (parameter === "ABCD") return (row, col) => parameter[2 * row + col];
  if (!modes) return (row, col) => parameter + formatIndices(row + 1, col + 1);

  // The two modes of a pair share one number.
  const parsed = parseModes(modes);
  const groups = [...new Set(parsed.map(groupOf))];
  const numbers = parsed.map((mode) => groups.indexOf(groupOf(mode)) + 1);
  return (row, col) => parameter + parsed[row].kind + parsed[col].kind + formatIndices(numbers[row], numbers[col]);
}

function formatIndices(first: number, second: number): string {
  return first > 9 || second > 9 ? `${first}_${second}` : `${first}${second}`;
}

/** The kind of matrix that an entry's name belongs to, if it is such a name. */
export function parameterOfEntry(entry: string): Parameter | undefined {
  const name = entry.toUpperCase();
  if (/^[ABCD]$/.test(name)) return "ABCD";
  return /^[SYZHGT]([SDC]{2})?\d+_?\d+$/.test(name) ? name[0] as Parameter : undefined;
}
