import { magnitude } from "../matrix/complex.ts";
import { toDecibels } from "../matrix/polar.ts";
import { mapTrace, type Trace } from "./trace.ts";

export const magnitudesOf = (trace: Trace): Float64Array => mapTrace(trace, magnitude);

/** Infinite from total reflection on, where the formula would turn negative. */
const standingWaveRatio = (reflection: number): number =>
  reflection >= 1 ? Infinity : (1 + reflection) / (1 - reflection);

export function returnLossOf(trace: Trace): Record<"return_loss_db" | "vswr", Float64Array> {
  const reflections = magnitudesOf(trace);
  return { return_loss_db: reflections.map((size) => 0 - toDecibels(size)), vswr: reflections.map(standingWaveRatio) };
}
