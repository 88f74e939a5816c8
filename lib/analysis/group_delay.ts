import { magnitudes } from "../matrix/complex.ts";
import { unwrappedPhase } from "../matrix/polar.ts";
import { rangeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { type PolarTrace, warnOfAliasing } from "./phase_aliasing.ts";
import type { Trace } from "./trace.ts";

/** The unwrapped phase in radians, with a warning if the sweep seems too coarse to unwrap. */
export function phaseOf(trace: Trace, options: WarningOptions): Float64Array {
  return unwrap(trace, options).phase;
}

/** −dφ/dω in seconds, by central differences. It is NaN beside an exact zero, which has no phase. */
export function delayOf(trace: Trace, options: WarningOptions): Float64Array {
  const { frequencies } = trace;
  const last = frequencies.length - 1;
  if (frequencies[0] === frequencies[last]) {
    throw rangeError("too-few-points", "Cannot compute group delay: it needs two frequencies or more");
  }
  const { sizes, phase } = unwrap(trace, options);
  const delays = new Float64Array(frequencies.length);
  for (let point = 0; point <= last; point++) {
    const before = Math.max(0, point - 1);
    const after = Math.min(last, point + 1);
    const span = frequencies[after] - frequencies[before];
    const hasSlope = span > 0 && sizes[before] !== 0 && sizes[after] !== 0;
    delays[point] = hasSlope ? (phase[before] - phase[after]) / (2 * Math.PI * span) : NaN;
  }
  return delays;
}

function unwrap(trace: Trace, options: WarningOptions): PolarTrace {
  const { entry, frequencies } = trace;
  const pairs = trace.pairs();
  const polar = { entry, frequencies, sizes: magnitudes(pairs), phase: unwrappedPhase(pairs) };
  warnOfAliasing(polar, options);
  return polar;
}
