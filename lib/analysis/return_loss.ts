import { toDecibels } from "../matrix/polar.ts";
import { magnitudesOf, type Trace } from "./trace.ts";

/** The return loss and the VSWR of a reflection, at each of its points. */
export function returnLossOf(trace: Trace): Record<"return_loss_db" | "vswr", Float64Array> {
  const reflections = magnitudesOf(trace);
  const losses = new Float64Array(reflections.length);
  const ratios = new Float64Array(reflections.length);
  for (let point = 0; point < reflections.length; point++) {
    // Subtracting from 0 makes a total reflection 0 dB, and not −0 dB.
    losses[point] = 0 - toDecibels(reflections[point]);
    ratios[point] = standingWaveRatio(reflections[point]);
  }
  return { return_loss_db: losses, vswr: ratios };
}

/** It is infinite for a reflection of 1 or more, where the formula would turn negative. */
function standingWaveRatio(reflection: number): number {
  return reflection >= 1 ? Infinity : (1 + reflection) / (1 - reflection);
}
