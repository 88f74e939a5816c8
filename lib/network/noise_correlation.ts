// The noise of a two-port as a correlation matrix in chain form, in units of 4kT₀:
//
//   C = [ Rn                       (Fmin − 1)/2 − Rn Yopt* ]
//       [ (Fmin − 1)/2 − Rn Yopt   Rn |Yopt|²              ]
import { abs2, add, type Complex, complex, div, ONE, pairAt, setPair, sub, times } from "../matrix/complex.ts";
import { Matrix } from "../matrix/matrix.ts";
import { powerDecibels } from "../matrix/polar.ts";
import { linearResampler, resampleRecords, resampleRectangular } from "../matrix/resample.ts";
import { matrixAt } from "./network.ts";
import { ENTRIES } from "./two_port_entries.ts";
import type { Noise } from "./types.ts";

/** The correlation matrix at each of `frequencies`, by straight lines between the noise's own frequencies. */
export function correlationsOf(noise: Noise, frequencies: Float64Array): Matrix[] {
  const known = new Float64Array(2 * ENTRIES * noise.frequencies.length);
  for (const [point, rn] of noise.rn.entries()) {
    const admittance = times(swapGammaAndAdmittance(pairAt(noise.gammaOpt, point)), 1 / noise.reference);
    const leastFactor = 10 ** (noise.nfMinDb[point] / 10);
    const crossRe = (leastFactor - 1) / 2 - rn * admittance.re;
    const crossIm = rn * admittance.im;
    known.set([rn, 0, crossRe, crossIm, crossRe, -crossIm, rn * abs2(admittance), 0], 2 * ENTRIES * point);
  }
  const resample = linearResampler(noise.frequencies, frequencies);
  const values = resampleRecords(known, ENTRIES, (pairs) => resampleRectangular(pairs, resample));
  return Array.from(frequencies, (_, point) => matrixAt({ ports: 2, values }, point));
}

/**
 * The correlation matrix of a passive two-port at T₀, from its ABCD matrix A.
 * This is Twiss's theorem in chain form, (A σ Aᴴ − σ) / 2 with σ = [[0, 1], [1, 0]]. It needs neither Z nor Y to exist.
 */
export function thermalCorrelation(A: Matrix): Matrix {
  const sigma = new Matrix(2, 2, Float64Array.of(0, 0, 1, 0, 1, 0, 0, 0));
  return A.times(sigma).times(A.adjoint()).minus(sigma).scaled(0.5);
}

/** Undoes {@linkcode correlationsOf}. Γopt is referred to `reference` ohms. */
export function noiseOf(correlations: readonly Matrix[], frequencies: Float64Array, reference: number): Noise {
  const nfMinDb = new Float64Array(frequencies.length);
  const gammaOpt = new Float64Array(2 * frequencies.length);
  const rn = new Float64Array(frequencies.length);
  for (const [point, { pairs }] of correlations.entries()) {
    const voltageNoise = pairAt(pairs, 0).re;
    const cross = pairAt(pairs, 1);
    const currentNoise = pairAt(pairs, 3).re;
    const rnTimesGopt = Math.sqrt(Math.max(0, voltageNoise * currentNoise - cross.im * cross.im));
    rn[point] = voltageNoise;
    nfMinDb[point] = powerDecibels(1 + 2 * (cross.re + rnTimesGopt));
    // If Rn is 0, Γopt is undefined; leave it at 0.
    if (voltageNoise > 0) {
      const admittance = times(complex(rnTimesGopt, cross.im), reference / voltageNoise);
      setPair(gammaOpt, point, swapGammaAndAdmittance(admittance));
    }
  }
  return { frequencies, nfMinDb, gammaOpt, rn, reference };
}

/** (1 − x) / (1 + x) turns a reflection coefficient into a normalized admittance, and back. */
function swapGammaAndAdmittance(x: Complex): Complex {
  return div(sub(ONE, x), add(ONE, x));
}
