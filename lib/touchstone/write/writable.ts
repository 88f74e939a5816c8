import { abs, pairAt, sub } from "../../matrix/complex.ts";
import { allEqual } from "../../matrix/statistics.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatHertz } from "../../messages/format.ts";
import { either, type Phrase, phrase } from "../../messages/phrase.ts";
import { entryNamer } from "../../network/entry_names.ts";
import { matrixAt } from "../../network/network.ts";
import { formatOhms } from "../../network/summarize.ts";
import type { Network, Noise } from "../../network/types.ts";
import { FILE_PARAMETERS, isVersion1 } from "../vocabulary.ts";
import type { WritePlan } from "./plan.ts";

/** Mirrored entries may differ by this share of their size, which is the rounding of a conversion. */
const SYMMETRY_TOLERANCE = 1e-12;
/** This share of a typical entry is added to that size, for entries that are zero except for rounding. */
const SYMMETRY_FLOOR = 1e-2;
/** Above this, a magnitude could overflow. */
const LARGEST_VALUE = 1e307;

const KEEP_ONE_POINT = 'keep one point of each, as with frame.filter(pl.col("repeat").eq(0)), or interpolate';
const LEAVE_NOISE_OUT = "leave the noise data out with createNetwork({ ...network, noise: undefined })";

/** The error for data that the file cannot hold. `option` is the option of the writer that settles it. */
export function notWritable(words: Phrase, option?: string): RangeError {
  return rangeError("not-writable-as-touchstone", words, { option });
}

export function requireFileParameter({ parameter }: Network): void {
  if (FILE_PARAMETERS.includes(parameter)) return;
  throw notWritable(
    `Cannot write ${parameter} parameters: Touchstone holds only S, Y, Z, H and G; convert to one of those first`,
  );
}

/** Refuses a plan that would not give a valid file, and says what to do. */
export function requireWritable(plan: WritePlan): void {
  const { network, matrix, scales } = plan;
  const { frequencies, noise, portImpedances } = network;
  requireCapableVersion(plan);
  requireDistinct(frequencies, KEEP_ONE_POINT);
  requireFiniteValues(network, scales);
  if (portImpedances && !portImpedances.every(Number.isFinite)) {
    throw notWritable("Cannot write port impedances that are NaN; drop those frequencies");
  }
  if (noise) requireWritableNoise(noise, frequencies[frequencies.length - 1]);
  if (matrix !== "full") requireSymmetry(network);
}

function requireCapableVersion({ version, references, matrix }: WritePlan): void {
  if (version === "1.0" && !allEqual(references)) {
    const cause = `ports have different references (${formatOhms(references)})`;
    const remedy = either("write 1.1, or renormalize first", "write 1.1 (--to 1.1), or renormalize (--reference 50)");
    throw notWritable(phrase`Cannot write version 1.0: ${cause}; ${remedy}`, "version");
  }
  if (isVersion1(version) && matrix !== "full") {
    throw notWritable(`Cannot write a triangle in version ${version}; write version 2.0, or the full matrix`, "matrix");
  }
}

function requireDistinct(frequencies: Float64Array, remedy: string): void {
  const repeated = frequencies.find((frequency, point) => frequency === frequencies[point - 1]);
  if (repeated === undefined) return;
  throw notWritable(`Cannot write the frequency ${formatHertz(repeated)} twice; ${remedy}`);
}

/** Each value must stay finite after it is divided by its scale. */
function requireFiniteValues(network: Network, scales: Float64Array | undefined): void {
  const { frequencies, values, ports } = network;
  const smallestScale = scales?.reduce((smallest, scale) => Math.min(smallest, scale), 1) ?? 1;
  const index = indexOfFirstBeyond(values, LARGEST_VALUE * smallestScale);
  if (index < 0) return;

  const pair = Math.floor(index / 2);
  const point = Math.floor(pair / ports ** 2);
  const row = Math.floor(pair / ports) % ports;
  const name = entryNamer(network)(row, pair % ports);
  throw notWritable(
    `Cannot write ${name} at ${formatHertz(frequencies[point])}: it is ${values[index]}; ` +
      "drop that frequency, or write a parameter that exists there",
  );
}

/** The index of the first value that is NaN or beyond ±limit, or −1. A plain loop is faster than `findIndex`. */
function indexOfFirstBeyond(values: Float64Array, limit: number): number {
  for (let index = 0; index < values.length; index++) {
    const isWithin = Math.abs(values[index]) <= limit;
    if (!isWithin) return index;
  }
  return -1;
}

function requireWritableNoise(noise: Noise, lastFrequency: number): void {
  requireDistinct(noise.frequencies, `remove one of the two noise points, or ${LEAVE_NOISE_OUT}`);
  const isFinite = [noise.nfMinDb, noise.gammaOpt, noise.rn].every((list) => list.every(Number.isFinite));
  if (!isFinite) throw notWritable(`Cannot write noise parameters that are NaN; ${LEAVE_NOISE_OUT}`);

  if (noise.frequencies[0] <= lastFrequency) return;
  const last = formatHertz(lastFrequency);
  throw notWritable(
    `Cannot write noise data that starts above the last network frequency, ${last}; ${LEAVE_NOISE_OUT}`,
  );
}

function requireSymmetry(network: Network): void {
  for (const [point, frequency] of network.frequencies.entries()) {
    const asymmetry = findAsymmetry(network, point);
    if (!asymmetry) continue;
    const { row, column } = asymmetry;
    const nameOf = entryNamer(network);
    const cause = `${nameOf(row, column)} and ${nameOf(column, row)} differ at ${formatHertz(frequency)}`;
    throw notWritable(
      `Cannot write a triangle: the matrix is not symmetric, as ${cause}; write the full matrix`,
      "matrix",
    );
  }
}

/** The first entry below the diagonal that differs from its mirror image. */
function findAsymmetry(network: Network, point: number): { row: number; column: number } | undefined {
  const { ports, parameter } = network;
  const { pairs } = matrixAt(network, point);
  const entryAt = (row: number, column: number) => pairAt(pairs, row * ports + column);

  for (let row = 1; row < ports; row++) {
    for (let column = 0; column < row; column++) {
      const gap = abs(sub(entryAt(row, column), entryAt(column, row)));
      if (gap === 0) continue;
      // S is at most about 1. Other parameters have units, so the diagonal gives their typical size.
      const typicalSize = parameter === "S" ? 1 : Math.sqrt(abs(entryAt(row, row)) * abs(entryAt(column, column)));
      const size = abs(entryAt(row, column)) + SYMMETRY_FLOOR * typicalSize;
      if (gap > SYMMETRY_TOLERANCE * size) return { row, column };
    }
  }
  return undefined;
}
