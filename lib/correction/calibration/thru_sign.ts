// An unknown thru gives its transmission only up to sign. This finds the sign at each point.
import { mul, pairAt, pairsOf } from "../../matrix/complex.ts";
import { FULL_TURN, RADIANS_PER_DEGREE, turnPairs, wrapAngle } from "../../matrix/polar.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import { continuousPhase, fitPhaseLine, type PhaseLine } from "./phase_line.ts";

/** The two signs are 180° apart, so a phase that is 90° from what was expected decides nothing. */
const LARGEST_SURPRISE = 60 * RADIANS_PER_DEGREE;
const LARGEST_DOUBT_AT_DC = 30 * RADIANS_PER_DEGREE;

interface SignOptions extends WarningOptions {
  readonly thruDelay?: number;
}

/**
 * Gives 1 or −1 for each point. With these signs the phase is continuous, and meets DC at zero.
 * If the sweep cannot show that, the phase at the first point is the one nearer to that of `thruDelay`.
 *
 * @param name What a warning calls the thru.
 * @param transmission The corrected S21, with either sign at each point.
 */
export function thruSigns(
  name: string,
  frequencies: Float64Array,
  transmission: Float64Array,
  options: SignOptions,
): number[] {
  const { thruDelay } = options;
  const points = frequencies.length;
  const advanced = turnPairs(transmission, frequencies, FULL_TURN * (thruDelay ?? 0));
  // The square is the same for both signs.
  const squares = pairsOf(points, (point) => mul(pairAt(advanced, point), pairAt(advanced, point)));
  const phases = continuousPhase(frequencies, squares).map((phase) => phase / 2);

  const line = fitPhaseLine(frequencies, phases);
  const meetsDc = line.doubt + offAxis(line.phaseAtDc) < LARGEST_DOUBT_AT_DC;
  const overallSign = Math.sign(Math.cos(meetsDc ? line.phaseAtDc : phases[0]));
  const isAnchored = meetsDc || (thruDelay !== undefined && offAxis(phases[0]) < LARGEST_SURPRISE);

  if (turnsTooFast(phases) || (thruDelay === undefined && runsBackwards(line, frequencies))) {
    warnOfSign(name, "its phase turns too far from one point to the next", options);
  } else if (!isAnchored) {
    warnOfSign(name, "its phase does not lead to zero at DC, as in waveguide or on a narrow sweep", options);
  }
  return phases.map((phase, point) => {
    const { re, im } = pairAt(advanced, point);
    return re * Math.cos(phase) + im * Math.sin(phase) < 0 ? -overallSign : overallSign;
  });
}

/** How far a phase is from 0° or 180°. */
function offAxis(phase: number): number {
  return Math.abs(wrapAngle(2 * phase)) / 2;
}

function turnsTooFast(phases: readonly number[]): boolean {
  return phases.slice(1).some((phase, before) => Math.abs(phase - phases[before]) > LARGEST_SURPRISE);
}

/** No thru has a negative delay. A sweep that misses turns can make it look so. */
function runsBackwards({ delay }: PhaseLine, frequencies: Float64Array): boolean {
  return -2 * Math.PI * delay * (frequencies.at(-1)! - frequencies[0]) > Math.PI;
}

function warnOfSign(name: string, cause: string, options: SignOptions): void {
  const remedy = options.thruDelay === undefined
    ? "Give its rough delay in seconds as thruDelay."
    : "Give a closer thruDelay, or use a finer sweep.";
  warn(options, "thru-sign", `The sign of S21 and S12 may be wrong: ${name} is unknown, and ${cause}. ${remedy}`);
}
