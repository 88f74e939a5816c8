import { quote } from "../messages/escape.ts";
import { type FlagValues, Invocation } from "./arguments.ts";
import { COMMANDS, type Flag } from "./commands.ts";
import { type GivenFlag, splitWords } from "./split_words.ts";
import { UsageError } from "./usage_error.ts";

/** Reads the words that follow a command's name, and checks them against its entry in `COMMANDS`. */
export function parseInvocation(name: string, args: readonly string[]): Invocation {
  const { flags, needsOutput } = COMMANDS[name];
  const { given, files } = splitWords(args, flags);

  const values: FlagValues = {};
  for (const typed of given) {
    if (!Object.hasOwn(flags, typed.name)) throw new UsageError(`${name} has no flag ${quote(typed.rawName)}`);
    const flag = flags[typed.name];
    checkHasValue(typed, flag);
    const value = flag.choices ? matchChoice(typed, flag.choices) : typed.value;
    if (flag.multiple) {
      const earlier = values[typed.name] as string[] | undefined;
      values[typed.name] = [...earlier ?? [], value!];
    } else {
      values[typed.name] = value ?? true;
    }
  }

  checkOperandCount(name, files.length);
  if (needsOutput && !values.output) throw new UsageError(`${name} needs -o OUT: ${flags.output.help}`);
  return new Invocation(files, values);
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
