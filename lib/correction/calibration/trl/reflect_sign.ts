// TRL finds only the square of the reflect's Γ. The wrong root would negate S11 and S22 of every corrected device.
import { angleOf, type Complex, sqrt, times } from "../../../matrix/complex.ts";
import { FULL_TURN } from "../../../matrix/polar.ts";
import { fitLine, rootMeanSquare } from "../../../matrix/statistics.ts";
import { formatHertz } from "../../../messages/format.ts";
import { warn, type WarningOptions } from "../../../messages/warnings.ts";
import { followPhase } from "./follow_phase.ts";

export type ReflectKind = "short" | "open";

const NOMINAL_PHASE = { short: Math.PI, open: 0 };
/** A phase within 60° of a short or an open is plainly the one or the other. This is the cosine. */
const PLAIN_COSINE = 0.5;
/** The phase at DC is used only if the scatter about the line moves it by less than this. */
const MOST_DOUBT_AT_DC = FULL_TURN / 12;
/** Ripple can tilt a fitted line by about this many times its RMS, from one end to the other. */
const TILT_PER_SCATTER = 4;
/** Fewer points than this show no scatter about their line. */
const FEWEST_POINTS = 3;

/**
 * Γ at each point. Its phase is continuous over `soundPoints`, and leads back to a short or an open at DC.
 * Any other point follows the sound point before it, so that its noise cannot change the sign at later points.
 */
export function chooseReflections(
  frequencies: Float64Array,
  squares: readonly Complex[],
  soundPoints: readonly number[],
  kind: ReflectKind,
  options: WarningOptions,
): Complex[] {
  const soundFrequencies = soundPoints.map((point) => frequencies[point]);
  const doubledAngles = soundPoints.map((point) => angleOf(squares[point]));
  const phases = followPhase(soundFrequencies, doubledAngles).map((doubled) => doubled / 2);
  const sign = overallSign(soundFrequencies, phases, kind, options);
  const { slope } = fitLine(soundFrequencies, phases);

  let guide = 0;
  return squares.map((square, point) => {
    if (soundPoints[guide + 1] === point) guide++;
    const expected = phases[guide] + slope * (frequencies[point] - soundFrequencies[guide]);
    const root = sqrt(square);
    const isAsExpected = Math.cos(angleOf(root) - expected) >= 0;
    return times(root, isAsExpected ? sign : -sign);
  });
}

/** 1 if `phases` are those of the reflect, and −1 if they are half a turn from them. */
function overallSign(frequencies: number[], phases: number[], kind: ReflectKind, options: WarningOptions): number {
  const likenessOf = (phase: number) => Math.cos(phase - NOMINAL_PHASE[kind]);
  const atDc = phaseAtDc(frequencies, phases);
  if (atDc !== undefined && Math.abs(likenessOf(atDc)) > PLAIN_COSINE) return Math.sign(likenessOf(atDc));

  const likeness = likenessOf(phases[0]);
  if (Math.abs(likeness) <= PLAIN_COSINE) {
    warn(
      options,
      "reflect-sign",
      `The reflect is near neither a short nor an open at ${formatHertz(frequencies[0])}, and its phase leads to ` +
        "neither at DC, so corrected S11 and S22 may have the wrong sign. " +
        "Start the sweep lower, or use a reflect that is nearer to the middle of the thru.",
    );
  }
  return likeness >= 0 ? 1 : -1;
}

/** Where the line through the lowest octave of the phases meets DC, if they are straight enough to tell. */
function phaseAtDc(allFrequencies: number[], allPhases: number[]): number | undefined {
  const lowest = allFrequencies[0];
  const frequencies = allFrequencies.filter((frequency, index) => index < FEWEST_POINTS || frequency <= 2 * lowest);
  if (frequencies.length < 2) return undefined;
  const phases = allPhases.slice(0, frequencies.length);
  const { slope, intercept } = fitLine(frequencies, phases);
  const scatter = rootMeanSquare(phases.map((phase, index) => phase - intercept - slope * frequencies[index]));
  const highest = frequencies[frequencies.length - 1];
  const doubt = TILT_PER_SCATTER * scatter * highest / (highest - lowest);
  return doubt < MOST_DOUBT_AT_DC ? intercept : undefined;
}
