import { rangeError } from "../../messages/errors.ts";

/** One field of a mask, as the user wrote it. */
export interface Cell {
  /** The heading of its column, or its key in JSON. */
  readonly heading: string;
  readonly text: string;
  /** In the file, from 1. */
  readonly line: number;
}

/** The fields of each limit, whatever the format of the file. */
export interface MaskTable {
  readonly rows: readonly (readonly Cell[])[];
  /** The mark that such a file usually has. The other one may separate thousands. */
  readonly decimalMark: "." | ",";
}

/** The error for a fault in a mask. `words` give the cause, and then the remedy. */
export function maskError(line: number, words: string): RangeError {
  return rangeError("invalid-mask", `line ${line}: ${words}`);
}
