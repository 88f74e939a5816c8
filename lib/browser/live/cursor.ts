// What the cursor of a live figure is, whatever the kind of its panel.
import type { Panel } from "../../plot/chart.ts";
import { Plot, type ScaleOptions } from "../../plot/observable.ts";
import type { PanelFrame, PixelScale } from "../../plot/render/view.ts";

/** A place in the figure, in pixels from its top left corner. */
export interface Pixel {
  readonly x: number;
  readonly y: number;
}

/** One side of a panel as it is drawn. */
export interface Side extends PixelScale {
  toPixel(value: number): number;
  toValue(pixel: number): number;
  /** The lesser and the greater pixel of the frame. */
  readonly start: number;
  readonly end: number;
}

/** A panel as it is drawn. It has no hidden series. */
export interface Placed<Kind extends Panel = Panel> {
  readonly panel: Kind;
  readonly x: Side;
  readonly y: Side;
}

/** The cursor stands on a point of the data, never between two. On a heat map, these are its row and column. */
export interface Cursor {
  readonly panelId: string;
  readonly trace: number;
  readonly point: number;
}

export interface ReadoutRow {
  readonly label: string;
  readonly value: string;
  readonly colour?: string;
}

/** What the cursor shows. */
export interface Reading {
  readonly heading: string;
  readonly rows: readonly ReadoutRow[];
  /** The readout stands beside this. */
  readonly anchor: Pixel;
  readonly dots: readonly (Pixel & { readonly colour: string })[];
  readonly rules: readonly { readonly x: number; readonly top: number; readonly bottom: number }[];
}

/** A readout of more traces would not fit in a figure, so it has those nearest to the cursor. */
export const MOST_READ_TRACES = 16;
export const READOUT_DIGITS = 5;

export function placePanel(panel: Panel, frame: PanelFrame, hidden: ReadonlySet<string>): Placed {
  const sides = { x: sideOf(frame.x), y: sideOf(frame.y) };
  if (panel.kind === "heat-map") return { panel, ...sides };
  const series = panel.series.filter(({ id }) => !hidden.has(id));
  return { panel: { ...panel, series } as Panel, ...sides };
}

function sideOf(pixelScale: PixelScale): Side {
  const scale = Plot.scale({ x: pixelScale as ScaleOptions });
  return {
    ...pixelScale,
    toPixel: scale.apply,
    toValue: (pixel) => scale.invert?.(pixel),
    start: Math.min(...pixelScale.range),
    end: Math.max(...pixelScale.range),
  };
}

export function isInside({ x, y }: Placed, pixel: Pixel): boolean {
  return isOnSide(x, pixel.x) && isOnSide(y, pixel.y);
}

/** It allows a pixel more, so that the first and the last point are easy to reach. */
export function isOnSide({ start, end }: Side, pixel: number): boolean {
  return pixel >= start - 1 && pixel <= end + 1;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The position of the least of `count` distances. NaN counts as the farthest. */
export function nearest(count: number, distanceOf: (position: number) => number): number {
  let best = 0;
  let least = Infinity;
  for (let position = 0; position < count; position++) {
    const distance = distanceOf(position);
    if (distance < least) {
      least = distance;
      best = position;
    }
  }
  return best;
}

/** The point of an ascending list that is nearest to a value. */
export function pointNearest(ascending: Float64Array, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return value - ascending[low] <= ascending[high] - value ? low : high;
}

/** Whether a value lies within a sweep. Outside it, a trace has nothing to read. */
export function covers(sweep: Float64Array, value: number): boolean {
  return value >= sweep[0] && value <= sweep[sweep.length - 1];
}

/** The items that fit in a readout, in their own order. */
export function nearestFew<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item[] {
  const ranked = items
    .map((item) => ({ item, distance: distanceOf(item) }))
    .map(({ item, distance }) => ({ item, distance: distance < Infinity ? distance : Number.MAX_VALUE }))
    .sort((first, second) => first.distance - second.distance);
  const kept = new Set(ranked.slice(0, MOST_READ_TRACES).map(({ item }) => item));
  return items.filter((item) => kept.has(item));
}

/** A last row that says how many traces the readout leaves out, if any. */
export function leftOutRows(count: number): ReadoutRow[] {
  return count > MOST_READ_TRACES ? [{ label: `and ${count - MOST_READ_TRACES} more`, value: "" }] : [];
}
