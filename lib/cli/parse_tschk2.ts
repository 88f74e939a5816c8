// The flags of tschk2 have one dash. `parseArgs` would take each for a run of one-letter flags, so they are read here.
import { quote } from "../messages/escape.ts";
import { MOST_DIGITS } from "../touchstone/vocabulary.ts";
import { UsageError } from "./usage_error.ts";

/** What to print after the check: the file in version 1 or 2, or its description. */
type Action = "v1" | "v2" | "describe";

/** Significant digits. Where one is absent, no digit is lost. */
interface Precision {
  readonly frequencyDigits?: number;
  readonly valueDigits?: number;
}

/** One call in the form of tschk2. With no action, the files are only checked. */
interface Tschk2Call {
  readonly action?: Action;
  readonly precision: Precision;
  readonly files: readonly string[];
}

const ACTIONS = new Map<string, Action>([
  ["-canonical", "v2"],
  ["-canonical-v2", "v2"],
  ["-canonical-v1", "v1"],
  ["-describe", "describe"],
]);

export function parseTschk2(args: readonly string[]): Tschk2Call {
  const words = [...args];
  const files: string[] = [];
  const actions = new Set<Action>();
  let precision: Precision = {};

  while (words.length > 0) {
    let word = words.shift()!;
    if (word === "-canonical") word += takeVersionFlag(words);
    const action = ACTIONS.get(word);
    if (action) actions.add(action);
    else if (word === "-precision") precision = parsePrecision(words.shift());
    else if (word === "-" || !word.startsWith("-")) files.push(word);
    else throw new UsageError(`There is no flag ${quote(word)} without a command`);
  }

  if (actions.size > 1) throw new UsageError("Give only one of -canonical-v1, -canonical-v2 and -describe");
  const [action] = actions;
  if (files.length === 0 || (action && files.length > 1)) throw new UsageError("Name one FILE");
  return { action, precision, files };
}

/** Removes the first `-v1` or `-v2` from `words`, and returns it. Returns "" if there is none. */
function takeVersionFlag(words: string[]): string {
  const index = words.findIndex((word) => word === "-v1" || word === "-v2");
  if (index < 0) return "";
  const [flag] = words.splice(index, 1);
  return flag;
}

function parsePrecision(text = ""): Precision {
  if (!/^\d+,\d+$/.test(text)) {
    throw new UsageError(`-precision takes two whole numbers, as in 12,6, but got ${quote(text)}`);
  }
  const [frequencyDigits, valueDigits] = text.split(",").map(parseDigits);
  return { frequencyDigits, valueDigits };
}

/** For tschk2, 0 means all digits. */
function parseDigits(text: string): number | undefined {
  const digits = Number(text);
  return digits === 0 ? undefined : Math.min(digits, MOST_DIGITS);
}
