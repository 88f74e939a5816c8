import { magnitude } from "../matrix/complex.ts";
import { toDecibels } from "../matrix/polar.ts";
import type { Trace } from "./trace.ts";

export function magnitudesOf(trace: Trace): Float64Array {
  const pairs = trace.pairs();
  return trace.frequencies.map((_, k) => magnitude(pairs[2 * k], pairs[2 * k + 1]));
}

/** Infinite from total reflection on, where the formula would turn negative. */
const standingWaveRatio = (reflection: number): number =>
  reflection >= 1 ? Infinity : (1 + reflection) / (1 - reflection);

export function returnLossOf(trace: Trace): Record<"return_loss_db" | "vswr", Float64Array> {
  const reflections = magnitudesOf(trace);
  return { return_loss_db: reflections.map((size) => 0 - toDecibels(size)), vswr: reflections.map(standingWaveRatio) };
}
