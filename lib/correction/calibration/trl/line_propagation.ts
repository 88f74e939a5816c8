// γ of the lines, from their transmissions and lengths. The error terms do not depend on it.
import { SPEED_OF_LIGHT } from "../../../analysis/distance.ts";
import { abs, angleOf, type Complex, complex, setPair } from "../../../matrix/complex.ts";
import { ascendingOrder } from "../../../matrix/indices.ts";
import { FULL_TURN, turnedNear } from "../../../matrix/polar.ts";
import { fitLine, mean, rootMeanSquare } from "../../../matrix/statistics.ts";
import { followPhase } from "./follow_phase.ts";

/** An estimate of ε_eff is taken to be right within this factor. */
export const ESTIMATE_FACTOR = 2;
/** Dispersion, as in a waveguide, moves the phase line at DC by no more than this many turns. */
const MOST_TURNS_OF_DISPERSION = 2;

/** A line that misses what the shorter one predicts by more than 45° RMS does not follow it. Chance gives 104°. */
const MOST_SURPRISE = FULL_TURN / 8;

/** A line, as the calibration found it. */
export interface SolvedLine {
  readonly name: string;
  /** In metres beyond the thru, as the user gave it. */
  readonly length: number;
  /** z at each point. */
  readonly transmissions: readonly Complex[];
}

/** βℓ of one line in radians at each point. It is continuous, and its straight line passes near zero at DC. */
export function lagsByContinuity(frequencies: readonly number[], line: SolvedLine, estimate?: number): number[] {
  const lags = followPhase(frequencies, line.transmissions.map((z) => -angleOf(z)));
  const turns = missingTurns(frequencies, lags, line.length, estimate);
  return lags.map((lag) => lag + FULL_TURN * turns);
}

function missingTurns(frequencies: readonly number[], lags: number[], length: number, estimate?: number): number {
  const meanLag = mean(lags);
  const isOnePoint = frequencies.length === 1;
  const lagOfFirstTurn = Math.sign(length) * FULL_TURN / 2;
  const bySlope = Math.round(
    (isOnePoint ? lagOfFirstTurn - meanLag : -fitLine(frequencies, lags).intercept) / FULL_TURN,
  );
  if (estimate === undefined) return bySlope;

  const expectedLag = FULL_TURN * mean(frequencies) * Math.sqrt(estimate) * length / SPEED_OF_LIGHT;
  const fitsEstimate = (turns: number) => {
    const ratio = (meanLag + FULL_TURN * turns) / expectedLag;
    return ratio > 0 && Math.abs(Math.log(ratio ** 2)) < Math.log(ESTIMATE_FACTOR);
  };
  const byEstimate = Math.round((expectedLag - meanLag) / FULL_TURN);
  if (isOnePoint) return byEstimate;
  // Dispersion makes the slope give too many turns, never too few.
  const excess = Math.sign(length) * (bySlope - byEstimate);
  const isDispersive = excess > 0 && excess <= MOST_TURNS_OF_DISPERSION;
  return isDispersive && !fitsEstimate(bySlope) && fitsEstimate(byEstimate) ? byEstimate : bySlope;
}

/**
 * βℓ of each line at each point, for a sweep that is too coarse to follow the long lines.
 * Only the shortest is followed, and each line predicts the next. There is no result if a prediction fails.
 */
export function lagsByLength(
  frequencies: readonly number[],
  lines: readonly SolvedLine[],
  estimate?: number,
): number[][] | undefined {
  const [shortest, ...longer] = ascendingOrder(lines.map(({ length }) => Math.abs(length)));
  const lags: number[][] = new Array(lines.length);
  lags[shortest] = lagsByContinuity(frequencies, lines[shortest], estimate);
  let guide = shortest;
  for (const index of longer) {
    const ratio = lines[index].length / lines[guide].length;
    const expected = lags[guide].map((lag) => ratio * lag);
    lags[index] = lines[index].transmissions.map((z, point) => turnedNear(-angleOf(z), expected[point]));
    if (rootMeanSquare(lags[index].map((lag, point) => lag - expected[point])) > MOST_SURPRISE) return undefined;
    guide = index;
  }
  return lags;
}

/** γ in 1/m, as re, im pairs by point: the slope of γℓ over the lengths, among which the thru counts like any line. */
export function fitPropagation(lines: readonly SolvedLine[], lags: readonly number[][]): Float64Array {
  const lengths = [0, ...lines.map(({ length }) => length)];
  const slopeOf = (values: number[]) => fitLine(lengths, [0, ...values]).slope;
  const points = lags[0].length;
  const propagation = new Float64Array(2 * points);
  for (let point = 0; point < points; point++) {
    const attenuation = slopeOf(lines.map(({ transmissions }) => -Math.log(abs(transmissions[point]))));
    const phaseConstant = slopeOf(lags.map((ofLine) => ofLine[point]));
    setPair(propagation, point, complex(attenuation, phaseConstant));
  }
  return propagation;
}
