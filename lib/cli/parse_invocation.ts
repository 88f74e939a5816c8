import { parseArgs, type ParseArgsOptionsConfig } from "node:util";
import { quote } from "../messages/escape.ts";
import { type FlagValues, Invocation } from "./arguments.ts";
import { COMMANDS, type Flag } from "./commands.ts";
import { UsageError } from "./usage_error.ts";

/** One flag as the user typed it. */
interface GivenFlag {
  /** With its dashes. */
  readonly rawName: string;
  readonly value?: string;
  /** Whether it was typed as `--name=value`. */
  readonly inlineValue?: boolean;
}

/** Reads the words that follow a command's name, and checks them against its entry in `COMMANDS`. */
export function parseInvocation(name: string, args: readonly string[]): Invocation {
  const { flags, needsOutput } = COMMANDS[name];
  const { values, positionals, tokens } = parseArgs({
    args: [...args],
    options: parserOptions(flags),
    strict: false, // The checks are below, so that the messages are our own.
    allowPositionals: true,
    tokens: true,
  });

  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(flags, token.name)) throw new UsageError(`${name} has no flag ${quote(token.rawName)}`);
    const flag = flags[token.name];
    checkHasValue(token, flag);
    if (flag.choices) values[token.name] = matchChoice(token, flag.choices);
  }

  checkOperandCount(name, positionals.length);
  if (needsOutput && !values.output) throw new UsageError(`${name} needs -o OUT: ${flags.output.help}`);
  return new Invocation(positionals, values as FlagValues);
}

function parserOptions(flags: Readonly<Record<string, Flag>>): ParseArgsOptionsConfig {
  const options: ParseArgsOptionsConfig = {};
  for (const [name, { value, short, multiple = false }] of Object.entries(flags)) {
    options[name] = { type: value ? "string" : "boolean", multiple };
    if (short) options[name].short = short;
  }
  return options;
}

/** A switch must have no value, and any other flag must have one. */
function checkHasValue({ rawName, value, inlineValue }: GivenFlag, flag: Flag): void {
  if (!flag.value) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    return;
  }
  const isNextFlag = !inlineValue && value?.startsWith("--");
  if (value === undefined || isNextFlag) throw new UsageError(`${rawName} needs a value: ${flag.value}`);
}

/** The choice that was typed, in any letter case. */
function matchChoice({ rawName, value = "" }: GivenFlag, choices: readonly string[]): string {
  const match = choices.find((choice) => choice.toLowerCase() === value.toLowerCase());
  if (match) return match;
  throw new UsageError(`${rawName} must be one of ${choices.join(", ")}, but is ${quote(value)}`);
}

function checkOperandCount(name: string, count: number): void {
  const { operands } = COMMANDS[name];
  if (operands === "A B") {
    if (count !== 2) throw new UsageError(`${name} takes two files, but got ${count}`);
    return;
  }
  if (operands === "MASK FILE...") {
    if (count < 2) throw new UsageError(`${name} needs a MASK, and then a FILE`);
    return;
  }
  const isOptional = operands === "[FILE...]";
  const takesMany = isOptional || operands === "FILE...";
  const noun = operands === "NOTEBOOK" ? "NOTEBOOK" : "FILE";
  if (count === 0 && !isOptional) throw new UsageError(`${name} needs a ${noun}`);
  if (count > 1 && !takesMany) throw new UsageError(`${name} takes one ${noun}, but got ${count}`);
}
