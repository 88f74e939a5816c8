// Limits the points of a chart that goes into a page, so that a notebook stays small enough to save and to open.
import { groupBy } from "../matrix/group_by.ts";
import { plural } from "../messages/format.ts";
import type { Chart, LinePanel, Marker, Part, PlanePanel, PlaneSeries, Series } from "./chart.ts";
import { panelsIn } from "./parts.ts";
import { thin } from "./render/thin.ts";

/** One sweep of 100,001 points fits whole, and so do 16 of 8,001. */
const MOST_POINTS = 130_000;
/** Each series keeps a few dozen points at least, so a chart with more than this cannot be bounded. */
export const MOST_SERIES = 8_000;

export function seriesIn({ body }: Chart): Series[] {
  return panelsIn(body).flatMap((panel): readonly Series[] => panel.kind === "heat-map" ? [] : panel.series);
}

/** Gives the chart itself if it is small. Otherwise its longest series keep their extremes only, and a note says so. */
export function boundChart(chart: Chart): Chart {
  const budget = budgetOfEach(seriesIn(chart).map(({ x }) => x.length));
  if (budget === Infinity) return chart;

  const thinned = { ...chart, body: chart.body.map((part) => thinPart(part, budget)) };
  const kept = pointCount(thinned);
  const total = pointCount(chart);
  if (kept === total) return chart;
  const note =
    `This live figure was thinned to ${plural(kept, "point")} of ${plural(total, "point")}, with its peaks ` +
    "and notches. For every point, draw fewer traces or a narrower band.";
  return { ...thinned, notes: [...chart.notes, note] };
}

function pointCount(chart: Chart): number {
  return seriesIn(chart).reduce((sum, { x }) => sum + x.length, 0);
}

/** The most points that a series may keep. What the short ones do not need goes to the long ones. */
function budgetOfEach(lengths: readonly number[]): number {
  let left = MOST_POINTS;
  for (const [position, length] of lengths.toSorted((first, second) => first - second).entries()) {
    const share = left / (lengths.length - position);
    if (length > share) return share;
    left -= length;
  }
  return Infinity;
}

function thinPart(part: Part, budget: number): Part {
  if (part.kind === "group") return { ...part, parts: part.parts.map((inner) => thinPart(inner, budget)) };
  return part.kind === "lines" || part.kind === "plane" ? thinPanel(part, budget) : part;
}

function thinPanel<Kind extends LinePanel | PlanePanel>(panel: Kind, budget: number): Kind {
  const markers = panel.markers ?? [];
  const markedById = groupBy(markers.flatMap(({ points }) => points), ({ seriesId }) => seriesId);
  const keptById = new Map<string, number[]>();
  const series = panel.series.map((whole: Series | PlaneSeries) => {
    const marked = markedById.get(whole.id)?.map(({ index }) => index) ?? [];
    const kept = [...new Set([...extremesOf(whole, budget), ...marked])].sort((first, second) => first - second);
    keptById.set(whole.id, kept);
    return kept.length === whole.x.length ? whole : pickPoints(whole, kept);
  });
  const moveMarker = (marker: Marker): Marker => ({
    ...marker,
    points: marker.points.map(({ seriesId, index }) => ({ seriesId, index: keptById.get(seriesId)!.indexOf(index) })),
  });
  return { ...panel, series, markers: markers.map(moveMarker) };
}

/** The buckets hold equal numbers of points, so a sweep keeps most where it was measured most finely. */
function extremesOf(series: Series | PlaneSeries, budget: number): number[] {
  const { x, y } = series;
  const measures = "frequencies" in series ? [x, y, x.map((re, point) => Math.hypot(re, y[point]))] : [y];
  return thin(measures, budget, (point) => point / x.length);
}

function pickPoints(series: Series | PlaneSeries, kept: readonly number[]): Series | PlaneSeries {
  const pick = (values: Float64Array, places = kept) => Float64Array.from(places, (place) => values[place]);
  const line = { ...series, x: pick(series.x), y: pick(series.y) };
  if (!("frequencies" in series)) return line;

  const frequencies = pick(series.frequencies);
  if (!(series.reference instanceof Float64Array)) return { ...line, frequencies };
  const reference = pick(series.reference, kept.flatMap((point) => [2 * point, 2 * point + 1]));
  return { ...line, frequencies, reference };
}
