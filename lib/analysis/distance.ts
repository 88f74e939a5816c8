import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { isReflection, type Trace } from "./trace.ts";

/** In metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;
/** An entry such as SCD11, which comes back to the pair that it left, in the other mode. */
const CONVERTED_REFLECTION = /^S(?:CD|DC)(\d+)_?\1$/;

/** Whether the wave of this entry comes back to where it started. */
export function isRoundTrip(trace: Trace): boolean {
  return isReflection(trace) || CONVERTED_REFLECTION.test(trace.entry);
}

/** The metres of line for each second of a response. A round trip counts one way. */
export function metresPerSecond(trace: Trace, velocityFactor: number): number {
  if (!Number.isFinite(velocityFactor) || velocityFactor <= 0 || velocityFactor > 1) {
    const message = "velocityFactor must be a share of the speed of light, above 0 and at most 1, such as 0.66, " +
      `but is ${showValue(velocityFactor)}`;
    throw rangeError("invalid-argument", message, { option: "velocityFactor" });
  }
  const speed = velocityFactor * SPEED_OF_LIGHT;
  return isRoundTrip(trace) ? speed / 2 : speed;
}
