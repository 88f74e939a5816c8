import { formatNumber } from "../messages/format.ts";

/** A longer list is cut short, and says how many items it leaves out. */
const MOST_ITEMS = 6;
/** So many digits of a double are free of rounding noise. */
const EXACT_DIGITS = 15;

/** One cell of a frame as text. `name` is that of its column, or of its field in a struct. */
export function formatCell(value: unknown, name: string, digits: number): string {
  if (typeof value === "number") return formatNumberCell(value, name, digits);
  if (typeof value !== "object" || value === null || value instanceof Date) return String(value);
  if (Symbol.iterator in value) return formatList([...value as Iterable<unknown>], name, digits);
  return formatStruct(value, digits);
}

function formatNumberCell(value: number, name: string, digits: number): string {
  // A frequency is never rounded, because two neighbouring points could then look the same.
  const isFrequency = name.endsWith("frequency");
  const isExactInteger = Number.isInteger(value) && Math.abs(value) < 10 ** EXACT_DIGITS;
  if (isFrequency || isExactInteger) return String(Number(value.toPrecision(EXACT_DIGITS)));
  return formatNumber(value, digits);
}

function formatList(items: readonly unknown[], name: string, digits: number): string {
  const texts = items.slice(0, MOST_ITEMS).map((item) => formatCell(item, name, digits));
  if (items.length > MOST_ITEMS) texts.push(`… ${items.length - MOST_ITEMS} more`);
  return `[${texts.join(", ")}]`;
}

function formatStruct(struct: object, digits: number): string {
  const fields = Object.entries(struct).map(([name, value]) => `${name}: ${formatCell(value, name, digits)}`);
  return `{${fields.join(", ")}}`;
}
