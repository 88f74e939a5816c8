import { nearestIndex } from "../matrix/resample.ts";
import { showValue } from "../messages/arguments.ts";
import { formatHertz, formatRange } from "../messages/format.ts";

/** Frequencies to mark and read out. */
export interface MarkerOptions {
  /** In Hz. Each is read at the nearest point of the sweep, whose own frequency is given. */
  readonly markers?: readonly number[];
}

export const covers = (frequencies: Float64Array, frequency: number): boolean =>
  frequency >= frequencies[0] * (1 - 1e-9) && frequency <= frequencies[frequencies.length - 1] * (1 + 1e-9);

/** The point nearest to a frequency within the sweep; by default the middle one. */
export function pointNear(frequencies: Float64Array, frequency: number | undefined): number {
  if (frequency === undefined) return (frequencies.length - 1) >> 1;
  if (covers(frequencies, frequency)) return nearestIndex(frequencies, frequency);
  const given = typeof frequency === "number" ? formatHertz(frequency) : showValue(frequency);
  throw new RangeError(
    `There is no data at ${given}: the sweep covers ${formatRange(frequencies)}; give a frequency in Hz within that`,
  );
}

/** More readings than this would bury the figure. */
const MOST_READINGS = 9;

/** Each marker's point on each series whose sweep has it, and a line of text with the readings. */
export function readMarkers<S extends { label: string; trace: { frequencies: Float64Array } }>(
  series: readonly S[],
  markers: readonly number[],
  read: (series: S, point: number) => string,
): { name: string; frequency: number; hits: { series: S; point: number }[]; note: string }[] {
  return [markers].flat().map((wanted, k) => {
    const covering = series.filter(({ trace }) => covers(trace.frequencies, wanted));
    const hits = (covering.length > 0 ? covering : series).map((one) => ({
      series: one,
      point: pointNear(one.trace.frequencies, wanted),
    }));
    const at = ({ series, point }: typeof hits[0]) => series.trace.frequencies[point],
      frequency = at(hits[0]),
      name = `M${k + 1}`;
    const readings = hits.map((hit) =>
      `${hit.series.label} = ${read(hit.series, hit.point)}${
        at(hit) === frequency ? "" : ` at ${formatHertz(at(hit))}`
      }`
    );
    return {
      name,
      frequency,
      hits,
      note: `${name}, ${formatHertz(frequency)}${hits.length > MOST_READINGS ? "" : `: ${readings.join("; ")}`}`,
    };
  });
}
