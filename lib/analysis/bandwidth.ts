// The band round the peak of a transmission, or round the dip of a reflection.
import { toDecibels } from "../matrix/polar.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatList, formatSi } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Columns } from "./columns.ts";
import type { Dataset } from "./dataset.ts";
import { selectTraces } from "./select_traces.ts";
import { isReflection, magnitudesOf, type Trace } from "./trace.ts";

/** Options of `bandwidth`. */
export interface BandwidthOptions extends ComputeOptions {
  /** An entry of S, or a list of them. By default S11 of a one-port, S21 of a two-port, and SDD21 in mixed mode. */
  readonly entry?: string | readonly string[];
  /** For a transmission: how far the edges are below the peak, in dB. It is 3 by default. */
  readonly drop?: number;
  /** For a reflection: the level of the edges, in dB. It is −10 by default. */
  readonly level?: number;
}

const DEFAULT_DROP = 3;
const DEFAULT_LEVEL = -10;

/** A second band has to pass the level of the edges by this many dB, so that noise on a skirt is not one. */
const SECOND_BAND_MARGIN = 0.5;
/** A sweep that starts below this share of the peak's frequency shows the flat end of a low-pass. */
const NEAR_DC_SHARE = 0.1;

/** The points of a trace that are not NaN. A reflection is turned upside down, so that its dip is a peak too. */
interface Curve {
  readonly frequencies: Float64Array;
  /** The level in dB, times `sign`. */
  readonly heights: Float64Array;
  readonly sign: 1 | -1;
}

/** The positions of a band's first, highest and last points in a curve. */
interface Band {
  readonly first: number;
  readonly peak: number;
  readonly last: number;
}

export function checkBandLevels({ drop = DEFAULT_DROP, level = DEFAULT_LEVEL }: BandwidthOptions): void {
  if (!Number.isFinite(drop) || drop <= 0) {
    const message = `drop must be a positive number of dB, such as 3, but is ${showValue(drop)}`;
    throw rangeError("invalid-argument", message, { option: "drop" });
  }
  if (!Number.isFinite(level) || level >= 0) {
    const message = `level must be a negative number of dB, such as -10, but is ${showValue(level)}`;
    throw rangeError("invalid-argument", message, { option: "level" });
  }
}

/** A table of one row for each entry. */
export function bandwidthTables(dataset: Dataset, options: BandwidthOptions): Columns[] {
  const available = selectTraces(dataset, options, () => "S");
  const traces = options.entry === undefined ? [defaultTrace(available)] : available;
  if (traces[0].parameter !== "S") {
    const message = `Cannot find the bandwidth of ${traces[0].entry}: it needs an entry of S, such as S21 or S11`;
    throw rangeError("wrong-entry", message, { option: "entry" });
  }
  warnOfIdleOption(traces, options);
  return traces.map((trace) => {
    const cells = Object.entries(measureBand(trace, options)).map(([name, value]) => [name, Float64Array.of(value)]);
    return { entry: trace.entry, ...Object.fromEntries(cells) };
  });
}

function defaultTrace(traces: readonly Trace[]): Trace {
  if (traces.length === 1) return traces[0];
  const isTwoPort = traces.every(({ row, col }) => row < 2 && col < 2);
  const forward = traces.find(({ entry }) => entry === "SDD21" || (isTwoPort && entry === "S21"));
  if (forward) return forward;
  const known = formatList(traces, ({ entry }) => entry);
  const message = `Cannot tell which entry has the band; give the option entry, with one of ${known}`;
  throw rangeError("invalid-argument", message, { option: "entry" });
}

function warnOfIdleOption(traces: readonly Trace[], options: BandwidthOptions): void {
  const names = formatList(traces, ({ entry }) => entry);
  if (options.drop !== undefined && traces.every(isReflection)) {
    warn(options, "unknown-option", `drop has no effect on ${names}. The band of a reflection is set by level.`);
  }
  if (options.level !== undefined && !traces.some(isReflection)) {
    warn(options, "unknown-option", `level has no effect on ${names}. The band of a transmission is set by drop.`);
  }
}

