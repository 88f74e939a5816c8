import { warn, type WarningOptions } from "../display/warnings.ts";
import { unwrappedPhase } from "../matrix/polar.ts";
import type { Trace } from "./trace.ts";

/** −dφ/dω in seconds, by central differences. NaN beside an exact zero, which has no phase. */
export function delayOf(trace: Trace, options: WarningOptions): Float64Array {
  const { frequencies, entry } = trace, pairs = trace.pairs(), last = frequencies.length - 1;
  if (frequencies[0] === frequencies[last]) {
    throw new RangeError("Cannot compute group delay: it needs two frequencies or more");
  }
  const phase = unwrappedPhase(pairs).map((angle, k) => pairs[2 * k] === 0 && pairs[2 * k + 1] === 0 ? NaN : angle);
  const largeSteps = phase.filter((angle, k) => Math.abs(angle - phase[k - 1]) > 0.75 * Math.PI).length;
  if (largeSteps > last / 2) {
    warn(
      options,
      "coarse-sweep",
      `The phase of ${entry} turns by over 135° between most points, so its delay may be aliased. Use a finer sweep.`,
    );
  }
  return phase.map((_, k) => {
    const before = Math.max(0, k - 1), after = Math.min(last, k + 1), span = frequencies[after] - frequencies[before];
    return span > 0 ? (phase[before] - phase[after]) / (2 * Math.PI * span) : NaN;
  });
}
