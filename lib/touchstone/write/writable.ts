import { abs, pairAt, sub } from "../../matrix/complex.ts";
import { formatHertz } from "../../messages/format.ts";
import { entryNamer } from "../../network/entry_names.ts";
import { matrixAt } from "../../network/network.ts";
import type { Network, Noise } from "../../network/types.ts";
import type { MatrixFormat } from "../vocabulary.ts";

/** Mirrored entries may differ by this share of their size, which is the rounding of a conversion. */
const SYMMETRY_TOLERANCE = 1e-12;
/** Past this, a magnitude could overflow. */
const LARGEST_VALUE = 1e307;

/** Refuses what no valid file can hold, and says what to do. */
export function requireWritable(network: Network, matrix: MatrixFormat, scales?: Float64Array): void {
  const { frequencies, values, ports, noise, portImpedances } = network;
  requireRising(frequencies, 'keep one point of each, as with frame.filter(pl.col("repeat").eq(0)), or interpolate');
  const largest = LARGEST_VALUE * (scales?.reduce((least, scale) => Math.min(least, scale), 1) ?? 1);
  for (let k = 0; k < values.length; k++) {
    if (Math.abs(values[k]) <= largest) continue;
    const entry = Math.floor(k / 2) % (ports * ports),
      name = entryNamer(network)(Math.floor(entry / ports), entry % ports);
    const at = formatHertz(frequencies[Math.floor(k / (2 * ports * ports))]);
    throw new RangeError(
      `Cannot write ${name} at ${at}: it is ${values[k]}; drop that frequency, or write a parameter that exists there`,
    );
  }
  if (portImpedances && !portImpedances.every(Number.isFinite)) {
    throw new RangeError("Cannot write port impedances that are NaN; drop those frequencies");
  }
  if (noise) requireWritableNoise(noise, frequencies[frequencies.length - 1]);
  if (matrix !== "full") requireSymmetry(network);
}

function requireRising(frequencies: Float64Array, remedy: string): void {
  const repeated = frequencies.find((frequency, k) => frequency === frequencies[k - 1]);
  if (repeated === undefined) return;
  throw new RangeError(`Cannot write the frequency ${formatHertz(repeated)} twice; ${remedy}`);
}

function requireWritableNoise(noise: Noise, lastFrequency: number): void {
  const remedy = "leave the noise data out with createNetwork({ ...network, noise: undefined })";
  requireRising(noise.frequencies, `remove one of the two noise points, or ${remedy}`);
  if (![noise.nfMinDb, noise.gammaOpt, noise.rn].every((list) => list.every(Number.isFinite))) {
    throw new RangeError(`Cannot write noise parameters that are NaN; ${remedy}`);
  }
  if (noise.frequencies[0] > lastFrequency) { // Rule N4.
    throw new RangeError(
      `Cannot write noise data that starts above the last network frequency, ${formatHertz(lastFrequency)}; ${remedy}`,
    );
  }
}

function requireSymmetry(network: Network): void {
  const { ports, frequencies } = network;
  frequencies.forEach((frequency, point) => {
    const { pairs } = matrixAt(network, point), at = (row: number, col: number) => pairAt(pairs, row * ports + col);
    // The floor is for an entry that is zero but for rounding. S is measured against 1; others against the diagonal.
    const floor = (row: number, col: number) =>
      network.parameter === "S" ? 1e-2 : 1e-2 * Math.sqrt(abs(at(row, row)) * abs(at(col, col)));
    for (let row = 1; row < ports; row++) {
      for (let col = 0; col < row; col++) {
        const gap = abs(sub(at(row, col), at(col, row)));
        if (gap === 0 || gap <= SYMMETRY_TOLERANCE * (abs(at(row, col)) + floor(row, col))) continue;
        const name = entryNamer(network);
        throw new RangeError(
          `Cannot write a triangle: the matrix is not symmetric, as ${name(row, col)} and ${name(col, row)} differ at ${
            formatHertz(frequency)
          }; write the full matrix`,
        );
      }
    }
  });
}
