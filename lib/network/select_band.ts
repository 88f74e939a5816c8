import { gather, indices } from "../matrix/indices.ts";
import { checkOptions, showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { formatHertz, formatRange } from "../messages/format.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { requireNetwork } from "./checks.ts";
import { derive } from "./network.ts";
import { selectPoints } from "./sample_sweep.ts";
import { FREQUENCY_ROUNDING } from "./sweep.ts";
import type { Network, Noise } from "./types.ts";

/** Options of `selectBand`. At least one end must be given. A point on an end is kept. */
export interface BandOptions extends WarningOptions {
  /** The lowest frequency to keep, in Hz. By default, the start of the sweep. */
  readonly from?: number;
  /** The highest frequency to keep, in Hz. By default, the end of the sweep. */
  readonly to?: number;
}

/** A range of frequencies, in Hz. */
export interface Band {
  readonly from: number;
  readonly to: number;
}

const EXAMPLE = "selectBand(source, { from: 2e9, to: 3e9 })";

/**
 * Keeps the points of a Network, and of its noise data, that lie in a band.
 * The main module's `selectBand` has the full text.
 */
export function selectBand(network: Network, options: BandOptions): Network {
  requireNetwork(network);
  const band = checkedBand(options);
  const points = pointsInBand(network.frequencies, band);
  if (points.length === 0) throw emptyBand(network.frequencies, band);
  const noise = network.noise && noiseInBand(network.noise, band, options);
  return derive(selectPoints(network, points), { noise });
}

/** The band that the options name. */
export function checkedBand(options: BandOptions): Band {
  if (options?.from === undefined && options?.to === undefined) {
    throw typeError("invalid-argument", `Say which band to keep, in Hz, as in ${EXAMPLE}`, { option: "from" });
  }
  checkOptions(options, ["from", "to"]);
  const { from = 0, to = Infinity } = options;
  requireFrequency("from", from);
  requireFrequency("to", to);
  if (from <= to) return { from, to };
  const message = `from (${formatHertz(from)}) is above to (${formatHertz(to)}); give the lower frequency as from`;
  throw rangeError("invalid-argument", message, { option: "from" });
}

function requireFrequency(option: string, value: unknown): void {
  if (typeof value === "number" && value >= 0) return;
  const message = `${option} must be a number of Hz, 0 or more, but is ${showValue(value)}; write ${EXAMPLE}`;
  throw rangeError("invalid-argument", message, { option });
}

export function isInBand(frequency: number, { from, to }: Band): boolean {
  return frequency >= from * (1 - FREQUENCY_ROUNDING) && frequency <= to * (1 + FREQUENCY_ROUNDING);
}

/** The error for a band that holds none of these ascending frequencies. */
export function emptyBand(frequencies: Float64Array, { from, to }: Band): RangeError {
  const upperEnd = to === Infinity ? "upwards" : `to ${formatHertz(to)}`;
  return rangeError(
    "outside-sweep",
    `There is no point from ${formatHertz(from)} ${upperEnd}: the data covers ${formatRange(frequencies)}; ` +
      "give a band in Hz that holds a point, or use interpolate between points",
  );
}

function pointsInBand(frequencies: Float64Array, band: Band): number[] {
  return indices(frequencies.length).filter((point) => isInBand(frequencies[point], band));
}

function noiseInBand(noise: Noise, band: Band, options: WarningOptions): Noise | undefined {
  const points = pointsInBand(noise.frequencies, band);
  if (points.length === 0) {
    const range = formatRange(noise.frequencies);
    warn(options, "noise-dropped", `The noise data (${range}) has no point in the band, and was dropped.`);
    return undefined;
  }
  return {
    frequencies: gather(noise.frequencies, points),
    nfMinDb: gather(noise.nfMinDb, points),
    gammaOpt: gather(noise.gammaOpt, points, 2),
    rn: gather(noise.rn, points),
    reference: noise.reference,
  };
}
