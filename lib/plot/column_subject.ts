import { formatNumber, formatSi } from "../messages/format.ts";
import type { ColourSubject } from "./colouring.ts";
import { meaningOf, takesPrefix } from "./column_units.ts";

/** The values of these columns need no name before them. */
const SELF_EXPLAINING = ["file", "entry", "term", "metric", "label", "kind"];
const DIGITS = 10;

/** How a legend writes the values of a column: `lot = A`, `frequency = 2.4 GHz`, or just `S21`. */
export function columnSubject(name: string): ColourSubject {
  const { unit } = meaningOf(name);
  function describe(value: string | number): string {
    if (typeof value === "string") return SELF_EXPLAINING.includes(name) ? value : `${name} = ${value}`;
    const amount = takesPrefix(unit) ? formatSi(value, unit, DIGITS) : `${formatNumber(value, DIGITS)} ${unit}`;
    return `${name} = ${amount.trim()}`;
  }
  return { name, describe };
}
