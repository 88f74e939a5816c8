// What a limit line is, and the checks of those that a user gives.
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { parameterOfEntry } from "../network/entry_names.ts";
import { QUANTITIES, type Quantity, usualQuantity } from "./quantity.ts";

/** A level of a specification, over some band. A verdict needs `entry` and `bound`, and a figure does not. */
export interface LimitLine {
  /** In the unit of the quantity: for S, dB by default. */
  readonly value: number;
  /** In Hz. By default, the start of the sweep. */
  readonly from?: number;
  /** In Hz. By default, the end of the sweep. */
  readonly to?: number;
  /** Written beside the line, and in its verdict. */
  readonly label?: string;
  /** The entry that it limits, such as `"S21"`. A figure draws the line only if it shows that entry. */
  readonly entry?: string;
  /** What it limits of the entry. By default `"db"` for an entry of S or T, and `"mag"` for any other. */
  readonly quantity?: Quantity;
  /** With `"upper"` the data must stay at or below `value`, and with `"lower"` at or above it. */
  readonly bound?: "upper" | "lower";
}

/** A limit line with all that a verdict needs. */
export interface Limit extends LimitLine {
  readonly entry: string;
  readonly quantity: Quantity;
  readonly bound: "upper" | "lower";
}

const FIELDS = ["entry", "quantity", "bound", "value", "from", "to", "label"];
const EXAMPLE = '{ entry: "S21", bound: "lower", value: -3, from: 2.3e9, to: 2.5e9 }';

/** Checks lines that are to be drawn. A line with an entry gets its quantity. */
export function checkedLimitLines(given: readonly LimitLine[]): LimitLine[] {
  if (!Array.isArray(given)) throw limitError(`The limit lines must be a list, such as [${EXAMPLE}]`);
  return Array.from(given, (line, position) => checkedLine(line, nameOf(line, position)));
}

/** Checks lines that are to give verdicts. */
export function checkedLimits(given: readonly LimitLine[]): Limit[] {
  const lines = checkedLimitLines(given);
  if (lines.length === 0) throw limitError(`The list of limit lines is empty; give at least one, such as ${EXAMPLE}`);
  return lines.map((line, position) => {
    const name = nameOf(line, position);
    requireKnownFields(given[position], name);
    const { entry, quantity, bound } = line;
    if (entry === undefined || quantity === undefined) {
      throw limitError(`${name} has no entry; say which one it limits, as in entry: "S21"`);
    }
    if (bound === undefined) {
      const remedy = 'give bound: "upper" if the data must stay below it, or "lower" if above';
      throw limitError(`${name} has no bound; ${remedy}`);
    }
    return { ...line, entry, quantity, bound };
  });
}

function checkedLine(line: LimitLine, name: string): LimitLine {
  if (!Number.isFinite(line?.value)) {
    throw limitError(`${name} needs a value that is a number, as in { value: -3, from: 2.3e9, to: 2.5e9 }`);
  }
  // The rows of a table have null in their empty cells.
  const entry = line.entry ?? undefined;
  const from = line.from ?? undefined;
  const to = line.to ?? undefined;
  const label = line.label ?? undefined;
  const bound = choiceOf(line.bound, ["upper", "lower"] as const, `${name}: bound`);
  const quantity = choiceOf(line.quantity, Object.keys(QUANTITIES) as Quantity[], `${name}: quantity`);
  const entryQuantity = entry === undefined ? undefined : quantityOfEntry(entry, name);
  if (bound !== undefined) {
    requireFrequency(from, `${name}: from`);
    requireFrequency(to, `${name}: to`);
  }
  return { value: line.value, from, to, label, entry, quantity: quantity ?? entryQuantity, bound };
}

function choiceOf<T extends string>(given: unknown, allowed: readonly T[], subject: string): T | undefined {
  if (given === undefined || given === null) return undefined;
  const choice = allowed.find((candidate) => candidate === String(given).toLowerCase());
  if (choice !== undefined) return choice;
  throw limitError(`${subject} must be one of ${allowed.map(quote).join(", ")}, but is ${showValue(given)}`);
}

function quantityOfEntry(entry: unknown, name: string): Quantity {
  const parameter = typeof entry === "string" ? parameterOfEntry(entry) : undefined;
  if (parameter !== undefined) return usualQuantity(parameter);
  throw limitError(`${name}: entry must be the name of one entry, such as "S21", but is ${showValue(entry)}`);
}

function requireFrequency(frequency: unknown, subject: string): void {
  if (frequency === undefined || (typeof frequency === "number" && !Number.isNaN(frequency))) return;
  throw limitError(`${subject} must be a number of Hz, such as 2.4e9, but is ${showValue(frequency)}`);
}

/** A misspelt field would give a verdict on another band or quantity than was meant. */
function requireKnownFields(line: LimitLine, name: string): void {
  const unknown = Object.keys(line).find((field) => !FIELDS.includes(field));
  if (unknown === undefined) return;
  throw limitError(`${name} has the unknown field ${quote(unknown)}; the fields are ${FIELDS.join(", ")}`);
}

function nameOf(line: LimitLine | undefined, position: number): string {
  const label = line?.label ? ` (${quote(String(line.label))})` : "";
  return `Limit line ${position + 1}${label}`;
}

function limitError(message: string): RangeError {
  return rangeError("invalid-argument", message, { option: "limitLines" });
}

/** The ends of a line's band, in ascending order. An end that is left open is infinite. */
export function bandOf({ from = -Infinity, to = Infinity }: LimitLine): [number, number] {
  return [Math.min(from, to), Math.max(from, to)];
}
