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
