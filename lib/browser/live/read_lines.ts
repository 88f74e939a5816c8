// The cursor on panels of lines. Panels that have the same x axis share it.
import { formatNumber, formatSi } from "../../messages/format.ts";
import type { Axis, LinePanel, Series } from "../../plot/chart.ts";
import {
  covers,
  type Cursor,
  isInside,
  isOnSide,
  leftOutRows,
  nearest,
  nearestFew,
  type Pixel,
  type Placed,
  pointNearest,
  type Reading,
  READOUT_DIGITS,
  type ReadoutRow,
} from "./cursor.ts";

type Lines = Placed<LinePanel>;

/** The point of one series that the cursor reads. */
interface Sample {
  readonly placed: Lines;
  readonly series: Series;
  readonly x: number;
  readonly y: number;
  readonly pixel: Pixel;
}

/** Enough to tell two points of a narrow sweep apart. */
const FREQUENCY_DIGITS = 10;
const OTHER_X_DIGITS = 6;

/** The panels that share the cursor and the zoom of this one. It is among them. */
export function linkedPanels({ panel }: Lines, all: readonly Placed[]): Lines[] {
  return all.filter((other): other is Lines => other.panel.kind === "lines" && other.panel.x.unit === panel.x.unit);
}

export function locateOnLines(placed: Lines, pixel: Pixel): Cursor {
  const { id, series } = placed.panel;
  const points = series.map((one) => pointUnder(placed, one, pixel));
  const trace = nearest(series.length, (position) => {
    const sample = sampleOf(placed, series[position], series[position].x[points[position]]);
    return Math.hypot(sample.pixel.x - pixel.x, sample.pixel.y - pixel.y);
  });
  return { panelId: id, trace, point: points[trace] };
}

/** A column of pixels may hold many points. The one nearest in height is taken, so that a narrow notch can be read. */
function pointUnder({ x, y }: Lines, series: Series, pixel: Pixel): number {
  const ends = [pixel.x - 1, pixel.x + 1].map((edge) => pointNearest(series.x, x.toValue(edge)));
  const first = Math.min(...ends);
  const count = Math.max(...ends) - first + 1;
  if (count <= 2) return pointNearest(series.x, x.toValue(pixel.x));
  return first + nearest(count, (offset) => Math.abs(y.toPixel(series.y[first + offset]) - pixel.y));
}

export function readLines(placed: Lines, { trace, point }: Cursor, all: readonly Placed[]): Reading {
  const chosen = placed.panel.series[trace];
  const x = chosen.x[point];
  const anchor = sampleOf(placed, chosen, x).pixel;
  const linked = linkedPanels(placed, all);
  const samples = linked.flatMap((other) => {
    return other.panel.series.filter((series) => covers(series.x, x)).map((series) => sampleOf(other, series, x));
  });

  // An un-normalized value stands in the row of its normalized one.
  const productIds = new Set(linked.map(({ panel }) => panel.productPanelId));
  const products = samples.filter((sample) => productIds.has(sample.placed.panel.id));
  const others = samples.filter((sample) => !productIds.has(sample.placed.panel.id));
  const distances = new Map(
    samples.filter((sample) => sample.placed === placed).map(({ series, pixel }) => {
      return [series.id, Math.abs(pixel.y - anchor.y) || 0];
    }),
  );
  const read = nearestFew(others, ({ series }) => distances.get(series.id) ?? Infinity);
  const readIds = new Set(read.map(({ series }) => series.id));
  const needsAxisNames = products.length === 0 && new Set(linked.map(({ panel }) => panel.y.label)).size > 1;

  function rowOf(sample: Sample): ReadoutRow {
    const { series, placed: { panel } } = sample;
    const product = products.find((other) => other.series.id === series.id);
    let value = formatOnAxis(panel.y, sample.y);
    if (product) value += ` ${series.factor} = ${formatOnAxis(product.placed.panel.y, product.y)}`;
    // A trace on another sweep has no point at the cursor.
    if (sample.x !== x) value += ` at ${formatPlace(panel.x, sample.x)}`;
    const label = needsAxisNames && panel.y.label ? `${series.label}, ${panel.y.label}` : series.label;
    return { label, value, colour: series.stroke.colour };
  }

  return {
    heading: formatPlace(placed.panel.x, x),
    rows: [...read.map(rowOf), ...leftOutRows(others.length)],
    anchor,
    dots: samples
      .filter((sample) => readIds.has(sample.series.id) && isInside(sample.placed, sample.pixel))
      .map(({ pixel, series }) => ({ ...pixel, colour: series.stroke.colour })),
    rules: linked
      .filter((other) => isOnSide(other.x, other.x.toPixel(x)))
      .map((other) => ({ x: other.x.toPixel(x), top: other.y.start, bottom: other.y.end })),
  };
}

function sampleOf(placed: Lines, series: Series, near: number): Sample {
  const point = pointNearest(series.x, near);
  const x = series.x[point];
  const y = series.y[point];
  return { placed, series, x, y, pixel: { x: placed.x.toPixel(x), y: placed.y.toPixel(y) } };
}

function formatPlace(axis: Axis, x: number): string {
  return formatOnAxis(axis, x, axis.unit === "Hz" ? FREQUENCY_DIGITS : OTHER_X_DIGITS);
}

function formatOnAxis({ format, unit, categories }: Axis, value: number, digits = READOUT_DIGITS): string {
  if (categories) return categories[value];
  if (Number.isNaN(value)) return "no value";
  const text = format === "si" ? formatSi(value, unit, digits) : `${formatNumber(value, digits)} ${unit}`;
  return text.trim().replace(/^-/, "−").replace("Infinity", "∞").replace(" °", "°");
}
