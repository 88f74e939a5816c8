import type { Dataset } from "../../analysis/dataset.ts";
import { timeTraces } from "../../analysis/select_traces.ts";
import { type TimeDomainOptions, type TimeResponse, timeResponse } from "../../analysis/time_domain.ts";
import { isReflection, reflectionsOf, type Trace } from "../../analysis/trace.ts";
import { oneOf } from "../../messages/arguments.ts";
import { formatHertz, formatSi } from "../../messages/format.ts";
import { aboutFile } from "../../messages/warnings.ts";
import { plainAxis } from "../axes.ts";
import type { Axis, Chart, Domain, LinePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { extent } from "../extent.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { lineSeries, overlayTraces } from "../overlay.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotTimeDomain`. */
export interface TimeDomainPlotOptions extends FigureOptions, TimeDomainOptions {
  /** By default `"impedance"` if every entry is a reflection, and otherwise `"step"`. */
  readonly quantity?: "impedance" | "step" | "impulse";
}

const TITLES = { impedance: "TDR impedance", step: "Step response", impulse: "Impulse response" };
type TimeQuantity = keyof typeof TITLES;

/** A response has died down when it stays below this share of its peak. */
const SETTLED_SHARE = 0.01;
/** The least time that is shown before and after zero, in periods of the highest frequency. */
const PERIODS_BEFORE = 3;
const PERIODS_AFTER = 20;

/** The chart of `plotTimeDomain`: the impedance, the step response or the impulse response against time. */
export const timeDomainChart: ChartBuilder<TimeDomainPlotOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: TimeDomainPlotOptions = {}): Chart {
  const { width = 760, height = 380 } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, subtitle } = overlayTraces(datasets, options, timeTraces);
  const traces = shown.map(({ trace }) => trace);
  const quantity = chooseQuantity(traces, options);
  const responses = shown.map(({ trace, filePosition }) => {
    return timeResponse(trace, aboutFile(options, datasets[filePosition].file));
  });

  const [, topFrequency] = extent(traces.map(({ frequencies }) => frequencies));
  const panel: LinePanel = {
    kind: "lines",
    id: quantity,
    width,
    height,
    x: {
      label: traces.every(isReflection) ? "Round-trip time" : "Time",
      unit: "s",
      format: "si",
      scale: "linear",
      range: { rule: "fixed", domain: shownTimes(responses, topFrequency) },
    },
    y: valueAxis(quantity, traces),
    series: shown.map((line, position) => lineSeries(line, responses[position][quantity], responses[position].time)),
  };

  return withUserText(options, {
    title: TITLES[quantity],
    subtitle,
    legend,
    notes: [describeMethod(options.window ?? "hamming", responses, topFrequency), ...notes],
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}

function chooseQuantity(traces: readonly Trace[], options: TimeDomainPlotOptions): TimeQuantity {
  const usual = traces.every(isReflection) ? "impedance" : "step";
  const quantity = oneOf("quantity", options.quantity ?? usual, Object.keys(TITLES) as TimeQuantity[]);
  // This throws if any of the traces is no reflection.
  if (quantity === "impedance") reflectionsOf(traces, { entry: [] }, "draw the impedance");
  return quantity;
}

function valueAxis(quantity: TimeQuantity, traces: readonly Trace[]): Axis {
  if (quantity !== "impedance") return plainAxis(TITLES[quantity], { rule: "padded" });
  const reference = Math.max(...traces.map(({ rRow }) => rRow));
  return { label: "Impedance (Ω)", unit: "Ω", format: "si", scale: "linear", range: { rule: "impedance", reference } };
}

/** From a little before zero until a little after all responses have died down. */
function shownTimes(responses: readonly TimeResponse[], topFrequency: number): Domain {
  const [first, last] = extent(responses.map(({ time }) => time));
  const settled = Math.max(...responses.map(settlingTime));
  const end = Math.min(last, Math.max(PERIODS_AFTER / topFrequency, 1.3 * settled));
  const lead = Math.max(0.05 * end, PERIODS_BEFORE / topFrequency);
  return [Math.max(first, -lead), end];
}

function settlingTime({ time, impulse }: TimeResponse): number {
  const [low, high] = extent([impulse]);
  const peak = Math.max(-low, high);
  const lastLarge = impulse.findLastIndex((value) => Math.abs(value) > SETTLED_SHARE * peak);
  return lastLarge < 0 ? 0 : time[lastLarge];
}

function describeMethod(window: string, responses: readonly TimeResponse[], topFrequency: number): string {
  const [first, last] = extent(responses.map(({ time }) => time));
  const windowName = window.charAt(0).toUpperCase() + window.slice(1);
  const period = formatSi(last - first, "s", 2);
  return `${windowName} window to ${formatHertz(topFrequency)}; the response repeats after ${period}.`;
}
