// Circles in the plane of a source or load reflection coefficient.
import { abs2, add, type Complex, conj, mul, ONE, sub, times } from "../matrix/complex.ts";
import type { TwoPortTerms } from "./two_port.ts";

/** A radius of NaN means that no termination reaches the level. */
export interface Circle {
  readonly centre: Complex;
  readonly radius: number;
}

/** The sources that make |Γout| = 1, or the loads that make |Γin| = 1, and on which side the device is stable. */
export function stabilityCircle(terms: TwoPortTerms, plane: "source" | "load"): Circle & { stableInside: boolean } {
  const [near, far] = plane === "source" ? [terms.s11, terms.s22] : [terms.s22, terms.s11];
  const denominator = abs2(near) - abs2(terms.delta);
  const centre = times(conj(sub(near, mul(terms.delta, conj(far)))), 1 / denominator);
  return { centre, radius: terms.feedback / Math.abs(denominator), stableInside: denominator < 0 };
}

/** The sources for which the available gain is `decibels`. */
export function availableGainCircle(
  { s11, s21, s22, delta, feedback, margin }: TwoPortTerms,
  decibels: number,
): Circle {
  const relativeGain = 10 ** (decibels / 10) / abs2(s21);
  const denominator = 1 + relativeGain * (abs2(s11) - abs2(delta));
  const centre = times(conj(sub(s11, mul(delta, conj(s22)))), relativeGain / denominator);
  const radicand = 1 - margin * relativeGain + (feedback * relativeGain) ** 2;
  return { centre, radius: Math.sqrt(radicand) / Math.abs(denominator) };
}

/** The sources for which the noise figure is `decibels`. `rn` is normalized to the reference of `gammaOpt`. */
export function noiseCircle(noise: { nfMinDb: number; gammaOpt: Complex; rn: number }, decibels: number): Circle {
  const { nfMinDb, gammaOpt, rn } = noise;
  const excessFactor = 10 ** (decibels / 10) - 10 ** (nfMinDb / 10);
  // Textbooks call this the noise figure parameter, N.
  const n = excessFactor * abs2(add(ONE, gammaOpt)) / (4 * rn);
  return {
    centre: times(gammaOpt, 1 / (n + 1)),
    radius: n < 0 ? NaN : Math.sqrt(n * (n + 1 - abs2(gammaOpt))) / (n + 1),
  };
}
