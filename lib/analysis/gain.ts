import { abs, abs2, add, type Complex, conj, div, mul, ONE, sub } from "../matrix/complex.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { toImpedance } from "../network/impedance.ts";
import { impedanceAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { byFrequency, type Columns, powerDecibels } from "./columns.ts";
import { termsAt, twoPortScattering, type TwoPortTerms } from "./two_port.ts";

/** Options of `gain`. */
export interface GainOptions extends ComputeOptions {
  /** In ohms, for the transducer gain. By default, port 1's reference. */
  readonly sourceImpedance?: number | Complex;
  /** In ohms, for the transducer gain. By default, port 2's reference. */
  readonly loadImpedance?: number | Complex;
}

/** A lossless network has K = 1, give or take rounding. */
const ROUNDING = 1e-12;

/** As a power ratio; NaN unless the device is unconditionally stable. */
export function maximumAvailableGain({ s11, s22, s21, feedback, margin }: TwoPortTerms): number {
  const hasKOfOne = margin >= 2 * feedback - ROUNDING;
  const hasPassivePorts = Math.max(abs2(s11), abs2(s22)) <= 1 - feedback + ROUNDING;
  if (!hasKOfOne || !hasPassivePorts) return NaN;
  return 2 * abs2(s21) / (margin + Math.sqrt(Math.max(0, margin ** 2 - 4 * feedback ** 2)));
}

export function gainColumns(network: Network, options: GainOptions): Columns {
  const source = twoPortScattering(network, "compute gain", options);
  const chosen = (["sourceImpedance", "loadImpedance"] as const).map((name) =>
    options[name] === undefined ? undefined : toImpedance(name, options[name])
  );
  const reflectionAt = (point: number, port: number) =>
    terminationReflection(chosen[port] ?? impedanceAt(network, point, port), impedanceAt(source, point, port));

  return byFrequency(source.frequencies, (point) => {
    const terms = termsAt(source, point);
    const { s12, s21, margin } = terms;
    return {
      transducer_db: powerDecibels(transducerGain(terms, reflectionAt(point, 0), reflectionAt(point, 1))),
      max_available_db: powerDecibels(maximumAvailableGain(terms)),
      max_stable_db: powerDecibels(abs(s21) / abs(s12)),
      unilateral_db: powerDecibels(abs2(sub(s21, s12)) / (margin - 2 * mul(s21, conj(s12)).re)),
    };
  });
}

/** The ratio a/b of power waves that an impedance, which may be infinite, sets at a port: (Z − z) / (Z + z*). */
function terminationReflection(impedance: Complex, reference: Complex): Complex {
  if (!Number.isFinite(impedance.re + impedance.im)) return ONE;
  return div(sub(impedance, reference), add(impedance, conj(reference)));
}

/** As a power ratio, between a source and a load with these reflection coefficients. */
function transducerGain({ s11, s12, s21, s22 }: TwoPortTerms, source: Complex, load: Complex): number {
  const inputLoop = sub(ONE, mul(s11, source));
  const outputLoop = sub(ONE, mul(s22, load));
  const roundTrip = mul(mul(s12, s21), mul(source, load));
  const determinant = sub(mul(inputLoop, outputLoop), roundTrip);
  return abs2(s21) * (1 - abs2(source)) * (1 - abs2(load)) / abs2(determinant);
}
