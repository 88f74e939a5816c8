import { add, complex, div, ONE, pairAt, setPair, sub, times } from "../matrix/complex.ts";
import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import { Matrix } from "../matrix/matrix.ts";
import { intervalOf, linearResampler, resampleRecords, resampleRectangular } from "../matrix/resample.ts";
import { rangeError } from "../messages/errors.ts";
import { formatRange } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import { type ComputeOptions, convert, QUIET } from "./convert.ts";
import { interpolate } from "./interpolate.ts";
import { matrixAt } from "./network.ts";
import type { Network, Noise } from "./types.ts";

/** The temperature that defines noise figure, in kelvin. */
const STANDARD_TEMPERATURE = 290;
/** Measured passive parts show a little gain. */
const PASSIVE_LIMIT = 1.01;

/** The noise of a chain of S two-ports, at the noise frequencies of its first noisy stage. */
export function cascadeNoise(
  stages: readonly Network[],
  options: ComputeOptions & { temperature?: number },
): Noise | undefined {
  const { temperature = STANDARD_TEMPERATURE } = options, noises = stages.flatMap(({ noise }) => noise ?? []);
  if (!(temperature >= 0 && temperature < Infinity)) {
    const message = `temperature must be 0 K or more, but is ${temperature}`;
    throw rangeError("invalid-argument", message, { option: "temperature" });
  }
  if (noises.length === 0) return undefined;
  const drop = (cause: string) =>
    void warn(options, "noise-dropped", `The noise data was dropped from the cascade: ${cause}.`);
  const grids = [stages[0], ...noises].map(({ frequencies }) => frequencies);
  const frequencies = noises[0].frequencies.filter((f) =>
    grids.every((grid) => f >= grid[0] && f <= grid[grid.length - 1])
  );
  if (frequencies.length === 0) return drop("no noise frequency lies within the range of every stage");

  // A straight line in re and im cuts the corner of a delay, which would count as loss, and so as noise.
  const onGrid = stages.map((stage) =>
    interpolate(stage, frequencies, { method: "polar", onWarning: options.onWarning })
  );
  const active = onGrid.findIndex((stage) =>
    !stage.noise && frequencies.some((_, point) => largestSingularValue(matrixAt(stage, point)) > PASSIVE_LIMIT)
  );
  if (active >= 0) return drop(`stage ${active + 1} has gain but no noise data`);
  const chains = onGrid.map((stage) => convert(stage, "ABCD", QUIET));
  const own = stages.map(({ noise }) => noise && correlationsOf(noise, frequencies));
  const totals = Array.from(frequencies, (_, point) =>
    chains.reduceRight((later, chain, k) => {
      const A = matrixAt(chain, point), values = own[k];
      const C = values
        ? matrixAt({ ports: 2, values }, point)
        : thermalCorrelation(A).scaled(temperature / STANDARD_TEMPERATURE);
      return C.plus(A.times(later).times(A.adjoint()));
    }, new Matrix(2, 2)));
  if (totals.some(({ pairs }) => pairs.some(Number.isNaN))) {
    return drop("at a noise frequency, a stage passes no signal or holds NaN");
  }

  const assumptions = [
    noises.length < stages.length && options.temperature === undefined &&
    "Stages with no noise data were taken as passive at 290 K; set temperature to confirm or change that.",
    frequencies.length < noises[0].frequencies.length &&
    `The noise is known for every stage only over ${formatRange(frequencies)}.`,
    grids.some((grid) => frequencies.some((f) => grid[intervalOf(grid, f)] !== f)) &&
    "Data was interpolated to the noise frequencies, S by its magnitude and phase.",
  ].filter(Boolean);
  if (assumptions.length > 0) warn(options, "noise-assumption", assumptions.join(" "));
  return noiseOf(totals, frequencies, stages[0].references[0]);
}

/** Chain-form correlation matrices in units of 4kT₀: [[Rn, (Fmin − 1)/2 − Rn Yopt*], [conjugate, Rn |Yopt|²]]. */
function correlationsOf(noise: Noise, frequencies: Float64Array): Float64Array {
  const values = new Float64Array(8 * noise.frequencies.length);
  noise.rn.forEach((rn, point) => {
    const gamma = pairAt(noise.gammaOpt, point), y = times(div(sub(ONE, gamma), add(ONE, gamma)), 1 / noise.reference);
    const re = (10 ** (noise.nfMinDb[point] / 10) - 1) / 2 - rn * y.re, im = rn * y.im;
    values.set([rn, 0, re, im, re, -im, rn * (y.re ** 2 + y.im ** 2), 0], 8 * point);
  });
  const resample = linearResampler(noise.frequencies, frequencies);
  return resampleRecords(values, 4, (pairs) => resampleRectangular(pairs, resample));
}

/** Twiss's theorem in chain form, (A σ Aᴴ − σ) / 2 with σ = [[0, 1], [1, 0]], which needs neither Z nor Y to exist. */
function thermalCorrelation(A: Matrix): Matrix {
  const sigma = new Matrix(2, 2, Float64Array.of(0, 0, 1, 0, 1, 0, 0, 0));
  return A.times(sigma).times(A.adjoint()).minus(sigma).scaled(0.5);
}

function noiseOf(correlations: readonly Matrix[], frequencies: Float64Array, reference: number): Noise {
  const nfMinDb = new Float64Array(frequencies.length), gammaOpt = new Float64Array(2 * frequencies.length);
  const rn = Float64Array.from(correlations, ({ pairs: [voltage, , re, im, , , current] }, point) => {
    const conductance = Math.sqrt(Math.max(0, voltage * current - im * im));
    nfMinDb[point] = 10 * Math.log10(1 + 2 * (re + conductance));
    const y = times(complex(conductance, im), reference / voltage); // Noiseless, any source is the best.
    if (voltage > 0) setPair(gammaOpt, point, div(sub(ONE, y), add(ONE, y)));
    return voltage;
  });
  return { frequencies, nfMinDb, gammaOpt, rn, reference };
}
