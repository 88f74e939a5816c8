// A notebook is not type-checked, so a misspelt option or value has to be caught when it is used.
import { rangeError, typeError } from "./errors.ts";
import { quote } from "./escape.ts";
import { warn, type WarningOptions } from "./warnings.ts";

/** A value as a message shows it. */
export const showValue = (value: unknown): string =>
  typeof value === "string" ? quote(value) : typeof value === "object" && value ? "an object" : String(value);

/** The member of `allowed` that `value` names, in any letter case. */
export function oneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T {
  const found = typeof value === "string" && allowed.find((choice) => choice.toLowerCase() === value.toLowerCase());
  if (found) return found;
  throw rangeError(
    "invalid-argument",
    `${name} must be one of ${allowed.map(quote).join(", ")}, but is ${showValue(value)}`,
  );
}

/** As {@linkcode oneOf}, for an option that may be absent. */
export function optionalOneOf<T extends string>(name: string, value: unknown, allowed: readonly T[]): T | undefined {
  return value === undefined ? undefined : oneOf(name, value, allowed);
}

export function wholeNumber(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw rangeError("invalid-argument", `${name} must be a whole number ${range}, but is ${showValue(value)}`);
}

/** Warns of each key of `options` that the function does not know. */
export function checkOptions(options: object, known: readonly string[]): void {
  const hint = known.length > 0 ? ` The options are ${known.join(", ")}.` : "";
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw typeError("invalid-argument", `Options must be an object such as { ${known[0] ?? "onWarning"}: … }.${hint}`);
  }
  for (const key of Object.keys(options)) {
    if (known.includes(key) || key === "onWarning" || key === "onProgress") continue;
    warn(options as WarningOptions, "unknown-option", `The option ${quote(key)} is unknown and has no effect.${hint}`);
  }
}
