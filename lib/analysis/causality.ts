import type { Network } from "../network/types.ts";

/** Turns that sum to less than this belong to an entry that is only the rounding error of a zero. */
const NO_TURNING = 1e-24;
/** The relative error that arithmetic leaves in a value. */
const ROUNDING = 8 * Number.EPSILON;

/** How the least causal entry turns. */
export interface Turning {
  /** The clockwise share of its turning. NaN with fewer than three points. */
  readonly percent: number;
  /** Its clockwise turn at each frequency, scaled to ±1. NaN at both ends of the sweep. */
  readonly course: Float64Array;
}

/** A causal entry turns clockwise as frequency rises. One that is constant, or moves on a straight line, scores 100. */
export function causality({ frequencies, ports, values }: Network): Turning {
  const entries = ports * ports;
  const stride = 2 * entries;
  const last = frequencies.length - 1;

  const clockwise = new Float64Array(entries);
  const total = new Float64Array(entries);
  for (let point = 1; point < last; point++) {
    for (let entry = 0; entry < entries; entry++) {
      const turn = turnAt(values, point * stride + 2 * entry, stride);
      clockwise[entry] += Math.max(0, turn);
      total[entry] += Math.abs(turn);
    }
  }
  const scores = total.map((sum, entry) => sum < NO_TURNING ? 100 : 100 * (clockwise[entry] / sum));
  const percent = last < 2 ? NaN : scores.reduce((least, score) => Math.min(least, score));

  const worst = Math.max(0, scores.indexOf(percent));
  const turns = frequencies.map((_, point) =>
    point > 0 && point < last ? turnAt(values, point * stride + 2 * worst, stride) : NaN
  );
  const largest = turns.reduce((most, turn) => Math.abs(turn) > most ? Math.abs(turn) : most, NO_TURNING);
  return { percent, course: turns.map((turn) => turn / largest) };
}

/** The cross product of the steps into and out of the pair at `offset`, or 0 if rounding could have made it. */
function turnAt(values: Float64Array, offset: number, stride: number): number {
  const re = values[offset];
  const im = values[offset + 1];
  const inRe = re - values[offset - stride];
  const inIm = im - values[offset - stride + 1];
  const outRe = values[offset + stride] - re;
  const outIm = values[offset + stride + 1] - im;
  const turn = inIm * outRe - inRe * outIm;
  const travel = Math.abs(inRe) + Math.abs(inIm) + Math.abs(outRe) + Math.abs(outIm);
  const rounding = ROUNDING * travel * (Math.abs(re) + Math.abs(im) + travel);
  return Math.abs(turn) < rounding ? 0 : turn;
}
