// Brings two networks to the same frequencies, references and kind, so that they can be compared entry by entry.
import { entryPairs } from "../matrix/entry_pairs.ts";
import { indices } from "../matrix/indices.ts";
import { meanRate, POSITION_ROUNDING, resampleTurning } from "../matrix/resample_turning.ts";
import { meanStep } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import { formatNumber, formatRange, plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { warn } from "../messages/warnings.ts";
import { warnOfCoarseSweep } from "./coarse_sweep.ts";
import { type ComputeOptions, convert, QUIET, reporting, scattering } from "./convert.ts";
import { derive } from "./network.ts";
import { denormalize } from "./normalize.ts";
import { referTo } from "./renormalize.ts";
import { selectPoints } from "./sample_sweep.ts";
import { selectPorts } from "./select_ports.ts";
import { describeModes } from "./summarize.ts";
import { firstOfEach, isNearlySameSweep } from "./sweep.ts";
import type { Network } from "./types.ts";

/** An error in S of up to this, which is −60 dB, is below that of a good measurement. */
const HARMLESS_DOUBT = 1e-3;

const MISSED_TURNS = "The phase turns by over 180° between the points of the coarser sweep, " +
  "so its interpolated values are wrong. Use the same frequencies.";

/** Gives `first` where the two sweeps overlap, and `second` on its frequencies, references and kind. */
export function align(first: Network, second: Network, options: ComputeOptions): [Network, Network] {
  requireSamePorts(first, second);
  const reordered = inModeOrderOf(first, denormalize(second), options);
  const shared = overlapOf(denormalize(first), second);
  const { frequencies, parameter } = shared;
  const resampled = isNearlySameSweep(frequencies, second.frequencies)
    ? derive(reordered, { frequencies })
    : resample(reordered, shared, options);
  return [shared, convert(referTo(resampled, shared, options), parameter, reporting(options))];
}

/** Refuses networks that differ in their number of ports, or in their modes. */
export function requireSamePorts(first: Network, second: Network): void {
  if (first.ports !== second.ports) {
    const counts = `the first has ${plural(first.ports, "port")}, and the second has ${second.ports}`;
    const remedy = either("pick the same ports of each with selectPorts", "give two files of the same size");
    throw rangeError("wrong-port-count", phrase`Cannot compare the networks: ${counts}; ${remedy}`);
  }
  const secondModes = modesOf(second);
  if (modesOf(first).every((mode) => secondModes.includes(mode))) return;
  const modes = `the first is ${describeModes(first)}, and the second is ${describeModes(second)}`;
  const remedy = either(
    "bring both to the same modes with toMixedMode or toSingleEnded",
    "make both single-ended with convert --to 1.1",
  );
  throw rangeError("mode-mismatch", phrase`Cannot compare the networks: ${modes}; ${remedy}`);
}

function modesOf({ modes, ports }: Network): readonly string[] {
  return modes ?? indices(ports).map((index) => `S${index + 1}`);
}

/** `network` with its rows in the order that the same modes have in `model`. */
export function inModeOrderOf(model: Network, network: Network, options: ComputeOptions): Network {
  const modes = modesOf(network);
  const order = modesOf(model).map((mode) => modes.indexOf(mode) + 1);
  const isInOrder = order.every((port, index) => port === index + 1);
  return isInOrder ? network : selectPorts(network, order, reporting(options));
}

/** The points of `first`, counted from 0, that lie within the sweep of `second`. */
export function sharedPoints({ frequencies }: Network, second: Network): number[] {
  const lowest = second.frequencies[0] * (1 - POSITION_ROUNDING / 2);
  const highest = second.frequencies.at(-1)! * (1 + POSITION_ROUNDING / 2);
  return indices(frequencies.length).filter((point) => frequencies[point] >= lowest && frequencies[point] <= highest);
}

function overlapOf(first: Network, second: Network): Network {
  const points = sharedPoints(first, second);
  if (points.length === first.frequencies.length) return first;
  if (points.length > 0) return selectPoints(first, points);
  throw rangeError(
    "outside-sweep",
    `Cannot compare the networks: no frequency of the first (${formatRange(first.frequencies)}) lies within ` +
      `the second (${formatRange(second.frequencies)}); give sweeps that overlap, and check their frequency units`,
  );
}

/** S at the frequencies of `model`. S is interpolated because it stays smooth where Z and Y have poles. */
function resample(network: Network, model: Network, options: ComputeOptions): Network {
  const { frequencies } = model;
  const source = scattering(selectPoints(network, firstOfEach(network.frequencies, options)), options);
  const { ports, portImpedances } = source;
  const { pairs: values, doubt } = resampleTurning(source.values, ports * ports, source.frequencies, frequencies);
  if (doubt > HARMLESS_DOUBT) warnOfDoubt(doubt, options);
  else if (missesTurns(source.frequencies, model)) warn(options, "coarse-sweep", MISSED_TURNS);
  else warnOfCoarseSweep(source, frequencies, true, options);

  return derive(source, {
    frequencies,
    values,
    portImpedances: portImpedances && resampleTurning(portImpedances, ports, source.frequencies, frequencies).pairs,
  });
}

/** A sweep that misses whole turns can look smooth. Only the strongest entry of the finer network shows them. */
function missesTurns(coarse: Float64Array, finer: Network): boolean {
  const isFiner = meanStep(finer.frequencies) < meanStep(coarse);
  if (!isFiner) return false;

  const { ports, frequencies, values } = scattering(finer, QUIET);
  const entries = indices(ports * ports).map((entry) => entryPairs(values, ports * ports, entry));
  const powers = entries.map((pairs) => pairs.reduce((sum, part) => sum + (part * part || 0), 0));
  const strongest = entries[powers.indexOf(powers.reduce((most, power) => Math.max(most, power)))];
  return Math.abs(meanRate(frequencies, strongest)) * meanStep(coarse) > Math.PI;
}

function warnOfDoubt(doubt: number, options: ComputeOptions): void {
  const remedy = either("Pass the coarser sweep first, or use the same frequencies.", "Use the same frequencies.");
  const cause = `A difference in S of about ${formatNumber(doubt, 1)} may come from interpolation alone`;
  warn(options, "coarse-sweep", phrase`${cause}: the sweep is too coarse or too noisy. ${remedy}`);
}
