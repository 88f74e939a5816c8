// Refuses coefficients that no real standard has. Nearly always they were copied from a sheet without its units.
import { showValue } from "../../messages/arguments.ts";
import { rangeError, typeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import { formatNumber } from "../../messages/format.ts";
import { isPlainObject } from "../../network/checks.ts";
import { polynomialAt, type StandardCoefficients, type TerminationKind } from "./kit_model.ts";

type Kind = TerminationKind | "thru";

/** The polynomial of an open or a short. */
interface Polynomial {
  readonly field: "capacitance" | "inductance";
  readonly symbol: string;
  readonly siUnit: string;
  readonly sheetUnit: string;
  /** The power of ten of `sheetUnit`. */
  readonly exponent: number;
  /** No real standard has a coefficient above these, in sheet units per GHz to the power of its position. */
  readonly largest: readonly number[];
  /** Makes ωC or ωL relative to a line of 50 Ω. */
  readonly normalization: number;
}

const POLYNOMIALS: Partial<Record<Kind, Polynomial>> = {
  open: {
    field: "capacitance",
    symbol: "C",
    siUnit: "F",
    sheetUnit: "fF",
    exponent: -15,
    largest: [5000, 100, 15, 2],
    normalization: 50,
  },
  short: {
    field: "inductance",
    symbol: "L",
    siUnit: "H",
    sheetUnit: "pH",
    exponent: -12,
    largest: [10_000, 100, 30, 5],
    normalization: 1 / 50,
  },
};

const OFFSET_FIELDS = ["delay", "offsetLoss", "impedance"] as const;
const MOST_COEFFICIENTS = 4;
const GIGAHERTZ = 1e9;

/** In seconds: 200 m of cable. */
const LONGEST_DELAY = 1e-6;
/** In Ω/s. Real offsets have about 1e9 to 2e10. */
const LEAST_LOSS = 1e6;
const MOST_LOSS = 1e12;

/** Real sheets have one of the higher coefficients above these, in sheet units per GHz, GHz² and GHz³. */
const SMALLEST_HIGHER_TERMS = [3e-3, 3e-4, 2e-5];
/** The normalized reactance or susceptance that turns a reflection by 0.2°, and by 143°. */
const NEGLIGIBLE_EFFECT = 0.0017;
const ABSURD_EFFECT = 3;

/** Refuses a misspelt field, a value that is no number, and one that is plainly in the wrong unit. */
export function checkCoefficients(kind: Kind, standard: StandardCoefficients, frequencies: Float64Array): void {
  checkFields(kind, standard);
  checkOffset(kind, standard);
  const polynomial = POLYNOMIALS[kind];
  if (!polynomial) return;
  const coefficients = standard[polynomial.field];
  if (coefficients === undefined) return;
  const name = `kit.${kind}.${polynomial.field}`;
  checkList(name, polynomial, coefficients);
  checkScale(name, polynomial, coefficients, frequencies.at(-1)!);
}

function wrongShape(message: string): TypeError {
  return typeError("invalid-argument", message, { option: "kit" });
}

function wrongValue(message: string): RangeError {
  return rangeError("invalid-argument", message, { option: "kit" });
}

function checkFields(kind: Kind, standard: StandardCoefficients): void {
  if (standard instanceof Promise) {
    throw wrongShape(`kit.${kind} is a promise; put await before the call that reads the file`);
  }
  if (!isPlainObject(standard)) {
    throw wrongShape(
      `kit.${kind} must be a Network, a frame, or coefficients such as { delay: 30e-12 }, ` +
        `but is ${showValue(standard)}`,
    );
  }
  const polynomial = POLYNOMIALS[kind];
  const fields: readonly string[] = polynomial ? [...OFFSET_FIELDS, polynomial.field] : OFFSET_FIELDS;
  const unknown = Object.keys(standard).find((key) => !fields.includes(key));
  if (unknown !== undefined) {
    throw wrongShape(`kit.${kind} has no field ${quote(unknown)}; its fields are ${fields.join(", ")}`);
  }
  for (const field of OFFSET_FIELDS) {
    const value = standard[field];
    if (value === undefined || Number.isFinite(value)) continue;
    throw wrongShape(`kit.${kind}.${field} must be a finite number, but is ${showValue(value)}`);
  }
}

function checkOffset(kind: Kind, { delay = 0, offsetLoss = 0, impedance }: StandardCoefficients): void {
  if (Math.abs(delay) > LONGEST_DELAY) {
    throw wrongValue(
      `kit.${kind}.delay is ${delay} s, which is too long for a standard. ` +
        `For ${delay} ps, write ${delay}e-12; divide an electrical length in metres by 299792458`,
    );
  }
  if (offsetLoss < 0 || offsetLoss > MOST_LOSS) {
    throw wrongValue(
      `kit.${kind}.offsetLoss is ${formatNumber(offsetLoss)} Ω/s, which no standard has. For 2.2 GΩ/s, write 2.2e9`,
    );
  }
  if (offsetLoss > 0 && offsetLoss < LEAST_LOSS) {
    throw wrongValue(
      `kit.${kind}.offsetLoss is ${offsetLoss} Ω/s, which is too small for a standard. ` +
        `For ${offsetLoss} GΩ/s, write ${offsetLoss}e9; docs/calibration.md converts a loss in dB`,
    );
  }
  if (impedance !== undefined && impedance <= 0) {
    throw wrongValue(`kit.${kind}.impedance must be a positive number of ohms, but is ${impedance}`);
  }
}

function checkList(name: string, { symbol }: Polynomial, coefficients: readonly number[]): void {
  const isList = Array.isArray(coefficients) && coefficients.length <= MOST_COEFFICIENTS;
  if (isList && coefficients.every(Number.isFinite)) return;
  throw wrongShape(`${name} must be a list of up to four finite numbers, from ${symbol}0 to ${symbol}3`);
}

function checkScale(name: string, polynomial: Polynomial, coefficients: readonly number[], highest: number): void {
  const { symbol, exponent, largest, normalization } = polynomial;
  const sizes = coefficients.map((value, power) => Math.abs(value) * GIGAHERTZ ** power / 10 ** exponent);
  const conversion = describeConversion(polynomial);
  const tooLarge = sizes.findIndex((size, power) => size > largest[power]);
  if (tooLarge >= 0) {
    const value = formatNumber(coefficients[tooLarge]);
    throw wrongValue(`${name} has ${symbol}${tooLarge} = ${value}, which is too large for a standard. ${conversion}`);
  }

  // What the three higher terms add at the top of the sweep.
  const change = polynomialAt([0, ...coefficients.slice(1)], highest);
  const effect = 2 * Math.PI * highest * Math.abs(change) * normalization;
  const terms = `${symbol}1 to ${symbol}3`;
  if (effect > ABSURD_EFFECT) {
    throw wrongValue(`${name} has ${terms} too large for this sweep, or the kit is for a lower band. ${conversion}`);
  }
  if (effect < NEGLIGIBLE_EFFECT && areAllTiny(sizes.slice(1))) {
    throw wrongValue(
      `${name} has ${terms} that seem a thousand times too small. ${conversion}. ` +
        `If they are right, they change nothing on this sweep: give ${symbol}0 alone`,
    );
  }
}

/** One small term alone proves nothing. */
function areAllTiny(higherSizes: readonly number[]): boolean {
  const given = higherSizes.filter((size) => size > 0);
  return given.length > 1 && higherSizes.every((size, position) => size < SMALLEST_HIGHER_TERMS[position]);
}

function describeConversion({ siUnit, sheetUnit, exponent }: Polynomial): string {
  const factors = (steps: readonly number[]) => steps.map((step) => `1e${exponent - step}`).join(", ");
  return `Multiply the sheet's four numbers by ${factors([0, 12, 21, 30])} if its units are per Hz (${siUnit}/Hz), ` +
    `or by ${factors([0, 9, 18, 27])} if they are per GHz (${sheetUnit}/GHz)`;
}
