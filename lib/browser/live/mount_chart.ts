import type { Chart } from "../../plot/chart.ts";
import type { PlotOptions } from "../../plot/observable.ts";
import { htmlElement } from "./elements.ts";
import { listenToKeyboard } from "./keyboard.ts";
import { LiveChart } from "./live_chart.ts";
import { listenToPointer } from "./pointer.ts";
import { createToolbar, KEYBOARD_HINT } from "./toolbar.ts";

/** A chart in a page. */
export interface MountedChart {
  /** For controls that lie over the drawing. */
  readonly live: LiveChart;
  /** Shows another chart. The zoom stays if the axes mean the same, and hidden traces if the traces are the same. */
  update(chart: Chart): void;
}

/** Puts a live chart in place of all that `container` holds. If the chart cannot be drawn, the container is kept. */
export function mountChart(container: HTMLElement, chart: Chart, plotOptions?: PlotOptions): MountedChart {
  const live = new LiveChart(chart, plotOptions);
  live.stage.role = "application";
  live.stage.ariaLabel = `Figure. ${KEYBOARD_HINT}`;
  listenToPointer(live);
  listenToKeyboard(live);
  const toolbar = createToolbar({ reset: () => live.reset(), picture: () => live.picture() });
  container.replaceChildren(htmlElement("div", "width:fit-content;max-width:100%", live.stage, toolbar));
  return { live, update: (next) => live.update(next) };
}
