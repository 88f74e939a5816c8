import type { Chart } from "../plot/chart.ts";
import type { PlotDocument } from "../plot/observable.ts";
import { renderChart } from "../plot/render/render_chart.ts";
import { unpackData } from "./packed_data.ts";

/** Draws a packed chart in place of its still picture. */
export function start(root: { innerHTML: string; ownerDocument: PlotDocument }, bytes: Uint8Array): void {
  root.innerHTML = renderChart(unpackData(bytes) as Chart, root.ownerDocument).svg;
}
