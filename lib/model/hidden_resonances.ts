// A resonance that is narrower than the step of the sweep can hide between two points. It then adds nothing to the
// error at the points, so that error cannot reveal it.
import { type Complex, magnitude } from "../matrix/complex.ts";
import { intervalOf } from "../matrix/resample.ts";
import { formatHertz, formatList, formatNumber } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { isPair, type RationalModel } from "./rational.ts";

/** A resonance is seen by the nearest point if its half-width is at least this share of the step. */
const LEAST_WIDTH = 0.25;
/** A hidden resonance is reported if its peak is this many times the largest error at the points, and at least this. */
const PEAK_FACTOR = 3;
const LEAST_PEAK = 0.01;

/** The half-width that a pair needs to be seen, in the unit of `frequencies`. It is 0 outside the sweep. */
export function leastVisibleWidth(centre: number, frequencies: Float64Array): number {
  const before = intervalOf(frequencies, centre);
  if (centre <= frequencies[0] || before === frequencies.length - 1) return 0;
  return LEAST_WIDTH * (frequencies[before + 1] - frequencies[before]);
}

/** Warns of each hidden resonance that is far higher than the errors at the points. */
export function warnOfHiddenResonances(
  rational: RationalModel,
  { frequencies, maxError }: { frequencies: Float64Array; maxError: number },
  options: WarningOptions,
): void {
  const hertzOf = (radiansPerSecond: number) => radiansPerSecond / (2 * Math.PI);
  const isHidden = (pole: Complex) =>
    isPair(pole) && hertzOf(-pole.re) < leastVisibleWidth(hertzOf(pole.im), frequencies) / 2;
  const hidden = rational.poles
    .map((pole, index) => ({ pole, peak: largestResidue(rational, index) / -pole.re }))
    .filter(({ pole, peak }) => isHidden(pole) && peak > Math.max(LEAST_PEAK, PEAK_FACTOR * maxError));
  if (hidden.length === 0) return;
  const places = formatList(hidden, ({ pole }) => formatHertz(Number(formatNumber(hertzOf(pole.im)))));
  const highest = formatNumber(Math.max(...hidden.map(({ peak }) => peak)), 2);
  warn(
    options,
    "hidden-resonance",
    `The model resonates between two points of the sweep, at ${places}, and changes S by up to ${highest} there. ` +
      "The data does not show whether the device does so. Use a finer sweep, or a lower order.",
  );
}

function largestResidue({ ports, residues }: RationalModel, poleIndex: number): number {
  const first = 2 * ports * ports * poleIndex;
  let largest = 0;
  for (let offset = first; offset < first + 2 * ports * ports; offset += 2) {
    largest = Math.max(largest, magnitude(residues[offset], residues[offset + 1]));
  }
  return largest;
}
