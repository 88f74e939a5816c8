import { abs, abs2, add, type Complex, complex, magnitudes, ONE, pairAt, sub } from "../matrix/complex.ts";
import { powerDecibels, toDegrees } from "../matrix/polar.ts";
import { rangeError } from "../messages/errors.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { reflectionOf, toImpedance } from "../network/impedance.ts";
import { requireNoise } from "../network/noise.ts";
import type { Network } from "../network/types.ts";
import type { Columns } from "./columns.ts";

/** Options of `noiseFigure`. */
export interface NoiseFigureOptions extends WarningOptions {
  /** In ohms. By default, port 1's reference. */
  readonly sourceImpedance?: number | Complex;
}

/** The noise parameters as they stand, at each noise frequency. */
export function noiseColumns(network: Network): Columns {
  const { frequencies, nfMinDb, gammaOpt, rn, reference } = requireNoise(network, "make a noise frame");
  const re = frequencies.map((_, point) => gammaOpt[2 * point]);
  const im = frequencies.map((_, point) => gammaOpt[2 * point + 1]);
  return {
    frequency: frequencies,
    nf_min_db: nfMinDb,
    gamma_opt_re: re,
    gamma_opt_im: im,
    gamma_opt_mag: magnitudes(gammaOpt),
    gamma_opt_deg: frequencies.map((_, point) => toDegrees(re[point], im[point])),
    rn,
    reference: frequencies.map(() => reference),
  };
}

/** F = Fmin + 4 (Rn / R) |Γs − Γopt|² / ((1 − |Γs|²) |1 + Γopt|²), in dB, at each noise frequency. */
export function noiseFigureColumns(network: Network, options: NoiseFigureOptions): Columns {
  const { frequencies, nfMinDb, gammaOpt, rn, reference } = requireNoise(network, "compute a noise figure");
  const source = reflectionOf(sourceImpedanceOf(network, options), complex(reference));
  const figures = frequencies.map((_, point) => {
    const optimum = pairAt(gammaOpt, point);
    const denominator = (1 - abs2(source)) * abs2(add(ONE, optimum));
    const excess = 4 * rn[point] / reference * abs2(sub(source, optimum)) / denominator;
    return powerDecibels(10 ** (nfMinDb[point] / 10) + excess);
  });
  return { frequency: frequencies, nf_db: figures, nf_min_db: nfMinDb };
}

function sourceImpedanceOf(network: Network, { sourceImpedance }: NoiseFigureOptions): Complex {
  if (sourceImpedance === undefined && network.portImpedances) {
    throw portImpedanceError("choose a source impedance");
  }
  const impedance = toImpedance("sourceImpedance", sourceImpedance ?? network.references[0]);
  if (impedance.re > 0 && abs(impedance) < Infinity) return impedance;
  throw rangeError(
    "invalid-argument",
    `A noise figure needs a source with a finite, positive resistance, but it has ${impedance.re} Ω`,
    { option: "sourceImpedance" },
  );
}
