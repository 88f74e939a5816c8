// Every error of this library is made here. It is one of JavaScript's own classes, with data added.
import type { ErrorCode } from "./error_codes.ts";
import { printable } from "./escape.ts";
import { inProgram, optionIn, type Phrase, phrase, phraseOf, withPhrase } from "./phrase.ts";

/** What each error of this library has besides its class and its message. */
export interface ErrorData {
  /** A stable name for the kind of error. */
  readonly code: string;
  /** The file that it concerns, where that is known. */
  readonly file?: string;
  /** The option that is wrong, or that settles the matter. */
  readonly option?: string;
}

/** What a new error may be given. */
interface ErrorDetails extends Omit<ErrorData, "code"> {
  readonly cause?: unknown;
}

type ErrorClass<T extends Error> = new (message: string, options?: ErrorOptions) => T;

let finishError: (error: Error) => void = () => {};

/** Sets what is done to each new error. In a notebook, its stack is cut down to the user's own lines. */
export function onEachError(finish: (error: Error) => void): void {
  finishError = finish;
}

/** Adds the code and the details to an error whose message is `words`. */
export function withErrorData<T extends Error>(
  error: T,
  code: string,
  words: Phrase,
  details: Omit<ErrorDetails, "cause"> = {},
): T & ErrorData {
  const { file, option = optionIn(words) } = details;
  const result = Object.assign(withPhrase(error, words), { code });
  if (file !== undefined) Object.assign(result, { file });
  if (option !== undefined) Object.assign(result, { option });
  finishError(result);
  return result;
}

function create<T extends Error>(Class: ErrorClass<T>, code: string, words: Phrase, details: ErrorDetails) {
  const error = new Class(inProgram(words), details.cause === undefined ? undefined : { cause: details.cause });
  return withErrorData(error, code, words, details);
}

/** An error for a value of the right type that cannot be used. */
export function rangeError(code: ErrorCode, words: Phrase, details: ErrorDetails = {}): RangeError & ErrorData {
  return create(RangeError, code, words, details);
}

/** An error for a value of the wrong type or shape. */
export function typeError(code: ErrorCode, words: Phrase, details: ErrorDetails = {}): TypeError & ErrorData {
  return create(TypeError, code, words, details);
}

/** An error for a failure outside the program, such as a missing file. */
export function plainError(code: ErrorCode, words: Phrase, details: ErrorDetails = {}): Error & ErrorData {
  return create(Error, code, words, details);
}

/** The same error, said of one file among several. Only a RangeError can depend on the data; others pass as they are. */
export function inFileError(file: string | undefined, error: unknown): unknown {
  if (file === undefined || !(error instanceof RangeError)) return error;
  const data = error as RangeError & Partial<ErrorData>;
  if (data.code === undefined || data.file !== undefined) return error;
  return create(RangeError, data.code, phrase`${printable(file)}: ${phraseOf(error)}`, { file, option: data.option });
}
