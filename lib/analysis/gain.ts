import { abs, abs2, type Complex, conj, mul, ONE, sub } from "../matrix/complex.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { loadReflection, toImpedance } from "../network/impedance.ts";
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
  const stable = margin >= 2 * feedback - ROUNDING && Math.max(abs2(s11), abs2(s22)) <= 1 - feedback + ROUNDING;
  return stable ? 2 * abs2(s21) / (margin + Math.sqrt(Math.max(0, margin ** 2 - 4 * feedback ** 2))) : NaN;
}

export function gainColumns(network: Network, options: GainOptions): Columns {
  const source = twoPortScattering(network, "compute gain", options);
  const ends = (["sourceImpedance", "loadImpedance"] as const).map((name) =>
    options[name] === undefined ? undefined : toImpedance(name, options[name])
  );
  return byFrequency(source.frequencies, (point) => {
    const terms = termsAt(source, point), { s11, s12, s21, s22, margin } = terms;
    const [gs, gl] = ends.map((z, port) =>
      loadReflection(z ?? impedanceAt(network, point, port), impedanceAt(source, point, port))
    );
    const loop = sub(mul(sub(ONE, mul(s11, gs)), sub(ONE, mul(s22, gl))), mul(mul(s12, s21), mul(gs, gl)));
    return {
      transducer_db: powerDecibels(abs2(s21) * (1 - abs2(gs)) * (1 - abs2(gl)) / abs2(loop)),
      max_available_db: powerDecibels(maximumAvailableGain(terms)),
      max_stable_db: powerDecibels(abs(s21) / abs(s12)),
      unilateral_db: powerDecibels(abs2(sub(s21, s12)) / (margin - 2 * mul(s21, conj(s12)).re)),
    };
  });
}
