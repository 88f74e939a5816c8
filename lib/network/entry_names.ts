import { groupOf, parseModes } from "./modes.ts";
import type { Network, Parameter } from "./types.ts";

/** Names the entry at a row and a column, both from 0: `S21`, `S10_2`, `SDD21`, `B`. */
export function entryNamer({ parameter, modes }: Pick<Network, "parameter" | "modes">) {
  const parsed = modes && parseModes(modes);
  const groups = [...new Set(parsed?.map(groupOf))];
  const numbers = parsed?.map((mode) => groups.indexOf(groupOf(mode)) + 1);
  return (row: number, col: number): string => {
    if (parameter === "ABCD") return parameter[2 * row + col];
    const i = numbers?.[row] ?? row + 1, j = numbers?.[col] ?? col + 1;
    return `${parameter}${parsed ? parsed[row].kind + parsed[col].kind : ""}${i}${i > 9 || j > 9 ? "_" : ""}${j}`;
  };
}

/** The kind of matrix that an entry's name belongs to, if it is such a name. */
export function parameterOfEntry(entry: string): Parameter | undefined {
  const name = entry.toUpperCase();
  if (/^[ABCD]$/.test(name)) return "ABCD";
  return /^[SYZHGT]([SDC]{2})?\d+_?\d+$/.test(name) ? name[0] as Parameter : undefined;
}
