import { withErrorData } from "../messages/errors.ts";
import { inProgram, type Phrase, phraseOf } from "../messages/phrase.ts";

/** The command line is wrong, whatever the files hold. It ends the command with status 2. */
export class UsageError extends Error {
  constructor(words: Phrase) {
    super(inProgram(words));
    withErrorData(this, "usage", words);
  }
}

/** Runs one of the library's own checks on a flag's value. If it fails, that is wrong usage. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new UsageError(phraseOf(error as Error));
  }
}
