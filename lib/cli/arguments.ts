import { parseArgs } from "node:util";
import { quote } from "../messages/escape.ts";
import { type Command, type CommandName, COMMANDS } from "./commands.ts";
import { UsageError } from "./usage_error.ts";

/** The flags and operands of one call, already held to the command's table. */
export class Invocation {
  constructor(
    readonly files: readonly string[],
    readonly flags: Readonly<Record<string, string | boolean | string[] | undefined>>,
  ) {}

  has(flag: string): boolean {
    return this.flags[flag] !== undefined;
  }

  text<T extends string = string>(flag: string): T | undefined {
    return this.flags[flag] as T | undefined;
  }

  /** The items of a flag that may be repeated, or hold several between commas. */
  list(flag: string): string[] | undefined {
    return this.has(flag)
      ? [this.flags[flag] as string | string[]].flat().flatMap((value) => value.split(","))
      : undefined;
  }

  wholeNumber(flag: string, most = Infinity): number | undefined {
    const text = this.text(flag), value = Number(text);
    if (text === undefined) return undefined;
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw new UsageError(
      `--${flag} must be a whole number ${most < Infinity ? `from 1 to ${most}` : "of at least 1"}, but is ${
        quote(text)
      }`,
    );
  }
}

export function parseInvocation(name: CommandName, args: readonly string[]): Invocation {
  const { flags, operands, needsOutput }: Command = COMMANDS[name];
  const options = Object.fromEntries(
    Object.entries(flags).map((
      [flag, { value, short, multiple = false }],
    ) => [flag, { type: value ? "string" as const : "boolean" as const, multiple, ...(short ? { short } : {}) }]),
  );
  // Not strict, so that the messages can be our own.
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(flags, token.name)) throw new UsageError(`${name} has no flag ${quote(token.rawName)}`);
    const { value, choices } = flags[token.name], given = token.value;
    if (!value && given !== undefined) throw new UsageError(`${token.rawName} takes no value`);
    if (value && (given === undefined || (!token.inlineValue && given.startsWith("--")))) {
      throw new UsageError(`${token.rawName} needs a value: ${value}`);
    }
    if (!choices) continue;
    values[token.name] = choices.find((choice) => choice.toLowerCase() === given!.toLowerCase());
    if (!values[token.name]) {
      throw new UsageError(`${token.rawName} must be one of ${choices.join(", ")}, but is ${quote(given!)}`);
    }
  }
  if (positionals.length === 0 && operands !== "[FILE...]") {
    throw new UsageError(`${name} needs a ${operands.replace("...", "")}`);
  }
  if (positionals.length > 1 && !operands.includes("...")) {
    throw new UsageError(`${name} takes one ${operands}, but got ${positionals.length}`);
  }
  if (needsOutput && !values.output) throw new UsageError(`${name} needs -o OUT: ${flags.output.help}`);
  return new Invocation(positionals, values as Invocation["flags"]);
}
