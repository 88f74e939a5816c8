// Finds how many digits the source file had. It works from the values alone, so it works for a frame too.
import { abs, type Complex, complex, pairAt, times, ZERO } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { toDecibels, toDegrees } from "../matrix/polar.ts";
import { scaleMatrix } from "./scale.ts";
import type { Network } from "./types.ts";

/** Numbers with fewer digits were typed by hand, and are exact. */
const FEWEST_DIGITS = 4;

/** Numbers with more digits were computed. */
const MOST_DIGITS = 11;

/** The digits are found from about this many values. */
const SAMPLED_VALUES = 48;

/** The common powers of ten are looked up, because `**` is slow. */
const TABLE_REACH = 30;
const POWERS_OF_TEN = indices(2 * TABLE_REACH + 1, -TABLE_REACH).map((exponent) => 10 ** exponent);

/** How far a value may have been moved by rounding: along two directions in the complex plane. */
export type Rounding = (value: Complex, entry: number) => [Complex, Complex];

/** One way to write a complex number as two real ones. */
interface Notation {
  /** The two numbers that a file holds. */
  readonly write: (value: Complex) => [number, number];
  /** How the value moves when each of them grows by 1. */
  readonly slopes: (value: Complex) => [Complex, Complex];
}

const perDegree = ({ re, im }: Complex): Complex => times(complex(-im, re), Math.PI / 180);

const NOTATIONS: readonly Notation[] = [
  {
    write: ({ re, im }) => [re, im],
    slopes: () => [complex(1), complex(0, 1)],
  },
  {
    write: (value) => [abs(value), toDegrees(value.re, value.im)],
    slopes: (value) => [times(value, 1 / abs(value)), perDegree(value)],
  },
  {
    write: (value) => [toDecibels(abs(value)), toDegrees(value.re, value.im)],
    slopes: (value) => [times(value, Math.LN10 / 20), perDegree(value)],
  },
];

/** The most significant digits, and the most places after the point, that any of some numbers has. */
interface Precision {
  digits: number;
  places: number;
}

/** Finds how an un-normalized network's values were rounded. Values that are exact or computed give `undefined`. */
export function roundingOf(network: Network): Rounding | undefined {
  const { parameter, references, ports } = network;
  // A version 2 file holds the values as they are, and a version 1 file holds them normalized.
  const unscaled = new Float64Array(ports * ports).fill(1);
  const normalizing = scaleMatrix(parameter, references, "diagonal");
  const forms = normalizing.every((scale) => scale === 1) ? [unscaled] : [normalizing, unscaled];
  let best: { digits: number; rounding: Rounding } | undefined;
  for (const scales of forms) {
    for (const notation of NOTATIONS) {
      const precisions = precisionsIn(network, notation, scales);
      if (!precisions) continue;
      const digits = Math.max(precisions[0].digits, precisions[1].digits);
      if (best && best.digits <= digits) continue;
      best = { digits, rounding: roundingIn(notation, scales, precisions) };
    }
  }
  return best && best.digits >= FEWEST_DIGITS ? best.rounding : undefined;
}

/** The precision of each of the notation's two numbers, or `undefined` if the values were not written like that. */
function precisionsIn({ values }: Network, notation: Notation, scales: Float64Array): Precision[] | undefined {
  const precisions = [{ digits: 0, places: -Infinity }, { digits: 0, places: -Infinity }];
  const count = values.length / 2;
  // An odd stride visits every entry of a two-port or a four-port.
  const stride = 2 * Math.floor(count / SAMPLED_VALUES / 2) + 1;
  for (let index = 0; index < count; index += stride) {
    const value = times(pairAt(values, index), 1 / scales[index % scales.length]);
    const [first, second] = notation.write(value);
    if (!includeNumber(precisions[0], first) || !includeNumber(precisions[1], second)) return undefined;
  }
  return precisions;
}

/** Raises `precision` to hold `number`. Returns false if that takes too many digits. */
function includeNumber(precision: Precision, number: number): boolean {
  // Going from decibels or degrees and back leaves an error near 1e-15, however small the number is.
  const tolerance = 2e-15 + 2e-14 * Math.abs(number);
  if (!Number.isFinite(number) || Math.abs(number) <= tolerance) return true;
  const beforePoint = Math.floor(Math.log10(Math.abs(number) + tolerance)) + 1;
  for (let digits = 1; digits <= MOST_DIGITS; digits++) {
    const shift = powerOfTen(digits - beforePoint);
    if (Math.abs(Math.round(number * shift) / shift - number) > tolerance) continue;
    precision.digits = Math.max(precision.digits, digits);
    precision.places = Math.max(precision.places, digits - beforePoint);
    return true;
  }
  return false;
}

function roundingIn(notation: Notation, scales: Float64Array, precisions: readonly Precision[]): Rounding {
  return (value, entry) => {
    const stored = times(value, 1 / scales[entry]);
    const [first, second] = notation.write(stored);
    const [firstSlope, secondSlope] = notation.slopes(stored);
    return [
      moveAlong(firstSlope, scales[entry] * halfStep(first, precisions[0])),
      moveAlong(secondSlope, scales[entry] * halfStep(second, precisions[1])),
    ];
  };
}

/** A value of zero has no angle and no decibels, so its slopes may be NaN. It then does not move. */
function moveAlong(slope: Complex, step: number): Complex {
  const move = times(slope, step);
  return Number.isFinite(move.re + move.im) ? move : ZERO;
}

function powerOfTen(exponent: number): number {
  return Math.abs(exponent) <= TABLE_REACH ? POWERS_OF_TEN[exponent + TABLE_REACH] : 10 ** exponent;
}

/** Half a unit in the last digit. A file limits either the significant digits or the places, so the coarser counts. */
function halfStep(number: number, { digits, places }: Precision): number {
  // A column of short numbers, such as the angles 0 and 180, says nothing of the file's precision.
  if (digits < FEWEST_DIGITS - 1) return 0;
  const beforePoint = Math.floor(Math.log10(Math.abs(number))) + 1;
  return powerOfTen(Math.max(-places, beforePoint - digits)) / 2;
}