function measureBand(trace: Trace, options: BandwidthOptions): Record<string, number> {
  const { drop = DEFAULT_DROP, level = DEFAULT_LEVEL } = options;
  const curve = curveOf(trace);
  const peak = highestPoint(curve.heights);
  const peakHeight = curve.heights[peak] ?? NaN;
  const edgeHeight = isReflection(trace) ? -level : peakHeight - drop;
  const band = peakHeight >= edgeHeight ? bandRound(curve, peak, edgeHeight) : undefined;
  if (band) warnOfSecondBand(trace.entry, curve, band, edgeHeight, options);

  const lower = band ? edgeBetween(curve, band.first, band.first - 1, edgeHeight) : NaN;
  const upper = band ? edgeBetween(curve, band.last, band.last + 1, edgeHeight) : NaN;
  return {
    lower,
    upper,
    center: (lower + upper) / 2,
    width: upper - lower,
    peak_frequency: curve.frequencies[peak] ?? NaN,
    peak_db: curve.sign * peakHeight,
    ripple_db: band ? rippleOf(curve, band) : NaN,
  };
}

function curveOf(trace: Trace): Curve {
  const sign = isReflection(trace) ? -1 : 1;
  const heights = magnitudesOf(trace).map((magnitude) => sign * toDecibels(magnitude));
  if (!heights.includes(NaN)) return { frequencies: trace.frequencies, heights, sign };
  const isKnown = (_: number, point: number) => !Number.isNaN(heights[point]);
  return { frequencies: trace.frequencies.filter(isKnown), heights: heights.filter(isKnown), sign };
}

/** It is −1 if no point is above −∞ dB. */
function highestPoint(heights: Float64Array): number {
  let highest = -1;
  let record = -Infinity;
  for (let point = 0; point < heights.length; point++) {
    if (heights[point] <= record) continue;
    highest = point;
    record = heights[point];
  }
  return highest;
}

function bandRound({ heights }: Curve, peak: number, edgeHeight: number): Band {
  let first = peak;
  let last = peak;
  while (first > 0 && heights[first - 1] >= edgeHeight) first--;
  while (last < heights.length - 1 && heights[last + 1] >= edgeHeight) last++;
  return { first, peak, last };
}

/** Where the line between two points crosses the level of the edge. It is NaN if `outside` is off the sweep. */
function edgeBetween(curve: Curve, inside: number, outside: number, edgeHeight: number): number {
  const { frequencies, heights, sign } = curve;
  if (outside < 0 || outside >= heights.length) return NaN;
  // A magnitude of zero has no level in dB, so next to one the line is drawn through the magnitudes.
  const hasLevels = Number.isFinite(heights[inside] - heights[outside]);
  const scaled = (height: number) => hasLevels ? height : 10 ** (sign * height / 20);
  const start = scaled(heights[inside]);
  const share = (scaled(edgeHeight) - start) / (scaled(heights[outside]) - start);
  return frequencies[inside] + share * (frequencies[outside] - frequencies[inside]);
}

/** From the peak down to the deepest valley in the band. The slopes at its edges do not count, so one hump has 0. */
function rippleOf({ frequencies, heights }: Curve, { first, peak, last }: Band): number {
  let start = first;
  let end = last;
  const isLowPass = first === 0 && frequencies[0] < NEAR_DC_SHARE * frequencies[peak];
  while (!isLowPass && start < peak && heights[start] <= heights[start + 1]) start++;
  while (end > peak && heights[end] <= heights[end - 1]) end--;
  if (start === end) return 0;
  return heights[peak] - heights.subarray(start, end + 1).reduce((lowest, height) => Math.min(lowest, height));
}

function warnOfSecondBand(entry: string, curve: Curve, band: Band, edgeHeight: number, options: ComputeOptions): void {
  const outside = curve.heights.slice().fill(-Infinity, band.first, band.last + 1);
  const highest = highestPoint(outside);
  if (highest < 0 || outside[highest] < edgeHeight + SECOND_BAND_MARGIN) return;
  const placeOf = (point: number) => formatSi(curve.frequencies[point], "Hz");
  const message = `${entry} has another band at ${placeOf(highest)}; the result is the one at ${placeOf(band.peak)}. ` +
    "Choose one with selectBand, or join them with a looser drop or level.";
  warn(options, "several-bands", message);
}
