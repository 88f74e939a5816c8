// A short and an open that are swapped give terms that look sound, but for the sign of the reflection tracking.
import { DEGREE, fitPhaseLine, unwrappedPhase, wrapAngle } from "./phase_line.ts";

/** The sweep must span this ratio of frequencies. A narrower one, as in waveguide, says little about DC. */
const LEAST_FREQUENCY_RATIO = 3;
const LARGEST_DOUBT = 20 * DEGREE;
const INVERTED_FROM = 150 * DEGREE;
const UPRIGHT_UP_TO = 60 * DEGREE;

/** There and back through about 3 m of cable, in seconds. */
const LONGEST_DELAY = 30e-9;

/** Whether the phase of the reflection tracking clearly meets DC at 180°, where that of a cable meets it at 0°. */
export function looksInverted(frequencies: Float64Array, tracking: Float64Array): boolean {
  const [start, second] = frequencies;
  if (frequencies.at(-1)! < LEAST_FREQUENCY_RATIO * start) return false;
  const { phaseAtDc, delay, doubt } = fitPhaseLine(frequencies, unwrappedPhase(frequencies, tracking));
  if (doubt > LARGEST_DOUBT) return false;

  // A longer cable may add whole turns between two points. Each such turn moves the phase at DC.
  const step = second - start;
  if (step === 0) return false;
  const angles: number[] = [];
  for (let turns = 0; delay + turns / step <= LONGEST_DELAY || turns === 0; turns++) {
    angles.push(Math.abs(wrapAngle(phaseAtDc + 2 * Math.PI * turns * start / step)));
  }
  return angles.some((angle) => angle > INVERTED_FROM) && angles.every((angle) => angle > UPRIGHT_UP_TO);
}
