import type { Chart } from "../plot/chart.ts";
import { type CarriedOptions, restoreOptions } from "../plot/carried_options.ts";
import { supplyPlot } from "../plot/observable.ts";
import { BUNDLED_PLOT } from "./bundled_plot.ts";
import { mountChart } from "./live/mount_chart.ts";
import { unpackData } from "./packed_data.ts";

/** What a live figure is given. */
export interface FigureData {
  readonly chart: Chart;
  readonly options: CarriedOptions;
}

/** Puts a live figure in place of its still picture. */
export function start(root: HTMLElement, bytes: Uint8Array): void {
  supplyPlot(() => BUNDLED_PLOT);
  const { chart, options } = unpackData(bytes) as FigureData;
  mountChart(root, chart, restoreOptions(options));
}
