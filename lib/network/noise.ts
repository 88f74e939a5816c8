import { complex, div, ONE, pairAt, setPair, sub, times } from "../matrix/complex.ts";
import { rangeError } from "../messages/errors.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { reflectionOf } from "./impedance.ts";
import type { Network, Noise } from "./types.ts";

/** The same noise, with Γopt referred to another resistance. NFmin and Rn do not change. */
export function moveNoiseReference(noise: Noise, reference: number): Noise {
  if (reference === noise.reference) return noise;
  const step = reflectionOf(complex(reference), complex(noise.reference));
  const gammaOpt = new Float64Array(noise.gammaOpt.length);
  for (let point = 0; point < noise.frequencies.length; point++) {
    // This form holds for an open source too, whose impedance is infinite.
    const gamma = pairAt(noise.gammaOpt, point);
    setPair(gammaOpt, point, div(sub(gamma, step), sub(ONE, times(gamma, step.re))));
  }
  return { ...noise, gammaOpt, reference };
}

/** Warns if any of `networks` has noise data, which `operation` cannot carry to its result. */
export function dropNoise(networks: readonly Network[], operation: string, options: WarningOptions): undefined {
  if (!networks.some(({ noise }) => noise)) return;
  warn(
    options,
    "noise-dropped",
    `The noise data does not describe the result of ${operation}, and was dropped. The source still has it.`,
  );
}

/** The noise data of a network, which must have some. `what` completes "Cannot …". */
export function requireNoise(network: Network, what: string): Noise {
  if (network.noise) return network.noise;
  throw rangeError("no-noise-data", `Cannot ${what}: this network has no noise data`);
}
