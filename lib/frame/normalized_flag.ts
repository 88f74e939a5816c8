import { showValue } from "../display/arguments.ts";

/** What a cell of the column `normalized` says, also after a cast to numbers or text. Undefined if that is unclear. */
export function parseNormalized(cell: unknown): boolean | undefined {
  const text = String(cell).trim();
  if (/^(true|1|1\.0+)$/i.test(text)) return true;
  if (/^(false|0|0\.0+)$/i.test(text)) return false;
  return undefined;
}

export function unclearNormalized(cell: unknown): RangeError {
  return new RangeError(
    `The column normalized holds ${showValue(cell)}, so the values may be in either form; ` +
      "make it true or false, or 1 or 0",
  );
}
