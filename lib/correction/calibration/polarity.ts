// A short and an open that are swapped give terms that look sound, but for the sign of the reflection tracking.
import { RADIANS_PER_DEGREE, wrapAngle } from "../../matrix/polar.ts";
import { continuousPhase, fitPhaseLine } from "./phase_line.ts";

/** The sweep must span this ratio of frequencies. A narrower one, as in waveguide, says little about DC. */
const LEAST_FREQUENCY_RATIO = 3;
const LARGEST_DOUBT = 20 * RADIANS_PER_DEGREE;

/** A sign is clear if the phase may be this near to it, and cannot be near the opposite sign. */
const NEAR_OWN_SIGN = 30 * RADIANS_PER_DEGREE;
const NEAR_OPPOSITE_SIGN = 60 * RADIANS_PER_DEGREE;

/** There and back through about 3 m of cable, in seconds. */
const LONGEST_DELAY = 30e-9;

/** 1 if the phase of a tracking term clearly meets DC at 0°, as that of a cable does, and −1 if at 180°. */
export function signAtDc(frequencies: Float64Array, tracking: Float64Array): 1 | -1 | undefined {
  const [start, second] = frequencies;
  if (frequencies.at(-1)! < LEAST_FREQUENCY_RATIO * start) return undefined;
  const { phaseAtDc, delay, doubt } = fitPhaseLine(frequencies, continuousPhase(frequencies, tracking));
  if (doubt > LARGEST_DOUBT) return undefined;

  // A longer cable may add whole turns between two points. Each such turn moves the phase at DC.
  const step = second - start;
  if (step === 0) return undefined;
  const angles: number[] = [];
  for (let turns = 0; delay + turns / step <= LONGEST_DELAY || turns === 0; turns++) {
    angles.push(Math.abs(wrapAngle(phaseAtDc + 2 * Math.PI * turns * start / step)));
  }
  const fromUpright = Math.min(...angles);
  const fromInverted = Math.PI - Math.max(...angles);
  if (fromUpright < NEAR_OWN_SIGN && fromInverted > NEAR_OPPOSITE_SIGN) return 1;
  if (fromInverted < NEAR_OWN_SIGN && fromUpright > NEAR_OPPOSITE_SIGN) return -1;
  return undefined;
}
