import { formatNumber } from "../messages/format.ts";

/** A longer list is cut short, and says how many items it leaves out. */
const MOST_ITEMS = 6;

/** One cell of a frame as text. `name` is that of its column, or of its field in a struct. */
export function formatCell(value: unknown, name: string, digits: number): string {
  if (typeof value === "number") {
    // A frequency names its point, so it is never rounded to look like its neighbour.
    const inFull = name.endsWith("frequency") || (Number.isInteger(value) && Math.abs(value) < 1e15);
    return inFull ? String(Number(value.toPrecision(15))) : formatNumber(value, digits);
  }
  if (typeof value !== "object" || value === null || value instanceof Date) return String(value);
  if (Symbol.iterator in value) {
    const items = [...value as Iterable<unknown>];
    const shown = items.slice(0, MOST_ITEMS).map((item) => formatCell(item, name, digits));
    if (items.length > MOST_ITEMS) shown.push(`… ${items.length - MOST_ITEMS} more`);
    return `[${shown.join(", ")}]`;
  }
  const fields = Object.entries(value).map(([field, inner]) => `${field}: ${formatCell(inner, field, digits)}`);
  return `{${fields.join(", ")}}`;
}
