import { cifft } from "npm:fourier-transform@2.5.0";
import { oneOf } from "../display/arguments.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { portImpedanceError } from "../network/network.ts";
import { harmonicSpectrum } from "./harmonic_spectrum.ts";
import { type EntryOptions, isReflection, type Trace } from "./trace.ts";

/** Options of `timeDomain`. */
export interface TimeDomainOptions extends EntryOptions, ComputeOptions {
  /** The taper from DC to the last frequency. The default is `"hamming"`; `"rectangular"` is sharpest, and rings most. */
  readonly window?: "hamming" | "hann" | "blackman" | "rectangular";
}

/** Each window as Σ aₘ cos(mπx), for x from 0 at DC to 1 just past the last frequency. */
const WINDOWS = { hamming: [0.54, 0.46], hann: [0.5, 0.5], blackman: [0.42, 0.5, 0.08], rectangular: [1] };

export type TimeResponse = Record<"time" | "impulse" | "step" | "impedance", Float64Array>;

/** The low-pass responses of an S trace over one period, 1/Δf, which starts a little before time zero. */
export function timeResponse(trace: Trace, options: TimeDomainOptions): TimeResponse {
  const terms = WINDOWS[oneOf("window", options.window ?? "hamming", Object.keys(WINDOWS) as (keyof typeof WINDOWS)[])];
  if (trace.solverImpedances) throw portImpedanceError("transform to time");
  const { step: spacing, pairs } = harmonicSpectrum(trace, options), bins = pairs.length / 2;
  // Zero-padding to a power of two takes any number of points, and draws edges smoothly.
  const size = 2 ** Math.ceil(Math.log2(Math.max(256, 2 * bins, Math.min(8 * bins, 1 << 16))));
  const re = new Float64Array(size), im = new Float64Array(size);
  let peak = 0;
  for (let k = 0; k < bins; k++) {
    // Each bin stands for its negative frequency too, and only the real part of the result is used.
    const weight = (k === 0 ? 1 : 2) * terms.reduce((sum, a, m) => sum + a * Math.cos(m * Math.PI * k / bins), 0);
    re[k] = weight * pairs[2 * k];
    im[k] = weight * pairs[2 * k + 1];
    peak += weight;
  }
  cifft(re, im);

  // Enough time before zero to hold the window's rise; the rest of the period is left for delay.
  const early = Math.round(size * Math.min(1 / 2, Math.max(1 / 16, 4 / bins)));
  const samples = re.map((_, k) => re[(k + size - early) % size]);
  let sum = 0;
  const step = samples.map((sample) => (sum += sample) - sample / 2);
  return {
    time: samples.map((_, k) => (k - early) / (size * spacing)),
    impulse: samples.map((sample) => sample * size / peak),
    step,
    impedance: step.map((rho) => !isReflection(trace) ? NaN : rho >= 1 ? Infinity : trace.rRow * (1 + rho) / (1 - rho)),
  };
}
