import { quote } from "../../messages/escape.ts";
import { parseShifted } from "../../touchstone/numbers/scan_numbers.ts";
import { type Cell, maskError, type MaskTable } from "./cells.ts";
import { parseHeading } from "./headings.ts";

/** The units that a number may have. */
interface Units {
  /** The power of ten of each, by its name in lower case. */
  readonly exponents: Readonly<Record<string, number>>;
  readonly example: string;
}

export const HERTZ: Units = {
  exponents: { hz: 0, khz: 3, mhz: 6, ghz: 9, thz: 12, k: 3, m: 6, g: 9 },
  example: "2.4GHz or 2.4e9",
};
const DEGREES: Units = { exponents: { "°": 0, deg: 0 }, example: "45 or 45 deg" };
const PLAIN: Units = { exponents: { "ω": 0, ohm: 0, ohms: 0 }, example: "0.5" };

/** The units of a limit's value, by its quantity. */
export const UNITS_OF_QUANTITY: Readonly<Record<string, Units>> = {
  db: { exponents: { db: 0 }, example: "-3 or -3 dB" },
  mag: PLAIN,
  deg: DEGREES,
  unwrapped: DEGREES,
  re: PLAIN,
  im: PLAIN,
  vswr: { exponents: { ":1": 0 }, example: "1.5" },
  delay: { exponents: { s: 0, ms: -3, us: -6, "μs": -6, ns: -9, ps: -12 }, example: "2.5ns or 2.5e-9" },
};

const NUMBER_AND_UNIT = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)\s*(.*)$/i;
/** The minus sign and the dashes that a word processor puts in place of a hyphen. */
const DASHES = /[−‐‑‒–]/g;
/** Such as 2,400, whose mark may separate thousands. */
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}([.,])\d{3}$/;

/** The number in a cell, in SI units. Its own unit counts before that of its heading. */
export function parseNumber(cell: Cell, units: Units, decimalMark: MaskTable["decimalMark"]): number {
  const { heading, text, line } = cell;
  const remedy = `write it as ${units.example}`;
  const match = NUMBER_AND_UNIT.exec(text.replace(DASHES, "-"));
  if (!match) throw maskError(line, `${quote(text)} under ${quote(heading)} is not a number; ${remedy}`);
  const [, digits, ownUnit] = match;

  const mark = MAYBE_THOUSANDS.exec(digits)?.[1];
  if (mark && mark !== decimalMark) {
    const readings = `${digits.replace(mark, "")} or as ${digits.replace(mark, decimalMark)}`;
    throw maskError(line, `The mark in ${quote(text)} may separate thousands or decimals; write it as ${readings}`);
  }

  const unit = ownUnit || parseHeading(heading, line).unit;
  const name = unit?.normalize("NFKC").toLowerCase();
  if (name !== undefined && !Object.hasOwn(units.exponents, name)) {
    const cause = `${quote(text)} under ${quote(heading)} cannot have the unit ${quote(unit!)}`;
    throw maskError(line, `${cause}; ${remedy}${units === HERTZ ? "" : ", or change the limit's quantity"}`);
  }
  const value = parseShifted(digits.replace(",", "."), name === undefined ? 0 : units.exponents[name]);
  if (!Number.isFinite(value)) throw maskError(line, `${quote(text)} is too large; ${remedy}`);
  return value;
}
