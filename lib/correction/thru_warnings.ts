// When the halves of a 2x-thru cannot be trusted.
import { abs, fromPolar, mul, pairAt } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { indices } from "../matrix/indices.ts";
import { toDecibels } from "../matrix/polar.ts";
import { largestSize, meanStep } from "../matrix/statistics.ts";
import { formatHertz, formatNumber, formatSi } from "../messages/format.ts";
import { either, phrase, withRemedy } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { describePoints } from "../network/summarize.ts";
import { afterWideSteps } from "../network/sweep.ts";
import { ENTRIES, S11, S21, twoPortAt } from "../network/two_port_entries.ts";
import type { Network } from "../network/types.ts";
import { entriesOfLine } from "./thru_lines.ts";
import { unevennessAt } from "./thru_response.ts";

/** The least delay × highest frequency. In a shorter 2x-thru, the echoes of the two launches overlap. */
const FEWEST_WAVELENGTHS = 4;
/** The most delay × step. The far end's echo takes twice the delay, and must return within half the period. */
const MOST_TURNS_PER_STEP = 0.25;
/** The same for a sweep that is not at whole multiples of one step, and so must be interpolated. */
const MOST_TURNS_PER_INTERPOLATED_STEP = 0.1;
/** A frequency that is this share of a step from a multiple of the step is on it. */
const STEP_ROUNDING = 0.01;
/** The step response may move this much at the middle: 2 Ω in 50 Ω. */
const MOST_UNEVENNESS = 0.02;
/** The most delay × lowest frequency for which the band below the sweep is predicted well. */
const MOST_TURNS_BELOW_SWEEP = 0.25;
/** Mode conversion below this, −40 dB, is dropped with no warning. */
const NEGLIGIBLE_CONVERSION = 0.01;

const formatDelay = (seconds: number): string => formatSi(seconds, "s", 3);
const formatLimit = (hertz: number): string => formatSi(hertz, "Hz", 2);

/** Warns if a line turns the sign of the signal, as the differential mode of a crossed pair does. */
export function warnOfInversion(lines: readonly Network[], delays: readonly number[], options: WarningOptions): void {
  const isInverted = ({ frequencies, values }: Network, line: number) => {
    const s21At = (point: number) => pairAt(values, ENTRIES * point + S21);
    const lowest = frequencies.findIndex((_, point) => !Number.isNaN(abs(s21At(point))));
    if (lowest < 0) return false;
    const lag = 2 * Math.PI * frequencies[lowest] * delays[line];
    const withoutDelay = mul(s21At(lowest), fromPolar(1, lag));
    return withoutDelay.re < -abs(withoutDelay) / 2;
  };
  if (!lines.some(isInverted)) return;
  const fact = "The 2x-thru inverts the signal, which two like halves cannot do, so they are wrong at every frequency.";
  const how = either("with selectPorts", "and measure it again");
  const remedy = phrase`If the lines of a pair cross, swap the two ports at one end ${how}.`;
  warn(options, "port-order", withRemedy(fact, remedy));
}

/**
 * Warns if the 2x-thru is too short for the sweep, reflects too much, or has an echo at its middle.
 * A short one gets only one warning: its launches cause the other two faults, and only a longer 2x-thru helps.
 */
export function warnOfUnfitThru(lines: readonly Network[], delays: readonly number[], options: WarningOptions): void {
  const highest = lines[0].frequencies.at(-1)!;
  const delay = Math.min(...delays);
  const reflective = reflectiveFrequencies(lines);
  if (delay * highest < FEWEST_WAVELENGTHS) {
    warnOfShortThru(highest, delay, reflective, options);
    return;
  }
  if (reflective.length > 0) warnOfReflection(reflective, options);
  warnOfEchoAtMiddle(lines, delays, options);
}

/** The frequencies at which any line reflects more than it passes. */
function reflectiveFrequencies(lines: readonly Network[]): Float64Array {
  const reflectsMore = ({ values }: Network, point: number) => {
    const { s11, s12, s21, s22 } = twoPortAt(values, point);
    return Math.max(abs(s11), abs(s22)) > Math.min(abs(s12), abs(s21));
  };
  return lines[0].frequencies.filter((_, point) => lines.some((line) => reflectsMore(line, point)));
}

