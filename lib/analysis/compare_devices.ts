// Whether two networks are the same device. Data that one or both of them lack never counts as equal.
import { distancesBetween } from "../matrix/complex.ts";
import { formatHertz, formatNumber, formatRange, plural } from "../messages/format.ts";
import { align, inModeOrderOf, requireSamePorts, sharedPoints } from "../network/align.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { entryNamer } from "../network/entry_names.ts";
import { moveNoiseReference } from "../network/noise.ts";
import { referTo } from "../network/renormalize.ts";
import { isNearlySameSweep } from "../network/sweep.ts";
import type { Network, Noise } from "../network/types.ts";

/** One thing that a comparison found. */
export interface Finding {
  readonly sentence: string;
  /** Whether it keeps the two from being equal. */
  readonly differs: boolean;
}

/** The distances between two lists of values. */
interface Distances {
  readonly sizes: Float64Array;
  /** Says where one of them is, as in "S21 at 2 GHz". */
  placeOf(index: number): string;
}

/** Compares S on the references of `first`, the sweeps, and the noise data. */
export function compareDevices(first: Network, second: Network, tolerance: number, options: ComputeOptions): Finding[] {
  requireSamePorts(first, second);
  const { references } = first;
  const toCommonForm = (network: Network) => referTo(scattering(network, options), { references }, options);
  const firstS = toCommonForm(first);
  const secondS = toCommonForm(inModeOrderOf(first, second, options));
  return [
    ...judge("S", scatteringDistances(firstS, secondS, options), tolerance),
    ...compareSweeps(first.frequencies, second.frequencies),
    ...compareNoise(first.noise, second.noise, tolerance),
  ];
}

/** If the sweeps differ, each network is compared at its own frequencies, so that every point of both is checked. */
function scatteringDistances(first: Network, second: Network, options: ComputeOptions): Distances[] {
  const directions = [[first, second]];
  if (!isNearlySameSweep(first.frequencies, second.frequencies)) directions.push([second, first]);
  const overlapping = directions.filter(([one, other]) => sharedPoints(one, other).length > 0);
  return overlapping.map(([one, other]) => entryDistances(...align(one, other, options)));
}

function entryDistances(first: Network, second: Network): Distances {
  const { ports, frequencies, values } = first;
  const nameOf = entryNamer(first);
  const sizes = distancesBetween(values, second.values);

  function placeOf(index: number): string {
    const point = Math.floor(index / ports ** 2);
    const row = Math.floor(index / ports) % ports;
    return `${nameOf(row, index % ports)} at ${formatHertz(frequencies[point])}`;
  }
  return { sizes, placeOf };
}

/** Says where the largest distance is, and where a value is missing. */
function judge(subject: string, lists: readonly Distances[], tolerance: number): Finding[] {
  let largest = -Infinity;
  let largestPlace: string | undefined;
  let missingPlace: string | undefined;
  for (const { sizes, placeOf } of lists) {
    const size = sizes.reduce((most, next) => next > most ? next : most, -Infinity);
    if (size > largest) {
      largest = size;
      largestPlace = placeOf(sizes.indexOf(size));
    }
    const missing = sizes.findIndex(Number.isNaN);
    if (missing >= 0) missingPlace ??= placeOf(missing);
  }

  const findings: Finding[] = [];
  if (largestPlace) {
    const sentence = `The largest difference in ${subject} is ${formatNumber(largest, 3)}, in ${largestPlace}.`;
    findings.push({ sentence, differs: largest > tolerance });
  }
  if (missingPlace) {
    findings.push({ sentence: `Some values are NaN and cannot be compared, such as ${missingPlace}.`, differs: true });
  }
  return findings;
}

function compareSweeps(first: Float64Array, second: Float64Array): Finding[] {
  if (isNearlySameSweep(first, second)) return [];
  const sweeps = describeSweeps(first, second);
  const endsOf = (frequencies: Float64Array) => Float64Array.of(frequencies[0], frequencies.at(-1)!);
  if (isNearlySameSweep(endsOf(first), endsOf(second))) {
    return [{ sentence: `Each sweep was interpolated to the points of the other: ${sweeps}.`, differs: false }];
  }
  return [{ sentence: `The sweeps cover different ranges: ${sweeps}.`, differs: true }];
}

function describeSweeps(first: Float64Array, second: Float64Array): string {
  const describe = (sweep: Float64Array) => `${formatRange(sweep)} in ${plural(sweep.length, "point")}`;
  return `${describe(first)}, and ${describe(second)}`;
}

function compareNoise(first: Noise | undefined, second: Noise | undefined, tolerance: number): Finding[] {
  if (!first && !second) return [];
  if (!first || !second) {
    return [{ sentence: `Only the ${first ? "first" : "second"} file has noise data.`, differs: true }];
  }
  if (!isNearlySameSweep(first.frequencies, second.frequencies)) {
    const sweeps = describeSweeps(first.frequencies, second.frequencies);
    return [{ sentence: `The noise data is on different frequencies: ${sweeps}.`, differs: true }];
  }
  return judge("the noise data", noiseDistances(first, moveNoiseReference(second, first.reference)), tolerance);
}

function noiseDistances(first: Noise, second: Noise): Distances[] {
  const sizesByName = {
    "NFmin (dB)": first.nfMinDb.map((level, point) => Math.abs(level - second.nfMinDb[point])),
    "Γopt": distancesBetween(first.gammaOpt, second.gammaOpt),
    "normalized Rn": first.rn.map((ohms, point) => Math.abs(ohms - second.rn[point]) / first.reference),
  };
  return Object.entries(sizesByName).map(([name, sizes]) => ({
    sizes,
    placeOf: (point) => `${name} at ${formatHertz(first.frequencies[point])}`,
  }));
}
