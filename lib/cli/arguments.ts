import { quote } from "../messages/escape.ts";
import { UsageError } from "./usage_error.ts";

/** By the flag's name: true for a switch, and otherwise its value, or its values if it may be repeated. */
export type FlagValues = Record<string, string | boolean | string[] | undefined>;

/** The files and the flags of one call of a command. */
export class Invocation {
  constructor(readonly files: readonly string[], readonly flags: Readonly<FlagValues>) {}

  has(flag: string): boolean {
    return this.flags[flag] !== undefined;
  }

  /** The value of a flag. If the flag has choices, it is one of them. */
  text<T extends string = string>(flag: string): T | undefined {
    return this.flags[flag] as T | undefined;
  }

  /** The items of a flag that may be repeated, or may hold several items between commas. */
  list(flag: string): string[] | undefined {
    if (!this.has(flag)) return undefined;
    const values = [this.flags[flag] as string | string[]].flat();
    return values.flatMap((value) => value.split(","));
  }

  /** The value of a flag as a number from 1 to `most`. */
  wholeNumber(flag: string, most = Infinity): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const value = Number(text);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    const range = most === Infinity ? "of at least 1" : `from 1 to ${most}`;
    throw new UsageError(`--${flag} must be a whole number ${range}, but is ${quote(text)}`);
  }
}
