// Columns that are taken from the paths of a batch, such as a temperature or a bias.
import { showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { printable, quote } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { OWN_COLUMNS } from "./column_names.ts";
import { pl, type Series, textSeries } from "./polars.ts";

const EXAMPLE = String.raw`/_(?<temperature>-?\d+)C/`;
const ABOUT_FIELDS = { option: "fields" };
const DECIMAL_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const WHOLE_NUMBER = /^[+-]?\d+$/;
/** Some vendors spell the sign, as in `Minus55degC`. */
const SPELT_SIGN = /^(?:(minus|neg)|plus|pos)[_ ]?(?=\.?\d)/i;
/** Text that ends with a negative sign. A hyphen after a letter or a digit only joins two words. */
const ENDS_WITH_MINUS = /(minus|neg)[_ ]?$|(^|[_\s/\\=(])-$/i;

/** The user's pattern, checked, and without the flags that make a match depend on the one before. */
export function checkedFields(fields: unknown): RegExp {
  if (!(fields instanceof RegExp)) {
    const message = `fields must be a RegExp such as ${EXAMPLE}, but is ${showValue(fields)}`;
    throw typeError("invalid-argument", message, ABOUT_FIELDS);
  }
  const pattern = new RegExp(fields.source, fields.flags.replace(/[gy]/g, ""));
  const names = groupNames(pattern);
  if (names.length === 0) {
    const message = `fields has no named group; name one for each column, as in ${EXAMPLE}`;
    throw rangeError("invalid-argument", message, ABOUT_FIELDS);
  }
  const taken = names.find((name) => OWN_COLUMNS.includes(name));
  if (taken === undefined) return pattern;
  const message = `fields has a group named ${taken}, which is a column of the frame; rename it, as to my_${taken}`;
  throw rangeError("invalid-argument", message, ABOUT_FIELDS);
}

function groupNames({ source, flags }: RegExp): string[] {
  // With an empty alternative any pattern matches, and a match lists every group.
  const match = new RegExp(`${source}|`, flags).exec("")!;
  return Object.keys(match.groups ?? {});
}

/** Refuses a pattern that matches no path, and warns if it misses some. */
export function checkMatches(pattern: RegExp, paths: readonly string[], options: WarningOptions): void {
  const missed = paths.filter((path) => !pattern.test(path));
  if (missed.length === 0) return;
  const list = formatList(missed, (path) => printable(path), 3);
  if (missed.length === paths.length) {
    const message = `fields matches none of the paths (${list}); change it to fit them`;
    throw rangeError("invalid-argument", message, ABOUT_FIELDS);
  }
  const names = formatList(groupNames(pattern), (name) => quote(name));
  warn(options, "fields-unmatched", `fields does not match ${list}, whose rows have null in ${names}.`);
}

/** Warns if a group takes a number without the negative sign before it. */
export function checkSigns(pattern: RegExp, paths: readonly string[], options: WarningOptions): void {
  const withPlaces = new RegExp(pattern, pattern.hasIndices ? pattern.flags : `${pattern.flags}d`);
  for (const name of groupNames(pattern)) {
    const unsigned = paths.filter((path) => {
      const place = withPlaces.exec(path)?.indices?.groups?.[name];
      return place && isNumber(path.slice(...place)) && ENDS_WITH_MINUS.test(path.slice(0, place[0]));
    });
    if (unsigned.length === 0) continue;
    const message = `The field ${name} is positive for ${formatList(unsigned, (path) => printable(path), 3)}, ` +
      `though a minus sign stands before it. Put the sign into the group, as in (?<${name}>(-|Minus|Plus)?\\d+).`;
    warn(options, "fields-sign", message);
  }
}

/** A column for each named group, with a cell for each path. A group that matched no text gives null. */
export function fieldColumns(pattern: RegExp, paths: readonly string[]): Series[] {
  const matches = paths.map((path) => pattern.exec(path)?.groups);
  return groupNames(pattern).map((name) => columnOf(name, matches.map((groups) => groups?.[name] || null)));
}

/** A column of numbers if every text is one, and of text otherwise. */
function columnOf(name: string, texts: readonly (string | null)[]): Series {
  const signed = texts.map((text) => text && text.replace(SPELT_SIGN, (_word, minus) => minus ? "-" : "+"));
  if (!signed.every((text) => text === null || isNumber(text))) {
    return textSeries(name, texts.map((text) => text && printable(text)));
  }
  const numbers = signed.map((text) => text === null ? null : Number(text));
  return pl.Series(name, numbers, pl.Float64) as Series;
}

/** A serial number that is too long for a double is not a number, since it would lose digits. */
function isNumber(text: string): boolean {
  if (WHOLE_NUMBER.test(text)) return Number.isSafeInteger(Number(text));
  return DECIMAL_NUMBER.test(text) && Number.isFinite(Number(text));
}
