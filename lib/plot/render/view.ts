// What goes into the renderer beside a chart, and what comes out of it.
import type { Domain } from "../chart.ts";
import type { PlotDocument, PlotOptions } from "../observable.ts";
import type { Theme } from "../theme.ts";

/** Other ends for the axes of one panel. */
export interface Zoom {
  readonly x?: Domain;
  readonly y?: Domain;
}

/** How a chart is looked at. */
export interface View {
  /** The user's own options and marks for Observable Plot. They may hold functions, so they are not in the chart. */
  readonly plot?: PlotOptions;
  /** By the id of a panel of lines, or of the complex plane. */
  readonly zoom?: Readonly<Record<string, Zoom>>;
  /** The ids of the series that are not drawn. */
  readonly hidden?: readonly string[];
}

/** How values map to pixels along one side of a panel. `Plot.scale({ x: scale })` makes the functions for it. */
export interface PixelScale {
  /** `"linear"`, `"log"`, `"band"` for a heat map, or another type that the user's options name. */
  readonly type: string;
  readonly domain: readonly number[];
  /** The pixels at the two ends of the domain, which are the edges of the panel's frame. */
  readonly range: readonly number[];
}

/** Where a panel was drawn. */
export interface PanelFrame {
  readonly id: string;
  readonly x: PixelScale;
  readonly y: PixelScale;
}

/** A chart as it was drawn. */
export interface Drawing {
  /** One SVG element that holds its title, its legend and its background. */
  readonly svg: string;
  /** One for each panel, in pixels from the top left corner of the SVG. */
  readonly frames: readonly PanelFrame[];
}

/** What the renderer of one panel is given. */
export interface PanelContext {
  readonly document: PlotDocument;
  readonly theme: Theme;
  /** The user's options for Plot, with the zoom of this panel in their `x` and `y`. */
  readonly userOptions: PlotOptions;
  readonly isZoomed: boolean;
  readonly hidden: ReadonlySet<string>;
  /** How many points the panel may draw in all. */
  readonly pointBudget: number;
}

/** One panel as it was drawn, in pixels from its own top left corner. */
export interface PanelDrawing {
  readonly svg: string;
  readonly x: PixelScale;
  readonly y: PixelScale;
  /** What could not be drawn to scale. */
  readonly notes: readonly string[];
  readonly overflows?: readonly Overflow[];
}

/** A series that passes an end of the y axis. */
export interface Overflow {
  readonly side: "above" | "below";
  /** Its name and how far it goes, such as `S11 up to 35`. */
  readonly text: string;
}
