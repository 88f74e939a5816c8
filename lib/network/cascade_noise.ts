import { largestSingularValue } from "../matrix/largest_singular_value.ts";
import { Matrix } from "../matrix/matrix.ts";
import { intervalOf } from "../matrix/resample.ts";
import { rangeError } from "../messages/errors.ts";
import { formatRange } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { convert, QUIET } from "./convert.ts";
import { interpolate } from "./interpolate.ts";
import { matrixAt } from "./network.ts";
import { correlationsOf, noiseOf, thermalCorrelation } from "./noise_correlation.ts";
import type { Network, Noise } from "./types.ts";

/** The temperature that defines noise figure, in kelvin. */
const STANDARD_TEMPERATURE = 290;
/** A stage counts as passive up to this gain, since measured passive parts show a little. */
const PASSIVE_LIMIT = 1.01;

interface NoiseOptions extends WarningOptions {
  readonly temperature?: number;
}

/** The noise of a chain of S two-ports, at the noise frequencies of its first noisy stage. */
export function cascadeNoise(stages: readonly Network[], options: NoiseOptions): Noise | undefined {
  const { temperature = STANDARD_TEMPERATURE, onWarning } = options;
  if (!(temperature >= 0 && temperature < Infinity)) {
    const message = `temperature must be 0 K or more, but is ${temperature}`;
    throw rangeError("invalid-argument", message, { option: "temperature" });
  }
  const noises = stages.flatMap(({ noise }) => noise ?? []);
  if (noises.length === 0) return undefined;

  const grids = [stages[0], ...noises].map(({ frequencies }) => frequencies);
  const frequencies = noises[0].frequencies.filter((frequency) => grids.every((grid) => covers(grid, frequency)));
  if (frequencies.length === 0) {
    return dropBecause("no noise frequency lies within the range of every stage", options);
  }

  // A straight line in re and im cuts the corner of a delay, which would count as loss, and so as noise.
  const resampled = stages.map((stage) => interpolate(stage, frequencies, { method: "polar", onWarning }));
  const active = resampled.findIndex((stage) => !stage.noise && hasGain(stage));
  if (active >= 0) {
    return dropBecause(`stage ${active + 1} has gain but no noise data`, options);
  }
  const correlations = chainCorrelations(resampled, temperature);
  if (correlations.some((correlation) => correlation.hasNaN())) {
    return dropBecause("at a noise frequency, a stage passes no signal or holds NaN", options);
  }

  const assumptions: string[] = [];
  if (noises.length < stages.length && options.temperature === undefined) {
    assumptions.push(
      "Stages with no noise data were taken as passive at 290 K; set temperature to confirm or change that.",
    );
  }
  if (frequencies.length < noises[0].frequencies.length) {
    assumptions.push(`The noise is known for every stage only over ${formatRange(frequencies)}.`);
  }
  if (!grids.every((grid) => includesAll(grid, frequencies))) {
    assumptions.push("Data was interpolated to the noise frequencies, S by its magnitude and phase.");
  }
  if (assumptions.length > 0) warn(options, "noise-assumption", assumptions.join(" "));
  return noiseOf(correlations, frequencies, stages[0].references[0]);
}

/** From the last stage to the first, C = C_stage + A C_later Aᴴ, where A is the stage's ABCD matrix. */
function chainCorrelations(stages: readonly Network[], temperature: number): Matrix[] {
  const { frequencies } = stages[0];
  let totals = Array.from(frequencies, () => new Matrix(2, 2));
  for (const stage of stages.toReversed()) {
    const abcd = convert(stage, "ABCD", QUIET);
    const measured = stage.noise && correlationsOf(stage.noise, frequencies);
    totals = totals.map((later, point) => {
      const A = matrixAt(abcd, point);
      const ofStage = measured?.[point] ?? thermalCorrelation(A).scaled(temperature / STANDARD_TEMPERATURE);
      return ofStage.plus(A.times(later).times(A.adjoint()));
    });
  }
  return totals;
}

function hasGain(stage: Network): boolean {
  return stage.frequencies.some((_, point) => largestSingularValue(matrixAt(stage, point)) > PASSIVE_LIMIT);
}

function covers(grid: Float64Array, frequency: number): boolean {
  return frequency >= grid[0] && frequency <= grid[grid.length - 1];
}

function includesAll(grid: Float64Array, frequencies: Float64Array): boolean {
  return frequencies.every((frequency) => grid[intervalOf(grid, frequency)] === frequency);
}

function dropBecause(cause: string, options: WarningOptions): undefined {
  warn(options, "noise-dropped", `The noise data was dropped from the cascade: ${cause}.`);
}
