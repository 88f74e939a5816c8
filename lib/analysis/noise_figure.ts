import { abs, abs2, add, type Complex, complex, ONE, pairAt, sub } from "../matrix/complex.ts";
import { toDegrees } from "../matrix/polar.ts";
import { rangeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { reflectionOf, toImpedance } from "../network/impedance.ts";
import { portImpedanceError } from "../network/network.ts";
import { requireNoise } from "../network/noise.ts";
import type { Network } from "../network/types.ts";
import { byFrequency, type Columns, powerDecibels } from "./columns.ts";

/** Options of `noiseFigure`. */
export interface NoiseFigureOptions extends WarningOptions {
  /** In ohms. By default, port 1's reference. */
  readonly sourceImpedance?: number | Complex;
}

export function noiseColumns(network: Network): Columns {
  const { frequencies, nfMinDb, gammaOpt, rn, reference } = requireNoise(network, "make a noise frame");
  return byFrequency(frequencies, (point) => {
    const gamma = pairAt(gammaOpt, point);
    return {
      nf_min_db: nfMinDb[point],
      gamma_opt_re: gamma.re,
      gamma_opt_im: gamma.im,
      gamma_opt_mag: abs(gamma),
      gamma_opt_deg: toDegrees(gamma.re, gamma.im),
      rn: rn[point],
      reference,
    };
  });
}

export function noiseFigureColumns(network: Network, { sourceImpedance }: NoiseFigureOptions): Columns {
  const { frequencies, nfMinDb, gammaOpt, rn, reference } = requireNoise(network, "compute a noise figure");
  if (sourceImpedance === undefined && network.portImpedances) throw portImpedanceError("choose a source impedance");
  const impedance = toImpedance("sourceImpedance", sourceImpedance ?? network.references[0]);
  if (!(impedance.re > 0 && abs(impedance) < Infinity)) {
    throw rangeError(
      "invalid-argument",
      `A noise figure needs a source with a finite, positive resistance, but it has ${impedance.re} Ω`,
      { option: "sourceImpedance" },
    );
  }
  const source = reflectionOf(impedance, complex(reference));
  return byFrequency(frequencies, (point) => {
    const best = pairAt(gammaOpt, point);
    const excess = 4 * rn[point] / reference * abs2(sub(source, best)) / ((1 - abs2(source)) * abs2(add(ONE, best)));
    return { nf_db: powerDecibels(10 ** (nfMinDb[point] / 10) + excess), nf_min_db: nfMinDb[point] };
  });
}
