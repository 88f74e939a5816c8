import { nearestIndex } from "../matrix/resample.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatRange } from "../messages/format.ts";
import type { Marker } from "./chart.ts";
import type { ShownTrace } from "./overlay.ts";

/** Frequencies to mark and read out. */
export interface MarkerOptions {
  /** In Hz. Each is read at the nearest point of the sweep, whose own frequency is given. */
  readonly markers?: readonly number[];
}

/** More readings than this would bury the figure. */
const MOST_READINGS = 9;
const MOST_TRACES_WITH_MARKED_ENDS = 4;
/** How far outside a sweep a frequency may be, as a share of it, to allow for rounding. */
const TOLERANCE = 1e-9;

function covers(sweep: Float64Array, frequency: number): boolean {
  return frequency >= sweep[0] * (1 - TOLERANCE) && frequency <= sweep[sweep.length - 1] * (1 + TOLERANCE);
}

/** The point that is nearest to a frequency within the sweep. By default, the middle one. */
export function pointNear(sweep: Float64Array, frequency: number | undefined): number {
  if (frequency === undefined) return Math.floor((sweep.length - 1) / 2);
  if (covers(sweep, frequency)) return nearestIndex(sweep, frequency);
  const given = typeof frequency === "number" ? formatHertz(frequency) : showValue(frequency);
  throw rangeError(
    "outside-sweep",
    `There is no data at ${given}: the sweep covers ${formatRange(sweep)}; give a frequency in Hz within that`,
  );
}

/** The default markers of the complex plane, which has no axis of frequency: the two ends of the sweep. */
export function sweepEnds(shown: readonly ShownTrace[]): number[] {
  if (shown.length > MOST_TRACES_WITH_MARKED_ENDS) return [];
  const sweep = shown[0].trace.frequencies;
  return [...new Set([sweep[0], sweep[sweep.length - 1]])];
}

/** What follows the label of the trace that has this position in the list, at one point: `= −3 dB`. */
type Readout = (position: number, point: number) => string;

/** Puts each marker on each trace whose sweep covers it. A note for each marker gives the readings. */
export function placeMarkers(
  shown: readonly ShownTrace[],
  frequencies: readonly number[],
  readout: Readout,
): { markers: Marker[]; notes: string[] } {
  const placed = [frequencies].flat().map((frequency, position) => {
    return placeMarker(`M${position + 1}`, frequency, shown, readout);
  });
  return { markers: placed.map(({ marker }) => marker), notes: placed.map(({ note }) => note) };
}

function placeMarker(
  name: string,
  wanted: number,
  shown: readonly ShownTrace[],
  readout: Readout,
): { marker: Marker; note: string } {
  const isCovered = shown.some(({ trace }) => covers(trace.frequencies, wanted));
  const hits = shown.flatMap(({ id, label, trace }, position) => {
    // If no sweep covers the frequency, pointNear throws the error that says so.
    if (isCovered && !covers(trace.frequencies, wanted)) return [];
    const index = pointNear(trace.frequencies, wanted);
    return [{ id, label, position, index, frequency: trace.frequencies[index] }];
  });

  const { frequency } = hits[0];
  const marker = { name, frequency, points: hits.map(({ id, index }) => ({ seriesId: id, index })) };
  const heading = `${name}, ${formatHertz(frequency)}`;
  if (hits.length > MOST_READINGS) return { marker, note: heading };

  const readings = hits.map((hit) => {
    const reading = `${hit.label} ${readout(hit.position, hit.index)}`;
    return hit.frequency === frequency ? reading : `${reading} at ${formatHertz(hit.frequency)}`;
  });
  return { marker, note: `${heading}: ${readings.join("; ")}` };
}
