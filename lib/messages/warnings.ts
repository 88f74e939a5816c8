import { printable } from "./escape.ts";
import { inProgram, type Phrase, phraseOf, withPhrase } from "./phrase.ts";

/** Something that did not stop the work, but that may change what its result means. */
export interface TouchstoneWarning {
  /** A stable name for the kind of warning. */
  readonly code: string;
  /** The cause, and then the remedy. */
  readonly message: string;
  /** The file that it concerns, where that is known. */
  readonly file?: string;
  /** The line of that file, from 1, for a warning of the reader. */
  readonly line?: number;
  /** The column of that line, from 1. */
  readonly column?: number;
}

/** Where warnings go. */
export interface WarningOptions {
  /** Receives each warning. By default it is printed, so that it shows in the cell or the terminal. */
  readonly onWarning?: (warning: TouchstoneWarning) => void;
}

/** `file:line:column: `, with as much of it as is known. */
export function formatPlace({ file, line, column }: Partial<TouchstoneWarning>): string {
  if (file === undefined) return line === undefined ? "" : `line ${line}: `;
  const parts = [printable(file), line, column].filter((part) => part !== undefined);
  return `${parts.join(":")}: `;
}

let printLine = (line: string): void => console.warn("%s", line);

/** Sets how a warning is printed when the caller gave no `onWarning`. */
export function printWarningsWith(print: (line: string) => void): void {
  printLine = print;
}

export function emitWarning({ onWarning }: WarningOptions, warning: TouchstoneWarning): void {
  if (onWarning) onWarning(warning);
  else printLine(`Warning: ${formatPlace(warning)}${printable(warning.message)}`);
}

export function warn(options: WarningOptions, code: string, words: Phrase): void {
  emitWarning(options, withPhrase({ code, message: inProgram(words) }, words));
}

/** The same options, with each warning marked as being about `file`. */
export function aboutFile<T extends WarningOptions>(options: T, file: string | undefined): T {
  if (file === undefined) return options;
  const onWarning = (warning: TouchstoneWarning) =>
    emitWarning(options, withPhrase({ file, ...warning }, phraseOf(warning)));
  return { ...options, onWarning };
}
