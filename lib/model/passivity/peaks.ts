// Finds the peaks of a model's gain by sampling. This is quick, but it proves nothing.
import { abs } from "../../matrix/complex.ts";
import { largestSingularValue } from "../../matrix/largest_singular_value.ts";
import { Matrix } from "../../matrix/matrix.ts";
import { evaluateRational, type RationalModel } from "../rational.ts";

/** A model's gain at one frequency. */
export interface GainPoint {
  /** In Hz. It may be Infinity. */
  readonly frequency: number;
  /** The largest singular value of S. */
  readonly gain: number;
}

/** The step between samples, as a share of the distance to the nearest pole. */
const STEP_SHARE = 0.3;
/** The least step, as a share of the frequency, so that a pole on the axis is passed. */
const LEAST_STEP_SHARE = 1e-14;
/** The samples end at this many times the largest pole. */
const REACH = 1000;
const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
const REFINING_STEPS = 16;

/** S at a frequency in Hz, which may be Infinity. */
export function responseAt(rational: RationalModel, frequency: number): Matrix {
  const { ports, constant } = rational;
  if (frequency < Infinity) return new Matrix(ports, ports, evaluateRational(rational, [frequency]));
  const response = new Matrix(ports, ports);
  constant.forEach((value, entry) => response.pairs[2 * entry] = value);
  return response;
}

export function gainAt(rational: RationalModel, frequency: number): GainPoint {
  return { frequency, gain: largestSingularValue(responseAt(rational, frequency)) };
}

/** Rising frequencies from zero to infinity, which are closest where a pole makes S change fastest. */
export function sampleFrequencies({ poles }: RationalModel): number[] {
  const lastOmega = REACH * Math.max(0, ...poles.map(abs));
  const frequencies: number[] = [];
  let omega = 0;
  while (omega < lastOmega) {
    frequencies.push(omega / (2 * Math.PI));
    let leastSquare = Infinity;
    for (const pole of poles) {
      leastSquare = Math.min(leastSquare, pole.re ** 2 + (omega - pole.im) ** 2);
    }
    omega += Math.max(STEP_SHARE * Math.sqrt(leastSquare), LEAST_STEP_SHARE * omega);
  }
  return [...frequencies, Infinity];
}

/** The local maxima among samples of rising frequency, each moved to the top of its peak. */
export function findPeaks(rational: RationalModel, samples: readonly GainPoint[]): GainPoint[] {
  const peaks: GainPoint[] = [];
  for (const [index, sample] of samples.entries()) {
    const before = samples[index - 1] ?? sample;
    const after = samples[index + 1] ?? sample;
    if (before.gain > sample.gain || after.gain > sample.gain) continue;
    const isBracketed = after.frequency < Infinity;
    peaks.push(isBracketed ? climb(rational, sample, before.frequency, after.frequency) : sample);
  }
  return peaks;
}

/** A golden-section search for the highest gain between two frequencies. */
function climb(rational: RationalModel, start: GainPoint, low: number, high: number): GainPoint {
  let best = start;
  for (let step = 0; step < REFINING_STEPS; step++) {
    const fartherEnd = high - best.frequency > best.frequency - low ? high : low;
    const trial = gainAt(rational, best.frequency + GOLDEN_SHARE * (fartherEnd - best.frequency));
    const [better, worse] = trial.gain > best.gain ? [trial, best] : [best, trial];
    if (worse.frequency < better.frequency) low = worse.frequency;
    else high = worse.frequency;
    best = better;
  }
  return best;
}

export function highestGain(points: readonly GainPoint[]): number {
  return points.reduce((highest, { gain }) => Math.max(highest, gain), 0);
}
