// A chart is plain data: objects, lists, text, numbers and Float64Arrays. It holds no function and no mark of Plot, so
// it can be copied into a page and drawn again there. Its numbers may be NaN or infinite, which plain JSON would lose.
import type { LimitLine } from "../analysis/limit_line.ts";
import type { Complex } from "../matrix/complex.ts";
import type { Phrase } from "../messages/phrase.ts";
import type { Stroke, Theme } from "./theme.ts";

/** All that a figure shows. Sizes are in pixels, and all text is plain text. */
export interface Chart {
  readonly title: string;
  readonly subtitle?: string;
  readonly legend: readonly LegendItem[];
  /** Lines at the foot. The renderer adds its own, for what it could not draw to scale. */
  readonly notes: readonly string[];
  /** Options that would show more, and remedies. They are drawn only once `withAdvice` has made them notes. */
  readonly advice?: readonly Phrase[];
  /** The last line at the foot. */
  readonly caption?: string;
  readonly theme: Theme;
  readonly width: number;
  /** The height of the body alone. The heading, the legend and the notes add to it. */
  readonly bodyHeight: number;
  readonly body: readonly Part[];
}

/** A sample of a line, and what it stands for. */
export interface LegendItem {
  readonly label: string;
  readonly stroke: Stroke;
  /** The series that it stands for, if any. */
  readonly seriesIds?: readonly string[];
}

/** One thing in the body of a chart. A panel stands at the top left corner of its group. */
export type Part = Panel | Group | Text | Key;

export type Panel = LinePanel | PlanePanel | HeatMapPanel;

/** Parts that are moved together. */
export interface Group {
  readonly kind: "group";
  readonly left: number;
  readonly top: number;
  readonly parts: readonly Part[];
}

/** One line of text. `y` is its baseline. */
export interface Text {
  readonly kind: "text";
  readonly x: number;
  readonly y: number;
  readonly text: string;
  /** Which part of the text is at `x`. By default, its start. */
  readonly anchor?: "middle" | "end";
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly colour?: string;
}

/** A legend item that stands in the body. `y` is its baseline. */
export interface Key extends LegendItem {
  readonly kind: "key";
  readonly x: number;
  readonly y: number;
}

/** One line, with all its points. It is thinned only when it is drawn. */
export interface Series {
  /** Unique in its panel. Two panels that show the same trace use the same id. */
  readonly id: string;
  readonly label: string;
  readonly stroke: Stroke;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** What makes a normalized value un-normalized, such as `× 50 Ω`. See `productPanelId`. */
  readonly factor?: string;
}

/** A frequency that is marked on some series. */
export interface Marker {
  readonly name: string;
  readonly frequency: number;
  /** Where it lies on each series, as an index into `x` and `y`. */
  readonly points: readonly { readonly seriesId: string; readonly index: number }[];
}

/** The two ends of an axis. */
export type Domain = readonly [number, number];

/** The ends of an axis, or the name of the rule that finds them from the values in view. */
export type AxisRange =
  | { readonly rule: "fixed"; readonly domain: Domain }
  | { readonly rule: "padded" | "magnitude" | "decibels" | "vswr" | "delay" | "passivity" | "reciprocity" }
  | { readonly rule: "impedance"; readonly reference: number };

export interface Axis {
  readonly label: string | null;
  readonly unit: string;
  /** `"si"` writes a prefix and the unit, as in `2.4 GHz`. `"plain"` writes the number alone. */
  readonly format: "si" | "plain";
  /** `"auto"` is logarithmic if the values in view span several decades. */
  readonly scale: "linear" | "log" | "auto";
  readonly range: AxisRange;
  /** Values that the axis shows, however little the data spans. */
  readonly includes?: readonly number[];
  /** For an axis of texts: the one that stands at 0, at 1, and so on. */
  readonly categories?: readonly string[];
}

/** A limit line in a panel. */
export interface PlacedLimit extends LimitLine {
  /** The series that it is for. */
  readonly seriesIds: readonly string[];
}

/** A stretch of the x axis that is shaded. */
export interface ShadedSpan {
  readonly label: string;
  readonly from: number;
  readonly to: number;
  /** The width of a lighter shade on each side. */
  readonly fringe: number;
}

/** Lines on a pair of axes. The `x` of each series ascends. */
export interface LinePanel {
  readonly kind: "lines";
  readonly id: string;
  readonly width: number;
  readonly height: number;
  /** The least room left of the y axis. It grows if the ticks need more. */
  readonly marginLeft?: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  /** The panel that shows each of these series after its `factor`. The cursor reads the two as one equation. */
  readonly productPanelId?: string;
  /** The y axis grows to show them. */
  readonly limitLines?: readonly PlacedLimit[];
  /** A level that is drawn as a dashed line across the panel. */
  readonly threshold?: number;
  readonly markers?: readonly Marker[];
  readonly shadedSpans?: readonly ShadedSpan[];
  /** A caution that is written above the frame. */
  readonly stamp?: string;
}

/** A trace in the complex plane: `x` is the real part, and `y` the imaginary part. */
export interface PlaneSeries extends Series {
  readonly frequencies: Float64Array;
  /** Only on a Smith chart. */
  readonly reference?: SmithReference;
}

/** A resistance in ohms; or for power waves an impedance at each point, as re, im pairs; or a solver's own. */
export type SmithReference = number | Float64Array | "unknown";

/** A grid of magnitude and angle. */
export interface PolarGrid {
  readonly kind: "polar";
  /** The radii of the rings, ascending. */
  readonly rings: readonly number[];
  readonly unit: string;
}

export interface SmithGrid {
  readonly kind: "impedance" | "admittance";
}

/** A circle on a Smith chart. Only its arc inside the chart is drawn. */
export interface ChartCircle {
  readonly centre: Complex;
  readonly radius: number;
  readonly stroke: Stroke;
  readonly label?: string;
}

/** A square of the complex plane, centred on zero. */
export interface PlanePanel {
  readonly kind: "plane";
  readonly id: string;
  /** The side of the square, in pixels. */
  readonly size: number;
  /** The largest real or imaginary part that is shown. */
  readonly reach: number;
  readonly grid: PolarGrid | SmithGrid;
  readonly series: readonly PlaneSeries[];
  readonly markers: readonly Marker[];
  readonly circles?: readonly ChartCircle[];
  /** Places that are marked with ×. */
  readonly crosses?: readonly Complex[];
}

/** One entry of a heat map. Its row and column count from 1. */
export interface HeatMapCell {
  readonly row: number;
  readonly col: number;
  readonly value: Complex;
  readonly unit: string;
}

/** A matrix, coloured by magnitude, with a colour bar under it. */
export interface HeatMapPanel {
  readonly kind: "heat-map";
  readonly id: string;
  /** The side of the square of cells, in pixels. */
  readonly size: number;
  readonly ports: readonly number[];
  readonly cells: readonly HeatMapCell[];
  /** Whether magnitudes are shaded and written in dB. */
  readonly inDecibels?: boolean;
}