function warnOfShortThru(highest: number, delay: number, reflective: Float64Array, options: WarningOptions): void {
  const fact = `The 2x-thru is ${formatDelay(delay)} long, and a sweep to ${formatHertz(highest)} needs ` +
    `${formatDelay(FEWEST_WAVELENGTHS / highest)} to tell its halves apart. They may be wrong at any frequency.`;
  const remedy = reflective.length === 0
    ? "Sweep higher, use a longer 2x-thru, or remove short pads with an open and a short."
    : `It also reflects more than it passes at ${describePoints(reflective)}. ` +
      "Use a longer 2x-thru with a better match, or remove short pads with an open and a short.";
  warn(options, "short-thru", `${fact} ${remedy}`);
}

function warnOfReflection(reflective: Float64Array, options: WarningOptions): void {
  const fact = `The 2x-thru reflects more than it passes at ${describePoints(reflective)}. ` +
    "Errors are magnified there, so on noisy data the result is poor.";
  // To cut the band before the split could make the 2x-thru too short for it.
  const avoid = either(
    "de-embed on the whole sweep and then keep the band below that with selectBand",
    "use the result only below that",
  );
  const remedy = phrase`If the data is noisy, ${avoid}, or use a fixture with a better match and less loss.`;
  warn(options, "reflective-thru", withRemedy(fact, remedy));
}

/** Warns if any line is not plain where it is cut, as when an adapter joins the halves. */
function warnOfEchoAtMiddle(
  lines: readonly Network[],
  delays: readonly number[],
  options: WarningOptions,
): void {
  const sizes = lines.map(({ frequencies, values }, line) =>
    unevennessAt(frequencies, entryPairs(values, ENTRIES, S11), delays[line])
  );
  const largest = Math.max(...sizes);
  if (largest <= MOST_UNEVENNESS) return;
  warn(
    options,
    "echo-at-middle",
    `The 2x-thru has an echo of ${formatNumber(largest, 2)} at its middle, which cannot be given to either half. ` +
      "The halves may be wrong at any frequency. Use a 2x-thru whose halves meet in plain line.",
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
  const decibels = formatNumber(toDecibels(largestSize(sizes)), 3);
  warn(
    options,
    "mode-conversion-dropped",
    `The 2x-thru converts between modes at ${describePoints(affected)}, by up to ${decibels} dB. ` +
      "The halves have no mode conversion, so the fixture's will seem to be the device's. " +
      "Check the two lines for skew.",
  );
}

/** Warns if the sweep is too coarse or too far from DC for lines of these delays. */
export function warnOfSweep(frequencies: Float64Array, delays: readonly number[], options: WarningOptions): void {
  warnOfCoarseSteps(frequencies, Math.max(...delays), options);
  warnOfGapAboveDc(frequencies, Math.max(...delays), options);
}

function warnOfCoarseSteps(frequencies: Float64Array, delay: number, options: WarningOptions): void {
  const mostTurns = isHarmonic(frequencies) ? MOST_TURNS_PER_STEP : MOST_TURNS_PER_INTERPOLATED_STEP;
  const widestStep = mostTurns / delay;
  const affected = afterWideSteps(frequencies, widestStep);
  if (affected.length === 0) return;
  warn(
    options,
    "coarse-sweep",
    `The sweep is too coarse for a 2x-thru of ${formatDelay(delay)} at ${describePoints(affected)}, ` +
      `so the halves may be wrong. Use steps under ${formatLimit(widestStep)}.`,
  );
}

/** Whether the points are one step apart, and at whole multiples of it. */
function isHarmonic(frequencies: Float64Array): boolean {
  const step = meanStep(frequencies);
  const firstMultiple = Math.round(frequencies[0] / step);
  return frequencies.every((frequency, point) => Math.abs(frequency / step - firstMultiple - point) < STEP_ROUNDING);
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
