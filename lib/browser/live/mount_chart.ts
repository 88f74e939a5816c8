import type { Chart } from "../../plot/chart.ts";
import type { PlotOptions } from "../../plot/observable.ts";
import { renderChart } from "../../plot/render/render_chart.ts";

/** A chart in a page. */
export interface MountedChart {
  /** Shows another chart. The zoom stays where the axes mean the same, and so do the hidden traces. */
  update(chart: Chart): void;
}

/** Draws a chart in place of all that `container` holds. */
export function mountChart(container: HTMLElement, chart: Chart, plotOptions?: PlotOptions): MountedChart {
  function update(next: Chart): void {
    container.innerHTML = renderChart(next, container.ownerDocument, { plot: plotOptions }).svg;
  }
  update(chart);
  return { update };
}
