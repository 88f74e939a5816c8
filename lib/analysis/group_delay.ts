import { unwrappedPhase } from "../matrix/polar.ts";
import { rangeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { warnOfAliasing } from "./phase_aliasing.ts";
import { magnitudesOf } from "./return_loss.ts";
import type { Trace } from "./trace.ts";

/** The unwrapped phase in radians, with a warning if the sweep seems too coarse to unwrap. */
export function phaseOf(trace: Trace, options: WarningOptions): Float64Array {
  const phase = unwrappedPhase(trace.pairs());
  warnOfAliasing(trace, phase, options);
  return phase;
}

/** −dφ/dω in seconds, by central differences. NaN beside an exact zero, which has no phase. */
export function delayOf(trace: Trace, options: WarningOptions): Float64Array {
  const { frequencies } = trace;
  const last = frequencies.length - 1;
  if (frequencies[0] === frequencies[last]) {
    throw rangeError("too-few-points", "Cannot compute group delay: it needs two frequencies or more");
  }
  const magnitudes = magnitudesOf(trace);
  const phase = phaseOf(trace, options).map((angle, k) => magnitudes[k] === 0 ? NaN : angle);
  return phase.map((_, k) => {
    const before = Math.max(0, k - 1);
    const after = Math.min(last, k + 1);
    const span = frequencies[after] - frequencies[before];
    return span > 0 ? (phase[before] - phase[after]) / (2 * Math.PI * span) : NaN;
  });
}
