// Keeps text as text in CSV. An apostrophe in front stops a spreadsheet from running a cell as a formula, and stops
// Polars from reading a port name such as 01 as a number.
import { type Frame, pl, type Series } from "./polars.ts";

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const NUMBER_OR_BOOLEAN = /^([\p{Nd}.]+(e[-+]?\p{Nd}+)?|inf|nan|true|false)$/iu;
/** A number that is spelt the same after Polars has read it. */
const PLAIN_INTEGER = /^(0|[1-9]\d{0,14})$/;

const NAME_COLUMNS = ["name_row", "name_col"];
const TEXT_TYPES = ["String", "Utf8", "Categorical"];

const guardFormula = (text: string): string => FORMULA.test(text) ? `'${text}` : text;

/** A name that looks guarded already is guarded again, so that the guard can always be undone. */
function needsGuard(name: string): boolean {
  const bare = name.replace(/^'+/, "");
  return FORMULA.test(bare) || NUMBER_OR_BOOLEAN.test(bare);
}

const guardName = (name: string): string => needsGuard(name) ? `'${name}` : name;

/** Gives a port name as it was before it was written to CSV. */
export const unguardName = (name: string): string => name.startsWith("'") && needsGuard(name) ? name.slice(1) : name;

/** We make `row` as Int32, and Parquet and Arrow keep that. A reader of text does not. */
export const mayBeFromCsv = (frame: Frame): boolean =>
  frame.columns.includes("row") && !frame.getColumn("row").dtype.equals(pl.Int32);

/** Gives the frame with an apostrophe before each heading and cell that needs one. */
export function guardCsvText(frame: Frame): Frame {
  const restoreName = mayBeFromCsv(frame) ? unguardName : (name: string) => name;
  const headings = new Set(frame.columns);

  function guardCells(column: Series): Series {
    if (!TEXT_TYPES.includes(column.dtype.variant)) return column;
    const texts = column.cast(pl.String);
    if (!NAME_COLUMNS.includes(column.name)) return mapTexts(texts, guardFormula);
    const names = mapTexts(texts, restoreName);
    return distinctTexts(names).every((name) => PLAIN_INTEGER.test(name)) ? names : mapTexts(names, guardName);
  }

  function guardHeading(heading: string): string {
    if (!FORMULA.test(heading)) return heading;
    let guarded = `'${heading}`;
    while (headings.has(guarded)) guarded = `'${guarded}`;
    return guarded;
  }

  return pl.DataFrame(frame.getColumns().map((column) => guardCells(column).alias(guardHeading(column.name))));
}

const distinctTexts = (column: Series): string[] => column.dropNulls().unique().toArray() as string[];

/** Calls `change` once for each distinct text, since it is slow to copy a column of strings out of Polars. */
function mapTexts(column: Series, change: (text: string) => string): Series {
  const before = distinctTexts(column).filter((text) => change(text) !== text);
  if (before.length === 0) return column;
  // The column's own name could be taken for a pattern, as * is.
  const cells = pl.DataFrame([column.alias("text")]);
  return cells.select(pl.col("text").replace(before, before.map(change))).getColumn("text");
}
