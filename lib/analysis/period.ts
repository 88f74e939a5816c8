import { cifft } from "./fourier.ts";

/** One period of an impulse response. */
export interface Period {
  /** Scaled so that their running sum is the step response. */
  readonly samples: Float64Array;
  /** The sample that an ideal thru has at its peak. */
  readonly unit: number;
}

/** The step response: the running sum of the samples, by the trapezoid rule. */
export function integrate(samples: Float64Array): Float64Array {
  let sum = 0;
  return samples.map((sample) => {
    sum += sample;
    return sum - sample / 2;
  });
}

/** The weight of each bin of a spectrum. */
export type Taper = (bin: number) => number;

/** The inverse Fourier transform of bins from DC up, under a taper, as `size` samples from time zero. */
export function toTime(pairs: Float64Array, taper: Taper, size: number): Period {
  const bins = pairs.length / 2;
  const re = new Float64Array(size);
  const im = new Float64Array(size);
  let totalWeight = 0;
  for (let index = 0; index < bins; index++) {
    // Each bin but DC stands for its negative frequency too, and only the real part of the result is used.
    const weight = index === 0 ? taper(index) : 2 * taper(index);
    re[index] = weight * pairs[2 * index];
    im[index] = weight * pairs[2 * index + 1];
    totalWeight += weight;
  }
  cifft(re, im);
  return { samples: re, unit: totalWeight / size };
}
