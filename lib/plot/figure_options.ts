import type { ComputeOptions } from "../network/convert.ts";
import type { Chart } from "./chart.ts";
import type { PlotOptions } from "./observable.ts";

/**
 * What every figure takes. Options of Observable Plot are passed on to each panel: `x` and `y` are merged with ours,
 * `marks` are drawn on top, `width` is that of the figure and `height` that of a panel.
 */
export interface FigureOptions extends ComputeOptions, Omit<PlotOptions, "title" | "subtitle" | "caption"> {
  /** The heading, which screen readers also get. */
  readonly title?: string;
  /** The line under the heading. By default, the file's name. */
  readonly subtitle?: string;
  /** A note at the foot. */
  readonly caption?: string;
  /** The default is `"light"`. Either has its own background. */
  readonly theme?: "light" | "dark";
  /** With `false`, a cell and a saved page show the still picture, with no cursor or zoom. The default is `true`. */
  readonly live?: boolean;
  /** A column to colour the files by, such as a lot or a temperature. Numbers get a ramp, and text a colour each. */
  readonly colorBy?: string;
}

/** Gives the chart with the user's title, subtitle and caption, where there are any. */
export function withUserText(options: FigureOptions, chart: Chart): Chart {
  return {
    ...chart,
    title: options.title ?? chart.title,
    subtitle: options.subtitle ?? chart.subtitle,
    caption: options.caption,
  };
}

/** A subtitle of those parts that are given, if any. */
export function subtitleOf(...parts: (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(" · ") || undefined;
}
