// Which low values an axis need not show: the rounding error of a zero, and the filler that a solver writes for one.
import { toDecibels } from "../../matrix/polar.ts";
import { extent } from "../extent.ts";

type Values = readonly Float64Array[];

/** Levels from −200 dB down stand for zero, if there is one above `CLEARLY_REAL_DB`. */
const ZERO_DB = -199.9;
const CLEARLY_REAL_DB = -150;
/** Levels from here down stand for zero in any case. */
const ALWAYS_ZERO_DB = -300;
/** A magnitude below this share of the typical one is rounding error. */
const ROUNDING_SHARE = 1e-13;
/** A filler is a level of at most `highest` that repeats within `spread`, and lies `gap` below all others. In dB. */
const FILLER = { highest: -139.9, spread: 0.01, gap: 40 };
/** The median of a long trace is taken of about this many points. */
const MEDIAN_POINTS = 1000;

/** Levels in dB up to the result are negligible. */
export function negligibleLevel(levels: Values): number {
  const [, top] = extent(levels);
  return aboveFiller(levels, top > CLEARLY_REAL_DB ? ZERO_DB : ALWAYS_ZERO_DB);
}

/** Magnitudes up to the result are negligible. A peak says nothing of that: a real impedance may span twelve decades. */
export function negligibleMagnitude(magnitudes: Values): number {
  const typical = magnitudes.reduce((largest, list) => Math.max(largest, positiveMedian(list)), 0);
  const levels = magnitudes.map((list) => list.map(toDecibels));
  return 10 ** (aboveFiller(levels, toDecibels(ROUNDING_SHARE * typical)) / 20);
}

/** Raises `floor` to just above the lowest level that is left, if that is a filler. */
function aboveFiller(levels: Values, floor: number): number {
  const [lowest] = extent(levels, (level) => level > floor);
  if (!(lowest <= FILLER.highest)) return floor;

  const top = lowest + FILLER.spread;
  const [next] = extent(levels, (level) => level > top);
  const repeats = levels.some((list) => list.filter((level) => level >= lowest && level <= top).length > 1);
  return repeats && next > lowest + FILLER.gap ? top : floor;
}

/** It is 0 if no value is positive. */
function positiveMedian(values: Float64Array): number {
  const stride = Math.ceil(values.length / MEDIAN_POINTS);
  const sorted = values.filter((value, index) => index % stride === 0 && value > 0 && value < Infinity).sort();
  return sorted[Math.floor((sorted.length - 1) / 2)] ?? 0;
}
