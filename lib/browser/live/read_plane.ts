// The cursor on a Smith chart or a polar chart. It reads every trace at the frequency of the nearest point.
import { abs, complex } from "../../matrix/complex.ts";
import { formatHertz, formatNumber, formatSi } from "../../messages/format.ts";
import type { PlanePanel, PlaneSeries } from "../../plot/chart.ts";
import { immittanceText } from "../../plot/immittance_text.ts";
import {
  covers,
  type Cursor,
  isInside,
  leftOutRows,
  nearest,
  nearestFew,
  type Pixel,
  type Placed,
  pointNearest,
  type Reading,
  READOUT_DIGITS,
} from "./cursor.ts";

type Plane = Placed<PlanePanel>;

export function locateOnPlane({ panel, x, y }: Plane, pixel: Pixel): Cursor {
  const re = x.toValue(pixel.x);
  const im = y.toValue(pixel.y);
  const distance = (series: PlaneSeries, point: number) => (series.x[point] - re) ** 2 + (series.y[point] - im) ** 2;
  const points = panel.series.map((series) => nearest(series.x.length, (point) => distance(series, point)));
  const trace = nearest(points.length, (position) => distance(panel.series[position], points[position]));
  return { panelId: panel.id, trace, point: points[trace] };
}

export function readPlane(placed: Plane, cursor: Cursor): Reading {
  const { panel } = placed;
  const chosen = panel.series[cursor.trace];
  const frequency = chosen.frequencies[cursor.point];
  const anchor = pixelOf(placed, chosen, cursor.point);
  const samples = panel.series.filter(({ frequencies }) => covers(frequencies, frequency)).map((series) => {
    const point = pointNearest(series.frequencies, frequency);
    return { series, point, pixel: pixelOf(placed, series, point) };
  });
  const read = nearestFew(samples, ({ pixel }) => Math.hypot(pixel.x - anchor.x, pixel.y - anchor.y));
  const rows = read.map(({ series, point }) => {
    const ownFrequency = series.frequencies[point];
    const place = ownFrequency === frequency ? "" : ` at ${formatHertz(ownFrequency)}`;
    return { label: series.label, value: describePoint(panel, series, point) + place, colour: series.stroke.colour };
  });
  return {
    heading: formatHertz(frequency),
    rows: [...rows, ...leftOutRows(samples.length)],
    anchor,
    dots: read
      .filter(({ pixel }) => isInside(placed, pixel))
      .map(({ series, pixel }) => ({ ...pixel, colour: series.stroke.colour })),
    rules: [],
  };
}

function pixelOf({ x, y }: Plane, series: PlaneSeries, point: number): Pixel {
  return { x: x.toPixel(series.x[point]), y: y.toPixel(series.y[point]) };
}

function describePoint({ grid }: PlanePanel, { x, y, reference }: PlaneSeries, point: number): string {
  const value = complex(x[point], y[point]);
  if (Number.isNaN(value.re + value.im)) return "no value";
  const magnitude = formatSi(abs(value), grid.kind === "polar" ? grid.unit : "", READOUT_DIGITS);
  const degrees = formatNumber(Math.atan2(value.im, value.re) * 180 / Math.PI, READOUT_DIGITS).replace(/^-/, "−");
  const polar = `${magnitude} ∠ ${degrees}°`;
  if (reference === undefined) return polar;

  const parts = [polar, immittanceText(reference, value, point, false)];
  if (grid.kind === "admittance") parts.push(immittanceText(reference, value, point, true));
  return parts.join(", ");
}
