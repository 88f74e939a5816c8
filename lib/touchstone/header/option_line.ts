import { rangeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { Format, FrequencyUnit, Parameter } from "../../network/types.ts";
import type { Code } from "../codes.ts";
import { valueOf } from "../numbers/number_line.ts";
import { type Cell, CellSplitter } from "../text/cells.ts";
import { FILE_PARAMETERS, FORMATS, FREQUENCY_UNITS } from "../vocabulary.ts";

/** What an option line says. */
export interface OptionFields {
  readonly frequencyUnit: FrequencyUnit;
  readonly parameter: Parameter;
  readonly format: Format;
  readonly resistances: readonly number[];
  /** Whether `resistances` were written, and are not the default. */
  readonly statesResistance?: boolean;
}

interface OptionFault {
  readonly code: Code;
  readonly column: number;
  readonly cause: string;
}

/** The reading of one `#` line, which may yet turn out to be prose. */
export interface OptionLine extends OptionFields {
  readonly faults: readonly OptionFault[];
  /** How many tokens there were. */
  readonly tokens: number;
  /** How many of them belong on an option line. */
  readonly recognized: number;
  /** Whether every token was understood. */
  readonly parses: boolean;
  /** The column of an R that ends the line with no number, if that is all that keeps the line from parsing. */
  readonly bareRColumn?: number;
}

export const DEFAULT_RESISTANCE = 50;

/** What each field is if the option line leaves it out. */
export const DEFAULT_OPTIONS: OptionFields = {
  frequencyUnit: "GHz",
  parameter: "S",
  format: "MA",
  resistances: [DEFAULT_RESISTANCE],
};

export const NO_RESISTANCE = "R must be followed by a positive number of ohms";

/** Past this many unknown words the line is prose, and more faults would say nothing new. */
const MOST_UNKNOWN_WORDS = 10;
const LONGEST_OPTION_COMMENT = 200;
/** Between these bounds, the product of two references is within the range of a double. */
const LEAST_OHMS = 1e-100;
const MOST_OHMS = 1e100;

/** `R`, also as in `R=`, `R=50` and `R50`. */
const R_LABEL = /^r(=|=?[\d.].*)?$/;
const EQUALS_SIGN_OR_UNIT = /^=|(ohms?|[\u03a9\u2126])$/gi;
/** A number such as `(50+0j)`. The groups are its real and imaginary parts. */
const COMPLEX_NUMBER = /^\(?([\d.]+(?:e[+-]?\d+)?)[+-][ij]?(-?[\d.]+(?:e[+-]?\d+)?)[ij]?\)?$/i;

type Field = "frequencyUnit" | "parameter" | "format" | "resistances";

/** The field that each word sets, by the word in lower case. */
const CHOICES = new Map<string, { field: Field; value: string }>([
  ...FREQUENCY_UNITS.map((value) => [value.toLowerCase(), { field: "frequencyUnit", value }] as const),
  ...FILE_PARAMETERS.map((value) => [value.toLowerCase(), { field: "parameter", value }] as const),
  ...FORMATS.map((value) => [value.toLowerCase(), { field: "format", value }] as const),
]);

/** Whether a number can be a reference. */
export function isResistance(value: number | undefined): value is number {
  return value !== undefined && value >= LEAST_OHMS && value <= MOST_OHMS;
}

export function badReference(text: string): string {
  return `A reference must be real and greater than zero, but is ${quote(text)}`;
}

/** Reads the tokens after `#`, which may come in any order. */
export function parseOptionLine(cells: readonly Cell[]): OptionLine {
  return new OptionLineReader(cells).read();
}

/** The option line that a comment would be with a # before it, if it names at least the unit and the format. */
export function optionLineIn(comment: string): string | undefined {
  if (comment.length > LONGEST_OPTION_COMMENT) return undefined;
  const { cells } = new CellSplitter(".").split(comment.replace(/^[\s!#]+/, ""));
  const words = cells.map(({ text }) => text);
  const fields = words.map((word) => CHOICES.get(word.toLowerCase())?.field);
  if (!fields.includes("frequencyUnit") || !fields.includes("format")) return undefined;
  return parseOptionLine(cells).parses ? `# ${words.join(" ")}` : undefined;
}

/** The fields of the option `optionLine`. A fault in it is the caller's, and not the file's. */
export function suppliedOptions(optionLine: string | undefined): OptionFields | undefined {
  if (optionLine === undefined) return undefined;
  const { cells } = new CellSplitter(".").split(optionLine.replace("#", " "));
  const reading = parseOptionLine(cells);
  const fault = reading.faults.find(({ code }) => code === "bad-option" || code === "bad-reference");
  if (!fault) return reading;
  throw rangeError(
    "invalid-argument",
    phrase`Cannot use ${option("optionLine")} ${quote(optionLine)}: ${fault.cause}`,
  );
}

/** Goes through the cells of one line, from left to right. */
class OptionLineReader {
  readonly #fields: Partial<Record<Field, unknown>> = {};
  readonly #faults: OptionFault[] = [];
  /** The index of the next cell. */
  #next = 0;
  #unknownWords = 0;
  /** The column of the latest R that had no number. */
  #bareRColumn?: number;

  constructor(readonly cells: readonly Cell[]) {}

  read(): OptionLine {
    while (!this.#isAtEnd) this.#readField(this.cells[this.#next++]);

    const fatalFaults = this.#faults.filter(({ code }) => code === "bad-option");
    const endsInBareR = fatalFaults.length === 1 && this.#bareRColumn === this.cells.at(-1)?.column;
    const fields = this.#fields as Partial<OptionFields>;
    return {
      frequencyUnit: fields.frequencyUnit ?? DEFAULT_OPTIONS.frequencyUnit,
      parameter: fields.parameter ?? DEFAULT_OPTIONS.parameter,
      format: fields.format ?? DEFAULT_OPTIONS.format,
      resistances: fields.resistances ?? DEFAULT_OPTIONS.resistances,
      statesResistance: fields.resistances !== undefined && this.#bareRColumn === undefined,
      faults: this.#faults,
      tokens: this.cells.length,
      recognized: this.cells.length - this.#unknownWords,
      parses: fatalFaults.length === 0,
      bareRColumn: endsInBareR ? this.#bareRColumn : undefined,
    };
  }

  get #isAtEnd(): boolean {
    return this.#next >= this.cells.length;
  }

  #readField(cell: Cell): void {
    const word = cell.text.toLowerCase();
    const choice = CHOICES.get(word);
    if (choice) return this.#set(choice.field, choice.value, cell);
    if (R_LABEL.test(word)) return this.#readResistances(cell);
    if (this.#isResistanceWithoutR(word)) {
      this.#fields.resistances = [valueOf(word)];
      return this.#addFault("option-spelling", cell, `${quote(word)} was read as R ${word}`);
    }
    this.#unknownWords++;
    if (this.#unknownWords > MOST_UNKNOWN_WORDS) return;
    this.#addFault("bad-option", cell, `${quote(cell.text)} has no meaning on the option line`);
  }

  /** As in `# GHz MA 50`: a number that ends a sound line of at least two other words. */
  #isResistanceWithoutR(word: string): boolean {
    const endsSoundLine = this.#isAtEnd && this.cells.length > 2 && this.#unknownWords === 0;
    return endsSoundLine && !this.#fields.resistances && isResistance(valueOf(word));
  }

  #set(field: Field, value: unknown, cell: Cell): void {
    const earlier = this.#fields[field];
    if (earlier === undefined) {
      this.#fields[field] = value;
    } else if (String(earlier) === String(value)) {
      this.#addFault("option-spelling", cell, `${quote(cell.text)} is given twice`);
    } else {
      this.#addFault("bad-option", cell, `${quote(cell.text)} contradicts ${quote(String(earlier))}`);
    }
  }

  #readResistances(label: Cell): void {
    const resistances = this.#readListAfter(label);
    if (resistances.length === 0) {
      this.#addFault("bad-option", label, NO_RESISTANCE);
      this.#bareRColumn = label.column;
      resistances.push(DEFAULT_RESISTANCE);
    }
    this.#set("resistances", resistances, label);
    if (resistances.length > 1 && !this.#isAtEnd) {
      this.#addFault("reference-list-position", label, "A list of resistances must end the line");
    }
  }

  #readListAfter(label: Cell): number[] {
    const resistances: number[] = [];
    if (label.text.length > 1) {
      this.#addFault("option-spelling", label, "A blank must follow R");
      const attached = { text: label.text.slice(1), column: label.column + 1 };
      if (!this.#takeResistance(attached, resistances)) return resistances;
    }
    while (!this.#isAtEnd && this.#takeResistance(this.cells[this.#next], resistances)) this.#next++;
    return resistances;
  }

  /** Returns whether a cell belongs to the list. A number is added to it; a lone `=` or `ohms` is passed over. */
  #takeResistance(cell: Cell, resistances: number[]): boolean {
    const number = cell.text.replace(EQUALS_SIGN_OR_UNIT, "");
    const realPart = realPartOf(number);
    const ohms = realPart ?? valueOf(number);
    if (number !== "" && ohms === undefined) return false;

    const hasFortranExponent = /\dd/i.test(number);
    if (number !== cell.text || isResistance(realPart) || hasFortranExponent) {
      this.#addFault("option-spelling", cell, `${quote(cell.text)} is not a plain number of ohms`);
    }
    if (isResistance(ohms)) {
      resistances.push(ohms);
    } else if (number !== "") {
      this.#addFault("bad-reference", cell, badReference(cell.text));
      resistances.push(DEFAULT_RESISTANCE);
    }
    return true;
  }

  #addFault(code: Code, { column }: Cell, cause: string): void {
    this.#faults.push({ code, column, cause });
  }
}

/** The value of a text that is written as a complex number: NaN unless its imaginary part is zero. */
function realPartOf(text: string): number | undefined {
  const match = COMPLEX_NUMBER.exec(text);
  if (!match) return undefined;
  const [, real, imaginary] = match;
  return Number(imaginary) === 0 ? Number(real) : NaN;
}
