import { quote } from "../../messages/escape.ts";
import { maskError } from "./cells.ts";

const FIELDS = ["label", "entry", "quantity", "bound", "value", "from", "to"] as const;
const NUMERIC_FIELDS = ["value", "from", "to"];

/** A field of a limit line. */
export type Field = typeof FIELDS[number];

/** A name, and then perhaps a unit in brackets. */
const HEADING = /^([a-z]+)\s*(?:[([]\s*(.+?)\s*[)\]])?$/i;

/** Whether a column is for people to read, and no part of a limit. */
export function isRemark(heading: string): boolean {
  return /^(remark|note|comment)s?$/i.test(heading.trim());
}

/** The field that a heading names, and its unit if it has one, as `From (GHz)` does. */
export function parseHeading(heading: string, line: number): { field: Field; unit?: string } {
  const [, name = "", unit] = HEADING.exec(heading.trim()) ?? [];
  const field = FIELDS.find((known) => known === name.toLowerCase());
  if (field && (unit === undefined || NUMERIC_FIELDS.includes(field))) return { field, unit };
  throw maskError(line, `${quote(heading)} is not a field of a limit; remove it, or use one of ${FIELDS.join(", ")}`);
}
