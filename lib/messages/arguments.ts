// A notebook is not type-checked, so a misspelt option or value has to be caught when it is used.
import { rangeError, typeError } from "./errors.ts";
import { quote } from "./escape.ts";
import { either, flagOf, phrase } from "./phrase.ts";
import { warn, type WarningOptions } from "./warnings.ts";

/** Every function takes these. */
const COMMON_OPTIONS = ["onWarning", "onProgress"];

/** At the command line, a message names these by their flags. */
const NAMED_BY_FLAG = ["storedAs", "decimalMark", "hybridScaling"];

/** A value as a message shows it. */
export function showValue(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}

/** The member of `allowed` that the option's `value` names, in any letter case. */
export function oneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T {
  const choice = findChoice(value, allowed);
  if (choice !== undefined) return choice;
  const subject = NAMED_BY_FLAG.includes(name) ? either(name, flagOf(name)) : name;
  const message = phrase`${subject} ${describeWrongChoice(value, allowed)}`;
  throw rangeError("invalid-argument", message, { option: name });
}

/** As {@linkcode oneOf}, for an option that may be absent. */
export function optionalOneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T | undefined {
  return value === undefined ? undefined : oneOf(name, value, allowed);
}

/** As {@linkcode oneOf}, for a cell in a column of a frame. */
export function cellOneOf<T extends string>(column: string, value: unknown, allowed: readonly T[]): T {
  const choice = findChoice(value, allowed);
  if (choice !== undefined) return choice;
  throw rangeError("invalid-column", `The column ${column} ${describeWrongChoice(value, allowed)}`);
}

function findChoice<T extends string>(value: unknown, allowed: readonly T[]): T | undefined {
  if (typeof value !== "string") return undefined;
  const wanted = value.toLowerCase();
  return allowed.find((choice) => choice.toLowerCase() === wanted);
}

function describeWrongChoice(value: unknown, allowed: readonly string[]): string {
  return `must be one of ${allowed.map(quote).join(", ")}, but is ${showValue(value)}`;
}

/** The option's `value`, which must be a whole number from `least` to `most`. */
export function wholeNumber(name: string, value: unknown, least: number, most = Infinity): number {
  const isWhole = typeof value === "number" && Number.isInteger(value);
  if (isWhole && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  const message = `${name} must be a whole number ${range}, but is ${showValue(value)}`;
  throw rangeError("invalid-argument", message, { option: name });
}

/** Warns of each key of `options` that the function does not know. Those that it passes on are not listed. */
export function checkOptions(options: object, known: readonly string[], passedOn: readonly string[] = []): void {
  const hint = known.length > 0 ? ` The options are ${known.join(", ")}.` : "";
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    const example = `{ ${known[0] ?? "onWarning"}: … }`;
    throw typeError("invalid-argument", `Options must be an object such as ${example}.${hint}`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key) || passedOn.includes(key) || COMMON_OPTIONS.includes(key)) continue;
    const message = `The option ${quote(key)} is unknown and has no effect.${hint}`;
    warn(options as WarningOptions, "unknown-option", message);
  }
}
