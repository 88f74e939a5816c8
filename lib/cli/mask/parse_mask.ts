// A mask is a file of limit lines. All that is in it is used, refused or warned of.
import type { Limit } from "../../analysis/limit_line.ts";
import { QUANTITIES, type Quantity, usualQuantity } from "../../analysis/quantity.ts";
import { rangeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import { formatHertz } from "../../messages/format.ts";
import { emitWarning, type WarningOptions } from "../../messages/warnings.ts";
import { parameterOfEntry } from "../../network/entry_names.ts";
import { type Cell, maskError, type MaskTable } from "./cells.ts";
import { csvTable } from "./csv_table.ts";
import { type Field, isRemark, parseHeading } from "./headings.ts";
import { jsonTable } from "./json_table.ts";
import { HERTZ, parseNumber, UNITS_OF_QUANTITY } from "./numbers.ts";

/** The cells of one limit that are not empty. */
type Fields = Partial<Record<Field, Cell>>;
type DecimalMark = MaskTable["decimalMark"];

/** A frequency below this, with no unit, was more likely meant in MHz or GHz. */
const LEAST_LIKELY_HERTZ = 1e4;

/** A bracket at the start, or a list of objects after some other line. */
const JSON_START = /^\s*[[{]|\n\s*\[\s*\{/;

/** The limits of a mask in JSON or CSV. */
export function parseMask(text: string, options: WarningOptions = {}): Limit[] {
  const plain = text.replace(/\r\n?/g, "\n");
  const isJson = JSON_START.test(plain);
  const { rows, decimalMark } = isJson ? jsonTable(plain) : csvTable(plain);
  warnOfRemarks(rows.flat(), options);
  if (rows.length > 0) return rows.map((cells) => limitOf(cells, decimalMark, options));
  const remedy = "give the headings entry,bound,value,from,to and then a row such as S21,lower,-3,2.4GHz,2.5GHz";
  throw rangeError("invalid-mask", `The mask has no limits; ${remedy}`);
}

function warnOfRemarks(cells: readonly Cell[], options: WarningOptions): void {
  const remark = cells.find(({ heading, text }) => isRemark(heading) && text !== "");
  if (!remark) return;
  const message = `The text under ${quote(remark.heading)} has no effect. To show it in the verdicts, name it label.`;
  emitWarning(options, { code: "mask-remark", message, line: remark.line });
}

function limitOf(cells: readonly Cell[], decimalMark: DecimalMark, options: WarningOptions): Limit {
  const fields = fieldsOf(cells);
  const { line } = cells[0];
  if (!fields.entry) throw maskError(line, "This limit has no entry; give one, such as S21");
  if (!fields.value) throw maskError(line, "This limit has no value; give one, such as -3 dB");
  if (!fields.bound) {
    throw maskError(line, "This limit has no bound; give upper if the data must stay below it, or lower if above");
  }

  const entry = fields.entry.text.toUpperCase();
  const parameter = parameterOfEntry(entry);
  if (!parameter) {
    throw maskError(fields.entry.line, `${quote(fields.entry.text)} is not an entry; name one, such as S21`);
  }
  const quantities = Object.keys(QUANTITIES) as Quantity[];
  const quantity = fields.quantity ? choiceOf(fields.quantity, quantities) : usualQuantity(parameter);
  const bound = choiceOf(fields.bound, ["upper", "lower"] as const);
  const value = parseNumber(fields.value, UNITS_OF_QUANTITY[quantity], decimalMark);

  const [from, to] = [fields.from, fields.to].map((cell) => cell && frequencyOf(cell, decimalMark, options));
  if (from !== undefined && to !== undefined && from > to) {
    const band = `${formatHertz(from)} to ${formatHertz(to)}`;
    throw maskError(line, `The band runs backwards, from ${band}; swap its ends, or check their units`);
  }
  return { label: fields.label?.text, entry, quantity, bound, value, from, to };
}

function fieldsOf(cells: readonly Cell[]): Fields {
  const fields: Fields = {};
  const seen = new Set<Field>();
  for (const cell of cells) {
    if (isRemark(cell.heading)) continue;
    const { field } = parseHeading(cell.heading, cell.line);
    if (seen.has(field)) throw maskError(cell.line, `This limit has the field ${field} twice; keep one`);
    seen.add(field);
    if (cell.text !== "") fields[field] = cell;
  }
  return fields;
}

function choiceOf<T extends string>({ heading, text, line }: Cell, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === text.toLowerCase());
  if (choice) return choice;
  throw maskError(line, `${quote(text)} under ${quote(heading)} is unknown; use one of ${choices.join(", ")}`);
}

function frequencyOf(cell: Cell, decimalMark: DecimalMark, options: WarningOptions): number {
  const { heading, text, line } = cell;
  const frequency = parseNumber(cell, HERTZ, decimalMark);
  if (frequency < 0) throw maskError(line, `The frequency ${quote(text)} is negative; remove its sign`);
  const hasUnit = /[a-z]$/i.test(text) || parseHeading(heading, line).unit !== undefined;
  if (!hasUnit && frequency > 0 && frequency < LEAST_LIKELY_HERTZ) {
    const message = `${quote(text)} has no unit, so it was read as Hz. Write its unit, as in 2.4GHz or 50Hz.`;
    emitWarning(options, { code: "mask-in-hertz", message, line });
  }
  return frequency;
}
