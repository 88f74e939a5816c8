// What a caller is told of a fault in a file: a diagnostic, and the error that carries a list of them.
import { withErrorData } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { inProgram, type Phrase, phrase, phraseOf, withPhrase, withRemedy } from "../messages/phrase.ts";
import { formatPlace, type TouchstoneWarning } from "../messages/warnings.ts";
import { type Code, CODES } from "./codes.ts";
import type { Limits } from "./limits.ts";

/** One departure from the format, and where it is. */
export interface Diagnostic extends TouchstoneWarning {
  /** For the checker, an error is a broken rule. For the reader, it is what made it refuse the file. */
  readonly severity: "error" | "warning";
  /** From 1. */
  readonly line: number;
  /** From 1, in characters. */
  readonly column: number;
  /** What to do about it. `message` ends with this. */
  readonly remedy: string;
  /** How many faults of this code it stands for: itself, and any later ones that are not listed. */
  readonly count: number;
  /** The limit that the file went over, if the code is `limit-exceeded`. */
  readonly limit?: keyof Limits;
}

/** Thrown by the reader for a file that has no one sensible meaning. */
export class TouchstoneSyntaxError extends Error {
  /** The class's name. */
  override readonly name = "TouchstoneSyntaxError";
  /** What was found, in the order of the file. At least one is an error. */
  declare readonly diagnostics: readonly Diagnostic[];
  /** The code of the first diagnostic that is an error. */
  declare readonly code: string;
  /** The name of the file, where that is known. */
  declare readonly file?: string;
  /** The option that settles the matter, if the message names one. */
  declare readonly option?: string;

  /** The message gives the file, the place and the cause of the first error. */
  constructor(diagnostics: readonly Diagnostic[]) {
    const [first, ...others] = diagnostics.filter(({ severity }) => severity === "error");
    const more = others.length > 0 ? ` (${plural(others.length, "other kind")} of error too.)` : "";
    const words = phrase`${formatPlace(first)}${phraseOf(first)}${more}`;
    super(inProgram(words));
    // Not enumerable, so that an uncaught error does not print the whole list.
    Object.defineProperty(this, "diagnostics", { value: diagnostics });
    withErrorData(this, first.code, words, { file: first.file });
  }
}

const CAUSES = new WeakMap<Diagnostic, Phrase>();

/** The message of a diagnostic without its remedy or its full stop. */
export function causeOf(diagnostic: Diagnostic): Phrase {
  return CAUSES.get(diagnostic) ?? diagnostic.message;
}

/** The remedy of a diagnostic, in both wordings. */
export function remedyOf(diagnostic: Diagnostic): Phrase {
  return CODES[diagnostic.code as Code].remedy;
}

/** A copy of a diagnostic, whose message gives this cause and then the remedy. */
export function withCause(diagnostic: Diagnostic, cause: Phrase): Diagnostic {
  const words = withRemedy(phrase`${cause}.`, remedyOf(diagnostic));
  const copy = withPhrase({ ...diagnostic, message: inProgram(words) }, words);
  CAUSES.set(copy, cause);
  return copy;
}
