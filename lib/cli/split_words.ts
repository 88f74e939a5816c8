// Tells the flags of a command line from its files, by the rules of `parseArgs` in node:util. That module is not used,
// since loading it would add a tenth to the time of `touchstone check`.
import type { Flag } from "./commands.ts";

/** One flag as the user typed it. The command may have no such flag. */
export interface GivenFlag {
  /** Its long name, with no dashes. */
  readonly name: string;
  /** As it was typed, with its dashes. */
  readonly rawName: string;
  readonly value?: string;
  /** Whether the value was in the same word, as in `--name=value` or `-ofile`. */
  readonly inlineValue?: boolean;
}

type Flags = Readonly<Record<string, Flag>>;

/** A word such as `--name` or `--name=value`. */
const LONG_FLAG = /^--(.[^=]*)(?:=(.*))?$/s;

/** Splits the words that follow a command's name. All after `--` are files, and so is `-`. */
export function splitWords(words: readonly string[], flags: Flags): { given: GivenFlag[]; files: string[] } {
  const given: GivenFlag[] = [];
  const files: string[] = [];
  for (let position = 0; position < words.length; position++) {
    const word = words[position];
    if (word === "--") return { given, files: files.concat(words.slice(position + 1)) };
    if (word === "-" || !word.startsWith("-")) {
      files.push(word);
      continue;
    }

    const flag = word.startsWith("--") ? longFlag(word) : shortFlag(word, flags);
    const takesNextWord = !flag.inlineValue && flags[flag.name]?.value !== undefined;
    if (takesNextWord) position++;
    given.push(takesNextWord ? { ...flag, value: words[position] } : flag);
  }
  return { given, files };
}

function longFlag(word: string): GivenFlag {
  const [, name, value] = LONG_FLAG.exec(word)!;
  return { name, rawName: `--${name}`, value, inlineValue: value !== undefined };
}

/** Every one-letter flag takes a value, so the rest of the word is that value. */
function shortFlag(word: string, flags: Flags): GivenFlag {
  const letter = word[1];
  const name = Object.keys(flags).find((name) => flags[name].short === letter) ?? letter;
  const value = word.slice(2) || undefined;
  return { name, rawName: `-${letter}`, value, inlineValue: value !== undefined };
}
