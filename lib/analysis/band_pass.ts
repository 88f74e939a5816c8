import { oneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatSi } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { explainEarlyResponse } from "./early_echo.ts";
import { evenSweep } from "./even_sweep.ts";
import { cifft } from "./fourier.ts";
import { earlyShareOf, sampleCount, type TimeDomainOptions } from "./time_domain.ts";
import type { Trace } from "./trace.ts";
import { chooseWindow, type Window, windowWeight } from "./windows.ts";

/** An impulse response against time. */
export type ImpulseResponse = Record<"time" | "impulse", Float64Array>;

/** A peak within this time before zero, in units of 1/bandwidth, cannot be told from one at zero. */
const RESOLUTION = 2;

/** Whether the options ask for the band-pass response. It throws if `mode` is neither of the two. */
export function isBandPass({ mode }: TimeDomainOptions): boolean {
  return oneOf("mode", mode ?? "low-pass", ["low-pass", "band-pass"]) === "band-pass";
}

/** |Σ w S exp(j2πft)| / Σ w over one period, 1/Δf, which starts a little before time zero. */
export function bandPassResponse(trace: Trace, options: TimeDomainOptions): ImpulseResponse {
  const window = chooseWindow(options.window);
  if (options.riseTime !== undefined) {
    const message = 'A band-pass response has no step, and so no riseTime; leave that out, or use mode: "low-pass"';
    throw rangeError("invalid-argument", message, { option: "riseTime" });
  }
  if (trace.solverImpedances) throw portImpedanceError("transform to time");
  const sweep = evenSweep(trace.frequencies, "transform", options);
  const size = sampleCount(sweep.count, false);
  const envelope = envelopeOf(sweep.sample(trace), window, size);

  const earlyCount = Math.round(size * earlyShareOf(sweep.count));
  const time = envelope.map((_, index) => (index - earlyCount) / (size * sweep.spacing));
  const impulse = envelope.map((_, index) => envelope[(index - earlyCount + size) % size]);
  const peak = impulse.reduce((most, value) => Math.max(most, value));
  const peakTime = time[impulse.lastIndexOf(peak)];
  if (peakTime < -RESOLUTION / sweep.bandwidth) {
    warn(options, "coarse-sweep", describeEarlyPeak(trace, peakTime, time[size - 1]));
  }
  return { time, impulse };
}

/** `size` samples from time zero. The band is moved down to start at DC, which changes only their phase. */
function envelopeOf(pairs: Float64Array, window: Window, size: number): Float64Array {
  const count = pairs.length / 2;
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  let totalWeight = 0;
  for (let point = 0; point < count; point++) {
    // The window ends one step beyond each end of the band, so that every point counts.
    const weight = windowWeight(window, point - (count - 1) / 2, (count + 1) / 2);
    re[point] = weight * pairs[2 * point];
    im[point] = weight * pairs[2 * point + 1];
    totalWeight += weight;
  }
  cifft(re, im);
  return re.map((_, index) => Math.hypot(re[index], im[index]) * size / totalWeight);
}

function describeEarlyPeak({ entry }: Trace, peakTime: number, end: number): string {
  return `${entry} peaks before time zero, at ${formatSi(peakTime, "s", 3)}. ` +
    explainEarlyResponse(formatSi(end, "s", 3));
}
