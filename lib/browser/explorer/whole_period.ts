import type { Chart, Domain, LinePanel } from "../../plot/chart.ts";
import { extent } from "../../plot/extent.ts";

/** The ends of the axis are rounded to this many digits, since they stand in the line of code. */
const DIGITS = 3;
/** The axis is longer than the period by this factor, so that the rounding cuts nothing off. */
const MARGIN = 1.005;

/** The one panel of a chart against time. */
export function timePanel(chart: Chart): LinePanel {
  return chart.body[0] as LinePanel;
}

/** The first and the last time of a chart's responses. */
export function periodOf(chart: Chart): Domain {
  return extent(timePanel(chart).series.map(({ x }) => x));
}

/** A chart against time that goes on to the end of its period, and the ends of its axis. */
export function overWholePeriod(chart: Chart): { chart: Chart; domain: Domain } {
  const [first, last] = periodOf(chart).map((time) => Number((MARGIN * time).toPrecision(DIGITS)));
  const domain: Domain = [first, last];
  const panel = timePanel(chart);
  const widened: LinePanel = { ...panel, x: { ...panel.x, range: { rule: "fixed", domain } } };
  return { chart: { ...chart, advice: [], body: [widened] }, domain };
}
