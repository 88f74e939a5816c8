// The lines of an eye diagram. Their times count from the middle of the eye.
import { type Eye, forEachCursor, positiveSpan } from "../analysis/eye.ts";
import { indices } from "../matrix/indices.ts";
import { intervalOf } from "../matrix/resample.ts";
import type { Series } from "./chart.ts";

type Line = Pick<Series, "x" | "y">;

/** Few lines of few points keep the figure small. */
export const PATTERNS = 64;
const POINTS_PER_SYMBOL = 16;
/** Park and Miller's generator. Its seed is fixed, so a figure is the same each time. */
const RANDOM = { seed: 20_000_003, multiplier: 48_271, modulus: 2 ** 31 - 1 };

/** The top and the bottom of each opening, from tip to tip. A closed eye has none. */
export function openingOutlines({ height, time, centre, openings }: Eye): Line[] {
  if (height <= 0) return [];
  return openings.flatMap(({ top, bottom }) => {
    const [start, end] = positiveSpan(time, top.map((value, index) => value - bottom[index]));
    const times = Float64Array.of(start, ...time.filter((seconds) => seconds > start && seconds < end), end);
    const x = times.map((seconds) => seconds - centre);
    return [top, bottom].map((side) => ({ x, y: times.map((seconds) => valueAt(time, side, seconds)) }));
  });
}

function valueAt(time: Float64Array, values: Float64Array, seconds: number): number {
  const index = Math.min(intervalOf(time, seconds), time.length - 2);
  const share = (seconds - time[index]) / (time[index + 1] - time[index]);
  return values[index] + share * (values[index + 1] - values[index]);
}

/** Two symbols of the received signal, for each of some patterns. */
export function patternLines({ pulse, centre, symbols }: Eye): Line[] {
  const x = new Float64Array(2 * POINTS_PER_SYMBOL + 1)
    .map((_, point) => (point / POINTS_PER_SYMBOL - 1) * pulse.symbolTime);
  const patterns = new Map<number, Float64Array>();
  const random = randomNumbers();

  /** What each pattern sent, `age` symbols before the main one. The nearest three go through every combination. */
  function symbolsSent(age: number): Float64Array {
    const known = patterns.get(age);
    if (known) return known;
    const sent = new Float64Array(PATTERNS).map((_, pattern) => {
      const choice = Math.abs(age) <= 1 ? pattern / symbols.length ** (age + 1) : random() * symbols.length;
      return symbols[Math.floor(choice) % symbols.length];
    });
    patterns.set(age, sent);
    return sent;
  }

  const lines = indices(PATTERNS).map(() => ({ x, y: new Float64Array(x.length) }));
  x.forEach((offset, point) => {
    forEachCursor(pulse, centre + offset, (cursor, age) => {
      symbolsSent(age).forEach((symbol, pattern) => lines[pattern].y[point] += symbol * cursor);
    });
  });
  return lines;
}

/** Gives a function whose results are spread evenly from 0 to 1. */
function randomNumbers(): () => number {
  let state = RANDOM.seed;
  return () => {
    state = state * RANDOM.multiplier % RANDOM.modulus;
    return state / RANDOM.modulus;
  };
}
