import type { Dataset } from "../../analysis/dataset.ts";
import { isRoundTrip, metresPerSecond } from "../../analysis/distance.ts";
import { formatShare } from "../../analysis/harmonic_spectrum.ts";
import { timeTraces } from "../../analysis/select_traces.ts";
import { type TimeDomainOptions, type TimeResponse, timeResponse } from "../../analysis/time_domain.ts";
import { isReflection, reflectionsOf, type Trace } from "../../analysis/trace.ts";
import { oneOf } from "../../messages/arguments.ts";
import { formatHertz, formatNumber, formatSi } from "../../messages/format.ts";
import { either, type Phrase } from "../../messages/phrase.ts";
import { aboutFile, emitWarning, type TouchstoneWarning } from "../../messages/warnings.ts";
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

/** A response, and the share of its band that was predicted. That is 0 if the response is no estimate. */
interface ShownResponse extends TimeResponse {
  readonly predictedShare: number;
}

/** A response has died down when it stays below this share of its peak. */
const SETTLED_SHARE = 0.01;
/** Or when it stays below this many times its median size, which is that of its noise. */
const NOISE_PEAKS = 10;
/** This share of the period with no echo is a long silence. */
const SILENT_SHARE = 0.05;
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
    return responseOf(trace, aboutFile(options, datasets[filePosition].file));
  });
  const predictedShare = Math.max(...responses.map((response) => response.predictedShare));

  const [, topFrequency] = extent(traces.map(({ frequencies }) => frequencies));
  const { velocityFactor, riseTime = 0 } = options;
  const [start, end] = shownTimes(responses, topFrequency, riseTime);
  // What a second is on the x axis, for each trace.
  const scales = traces.map((trace) => velocityFactor === undefined ? 1 : metresPerSecond(trace, velocityFactor));
  const positions = responses.map(({ time }, position) => time.map((seconds) => seconds * scales[position]));
  const domain: Domain = [start * Math.max(...scales), end * Math.max(...scales)];
  const panel: LinePanel = {
    kind: "lines",
    id: quantity,
    width,
    height,
    x: {
      ...horizontalQuantity(traces, velocityFactor),
      format: "si",
      scale: "linear",
      range: { rule: "fixed", domain },
    },
    y: valueAxis(quantity, traces, predictedShare),
    stamp: describeEstimate(responses, predictedShare),
    series: shown.map((line, position) => lineSeries(line, responses[position][quantity], positions[position])),
  };

  return withUserText(options, {
    title: TITLES[quantity],
    subtitle,
    legend,
    notes: [describeMethod(options, responses, topFrequency), ...notes],
    advice: options.x?.domain ? [] : adviceOnRest(positions, domain),
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}

function horizontalQuantity(traces: readonly Trace[], velocityFactor?: number): Pick<Axis, "label" | "unit"> {
  if (velocityFactor === undefined) {
    return { label: traces.every(isReflection) ? "Round-trip time" : "Time", unit: "s" };
  }
  const name = traces.every(isRoundTrip) ? "One-way distance" : "Distance";
  return { label: `${name}, at a velocity factor of ${formatNumber(velocityFactor, 3)}`, unit: "m" };
}

function responseOf(trace: Trace, options: TimeDomainOptions): ShownResponse {
  let isEstimate = false;
  const onWarning = (warning: TouchstoneWarning) => {
    if (warning.code === "dc-gap") isEstimate = true;
    emitWarning(options, warning);
  };
  const response = timeResponse(trace, { ...options, onWarning });
  const [lowest, highest] = extent([trace.frequencies], (frequency) => frequency > 0);
  return { ...response, predictedShare: isEstimate ? lowest / highest : 0 };
}

function describeEstimate(responses: readonly ShownResponse[], largestShare: number): string | undefined {
  if (largestShare === 0) return undefined;
  const share = formatShare(largestShare);
  const areAlike = responses.every(({ predictedShare }) => predictedShare === largestShare);
  return `Estimate: ${areAlike ? share : `up to ${share}`} of the band is predicted`;
}

function chooseQuantity(traces: readonly Trace[], options: TimeDomainPlotOptions): TimeQuantity {
  const usual = traces.every(isReflection) ? "impedance" : "step";
  const quantity = oneOf("quantity", options.quantity ?? usual, Object.keys(TITLES) as TimeQuantity[]);
  // This throws if any of the traces is no reflection.
  if (quantity === "impedance") reflectionsOf(traces, { entry: [] }, "draw the impedance");
  return quantity;
}

/** The more of the band is predicted, the more the axis spans, so that an estimate does not look precise. */
function valueAxis(quantity: TimeQuantity, traces: readonly Trace[], predictedShare: number): Axis {
  const isEstimate = predictedShare > 0;
  const name = quantity === "impedance" ? "Impedance" : TITLES[quantity];
  const label = isEstimate ? `Estimated ${name.toLowerCase()}` : name;
  if (quantity !== "impedance") {
    const includes = isEstimate && quantity === "step" ? [-predictedShare, predictedShare] : [];
    return { ...plainAxis(label, { rule: "padded" }), includes };
  }

  const reference = Math.max(...traces.map(({ rRow }) => rRow));
  return {
    label: `${label} (Ω)`,
    unit: "Ω",
    format: "si",
    scale: "linear",
    range: { rule: "impedance", reference },
    includes: isEstimate ? [reference * (1 - predictedShare), reference * (1 + predictedShare)] : [],
  };
}

/** From a little before zero until a little after all responses have died down. */
function shownTimes(responses: readonly TimeResponse[], topFrequency: number, riseTime: number): Domain {
  const [first, last] = extent(responses.map(({ time }) => time));
  const settled = Math.max(...responses.map(settlingTime));
  const end = Math.min(last, Math.max(PERIODS_AFTER / topFrequency, 1.3 * settled));
  const lead = Math.max(0.05 * end, PERIODS_BEFORE / topFrequency, riseTime);
  return [Math.max(first, -lead), end];
}

/** The time of the last echo that stands out. If none does, the detail is everywhere. */
function settlingTime({ time, impulse }: TimeResponse): number {
  const sizes = impulse.map(Math.abs).sort();
  const peak = sizes[sizes.length - 1];
  if (peak === 0) return 0;
  const noise = NOISE_PEAKS * sizes[Math.floor(sizes.length / 2)];
  const threshold = Math.max(SETTLED_SHARE * peak, noise);
  const echoTimes = time.filter((_time, index) => Math.abs(impulse[index]) > threshold);
  const end = time[time.length - 1];
  return withoutWrappedLead(echoTimes, time[0], end).at(-1) ?? end;
}

/**
 * The response repeats, so what leads up to time zero shows again at the end of the period. Where echoes run from that
 * end on into the start, those after the last long silence are such a lead, and no late detail.
 */
function withoutWrappedLead(echoTimes: Float64Array, start: number, end: number): Float64Array {
  const silence = SILENT_SHARE * (end - start);
  const last = echoTimes[echoTimes.length - 1];
  const gapAcrossEnds = (end - last) + (echoTimes[0] - start);
  if (!(gapAcrossEnds < silence)) return echoTimes;
  const leadStart = echoTimes.findLastIndex((time, index) => time - echoTimes[index - 1] > silence);
  return leadStart < 0 ? echoTimes : echoTimes.subarray(0, leadStart);
}

function adviceOnRest(positions: readonly Float64Array[], [, shownEnd]: Domain): Phrase[] {
  const [, last] = extent(positions);
  if (last <= shownEnd) return [];
  const reason = "The view ends after the last strong echo.";
  return [either(`${reason} For later times, give x: { domain: [0, ${formatNumber(last, 3)}] }.`, reason)];
}

function describeMethod(options: TimeDomainOptions, responses: readonly TimeResponse[], topFrequency: number): string {
  const [first, last] = extent(responses.map(({ time }) => time));
  const { window = "hamming", riseTime } = options;
  const windowName = window.charAt(0).toUpperCase() + window.slice(1);
  const period = formatSi(last - first, "s", 2);
  const taper = riseTime === undefined
    ? `${windowName} window`
    : `Gaussian edge of ${formatSi(riseTime, "s", 3)}, swept`;
  return `${taper} to ${formatHertz(topFrequency)}; the response repeats after ${period}.`;
}
