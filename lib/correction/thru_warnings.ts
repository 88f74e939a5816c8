// When the halves of a 2x-thru cannot be trusted.
import { abs, pairAt } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { formatHertz, formatNumber, formatRange, formatSi, plural } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import type { Network } from "../network/types.ts";
import { entriesOfLine } from "./thru_lines.ts";

/** The least delay × highest frequency. In a shorter 2x-thru, the echoes of the two launches overlap. */
const FEWEST_WAVELENGTHS = 4;
/** The most delay × step. The far end's echo takes twice the delay, and must return within half the period. */
const MOST_TURNS_PER_STEP = 0.25;
/** The most delay × lowest frequency for which the band below the sweep is predicted well. */
const MOST_TURNS_BELOW_SWEEP = 0.25;
/** Mode conversion below this, −40 dB, is dropped without a word. */
const NEGLIGIBLE_CONVERSION = 0.01;

const formatDelay = (seconds: number): string => formatSi(seconds, "s", 3);
const formatLimit = (hertz: number): string => formatSi(hertz, "Hz", 2);

/** Warns where any line of the 2x-thru reflects more than it passes. */
export function warnOfReflection(lines: readonly Network[], options: WarningOptions): void {
  const reflectsMore = ({ values }: Network, point: number) => {
    const sizeOf = (entry: number) => abs(pairAt(values, 4 * point + entry));
    return Math.max(sizeOf(0), sizeOf(3)) > Math.min(sizeOf(1), sizeOf(2));
  };
  const affected = lines[0].frequencies.filter((_, point) => lines.some((line) => reflectsMore(line, point)));
  if (affected.length === 0) return;
  warn(
    options,
    "reflective-thru",
    `The 2x-thru reflects more than it passes at ${describePoints(affected)}. Errors and noise are magnified there. ` +
      "Keep the band below that with selectBand, or use a fixture with a better match and less loss.",
  );
}

/** Warns of what passes from one line to another, which the halves do not have. */
export function warnOfModeConversion({ ports, frequencies, values }: Network, options: WarningOptions): void {
  const kept = indices(ports / 2).flatMap((line) => entriesOfLine(ports, line));
  const dropped = indices(ports * ports).filter((entry) => !kept.includes(entry));
  if (dropped.length === 0) return;
  const sizes = frequencies.map((_, point) =>
    Math.max(...dropped.map((entry) => abs(pairAt(values, point * ports * ports + entry))))
  );
  const affected = frequencies.filter((_, point) => sizes[point] > NEGLIGIBLE_CONVERSION);
  if (affected.length === 0) return;
  const largest = sizes.reduce((most, size) => size > most ? size : most, 0);
  const decibels = formatNumber(20 * Math.log10(largest), 3);
  warn(
    options,
    "mode-conversion-dropped",
    `The 2x-thru converts between modes at ${describePoints(affected)}, by up to ${decibels} dB. ` +
      "The halves have no mode conversion, so the fixture's will seem to be the device's. " +
      "Check the two lines for skew.",
  );
}

/** Warns if the sweep is too narrow, too coarse or too far from DC for lines of these delays. */
export function warnOfSweep(frequencies: Float64Array, delays: readonly number[], options: WarningOptions): void {
  warnOfShortThru(frequencies, Math.min(...delays), options);
  warnOfCoarseSteps(frequencies, Math.max(...delays), options);
  warnOfGapAboveDc(frequencies, Math.max(...delays), options);
}

function warnOfShortThru(frequencies: Float64Array, delay: number, options: WarningOptions): void {
  const highest = frequencies.at(-1)!;
  if (delay * highest >= FEWEST_WAVELENGTHS) return;
  warn(
    options,
    "short-thru",
    `The 2x-thru is ${formatDelay(delay)} long, and a sweep to ${formatHertz(highest)} needs ` +
      `${formatDelay(FEWEST_WAVELENGTHS / highest)} to tell its halves apart. They may be wrong at any frequency. ` +
      "Sweep higher, use a longer 2x-thru, or remove short pads with an open and a short.",
  );
}

function warnOfCoarseSteps(frequencies: Float64Array, delay: number, options: WarningOptions): void {
  const widestStep = MOST_TURNS_PER_STEP / delay;
  const isAfterWideStep = (frequency: number, point: number) =>
    frequencies[point - 1] > 0 && frequency - frequencies[point - 1] > widestStep;
  const affected = frequencies.filter(isAfterWideStep);
  if (affected.length === 0) return;
  warn(
    options,
    "coarse-sweep",
    `The sweep is too coarse for a 2x-thru of ${formatDelay(delay)} at ${describePoints(affected)}, ` +
      `so late echoes pass for early ones, and the halves may be wrong. Use steps under ${formatLimit(widestStep)}.`,
  );
}

function warnOfGapAboveDc(frequencies: Float64Array, delay: number, options: WarningOptions): void {
  const lowest = frequencies.find((frequency) => frequency > 0)!;
  const highestStart = MOST_TURNS_BELOW_SWEEP / delay;
  if (lowest <= highestStart) return;
  warn(
    options,
    "dc-gap",
    `The 2x-thru has no points between DC and ${formatHertz(lowest)}. That band was predicted, and it sets the ` +
      `impedance of the halves at every frequency. Sweep from below ${formatLimit(highestStart)}.`,
  );
}

function describePoints(frequencies: Float64Array): string {
  return `${plural(frequencies.length, "point")} (${formatRange(frequencies)})`;
}
