import { rangeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import { option, phrase } from "../../messages/phrase.ts";
import type { Format, FrequencyUnit, Parameter } from "../../network/types.ts";
import type { Code } from "../codes.ts";
import { valueOf } from "../numbers/number_line.ts";
import { type Cell, CellSplitter } from "../text/cells.ts";
import { FILE_PARAMETERS, FORMATS, FREQUENCY_UNITS } from "../vocabulary.ts";

export interface OptionFields {
  readonly frequencyUnit: FrequencyUnit;
  readonly parameter: Parameter;
  readonly format: Format;
  readonly resistances: readonly number[];
  /** Whether `resistances` were written, and are not the default. */
  readonly statesResistance?: boolean;
}

export interface OptionFault {
  readonly code: Code;
  readonly column: number;
  readonly cause: string;
}

/** The reading of one `#` line, which may yet turn out to be prose. */
export interface OptionLine extends OptionFields {
  readonly faults: readonly OptionFault[];
  /** How many tokens there were, and how many of them belong on an option line. */
  readonly tokens: number;
  readonly recognized: number;
  /** Whether every token was understood. */
  readonly parses: boolean;
  /** The column of an R that ends the line with no number, if that is all that keeps the line from parsing. */
  readonly bareRColumn?: number;
}

/** Rule O7. */
export const DEFAULT_OPTIONS: OptionFields = { frequencyUnit: "GHz", parameter: "S", format: "MA", resistances: [50] };

/** Past this many unknown words the line is prose, and more faults would say nothing new. */
const MOST_UNKNOWN = 10;
const LONGEST_OPTION_COMMENT = 200;
const CHOICES = { frequencyUnit: FREQUENCY_UNITS, parameter: FILE_PARAMETERS, format: FORMATS };
const COMPLEX = /^\(?([\d.]+(?:e[+-]?\d+)?)[+-][ij]?(-?[\d.]+(?:e[+-]?\d+)?)[ij]?\)?$/i;

/** Whether a number can be a reference. The bounds keep the product of two within the range of a double. */
export const isResistance = (value: number | undefined): value is number => value! >= 1e-100 && value! <= 1e100;

export const NO_RESISTANCE = "R must be followed by a positive number of ohms";

export const badReference = (text: string): string =>
  `A reference must be real and greater than zero, but is ${quote(text)}`;

/** Reads the tokens after `#`, which may come in any order (rule O8). */
export function parseOptionLine(cells: readonly Cell[]): OptionLine {
  const fields: Record<string, unknown> = {}, faults: OptionFault[] = [];
  let unknown = 0;
  const set = (field: string, value: unknown, { text, column }: Cell) => {
    if (!(field in fields)) fields[field] = value;
    else if (String(fields[field]) === String(value)) {
      faults.push({ code: "option-spelling", column, cause: `${quote(text)} is given twice` });
    } else {faults.push({
        code: "bad-option",
        column,
        cause: `${quote(text)} contradicts ${quote(String(fields[field]))}`,
      });}
  };
  for (let k = 0; k < cells.length; k++) {
    const cell = cells[k], word = cell.text.toLowerCase();
    const [field, choice] = Object.entries(CHOICES)
      .map(([field, choices]) => [field, choices.find((choice) => choice.toLowerCase() === word)])
      .find(([, choice]) => choice) ?? [];
    if (field) set(field, choice, cell);
    else if (/^r(=|=?[\d.].*)?$/.test(word)) {
      const { resistances, used } = readResistances(cells, k, faults);
      set("resistances", resistances, cell);
      k += used;
      if (resistances.length > 1 && k + 1 < cells.length) {
        faults.push({
          code: "reference-list-position",
          column: cell.column,
          cause: "A list of resistances must end the line",
        });
      }
    } else if (
      k === cells.length - 1 && k >= 2 && unknown === 0 && !fields.resistances && isResistance(valueOf(word))
    ) {
      fields.resistances = [valueOf(word)];
      faults.push({ code: "option-spelling", column: cell.column, cause: `${quote(word)} was read as R ${word}` });
    } else if (++unknown <= MOST_UNKNOWN) {
      faults.push({
        code: "bad-option",
        column: cell.column,
        cause: `${quote(cell.text)} has no meaning on the option line`,
      });
    }
  }
  const fatal = faults.filter(({ code }) => code === "bad-option");
  const lacksResistance = fatal.some(({ cause }) => cause === NO_RESISTANCE);
  const endsInBareR = lacksResistance && fatal.length === 1 && fatal[0].column === cells.at(-1)?.column;
  return {
    ...DEFAULT_OPTIONS,
    ...fields,
    statesResistance: "resistances" in fields && !lacksResistance,
    faults,
    tokens: cells.length,
    recognized: cells.length - unknown,
    parses: fatal.length === 0,
    bareRColumn: endsInBareR ? fatal[0].column : undefined,
  };
}

/** The option line that a comment would be with a # before it, if it names at least the unit and the format. */
export function optionLineIn(comment: string): string | undefined {
  if (comment.length > LONGEST_OPTION_COMMENT) return undefined;
  const { cells } = new CellSplitter(".").split(comment.replace(/^[\s!#]+/, ""));
  const words = cells.map(({ text }) => text);
  const names = (choices: readonly string[]) =>
    choices.some((choice) => words.some((word) => word.toLowerCase() === choice.toLowerCase()));
  if (!names(FREQUENCY_UNITS) || !names(FORMATS) || !parseOptionLine(cells).parses) return undefined;
  return `# ${words.join(" ")}`;
}

/** The fields of the option `optionLine`. A fault in it is the caller's, and not the file's. */
export function suppliedOptions(optionLine: string | undefined): OptionFields | undefined {
  if (optionLine === undefined) return undefined;
  const reading = parseOptionLine(new CellSplitter(".").split(optionLine.replace("#", " ")).cells);
  const fault = reading.faults.find(({ code }) => code.startsWith("bad-"));
  if (fault) {
    throw rangeError(
      "invalid-argument",
      phrase`Cannot use ${option("optionLine")} ${quote(optionLine)}: ${fault.cause}`,
    );
  }
  return reading;
}

/** Reads what follows the `R` in `cells[at]`, and says how many more cells that took. */
function readResistances(cells: readonly Cell[], at: number, faults: OptionFault[]) {
  const resistances: number[] = [], { text: label, column: labelColumn } = cells[at];
  const take = ({ text, column }: Cell): boolean => {
    const bare = text.replace(/^=|(ohms?|[\u03a9\u2126])$/gi, ""), complex = COMPLEX.exec(bare);
    const value = complex ? (Number(complex[2]) === 0 ? Number(complex[1]) : NaN) : valueOf(bare);
    if (bare !== "" && value === undefined) return false;
    if (bare !== text || (complex && isResistance(value)) || /\dd/i.test(bare)) {
      faults.push({ code: "option-spelling", column, cause: `${quote(text)} is not a plain number of ohms` });
    }
    if (bare === "") return true;
    if (!isResistance(value)) faults.push({ code: "bad-reference", column, cause: badReference(text) });
    resistances.push(isResistance(value) ? value : 50);
    return true;
  };
  let used = 0;
  if (label.length > 1) faults.push({ code: "option-spelling", column: labelColumn, cause: "A blank must follow R" });
  if (label.length === 1 || take({ text: label.slice(1), column: labelColumn + 1 })) {
    while (at + used + 1 < cells.length && take(cells[at + used + 1])) used++;
  }
  if (resistances.length > 0) return { resistances, used };
  faults.push({ code: "bad-option", column: labelColumn, cause: NO_RESISTANCE });
  return { resistances: [50], used };
}
