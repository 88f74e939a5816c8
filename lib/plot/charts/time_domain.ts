import { bandPassResponse, type ImpulseResponse, isBandPass } from "../../analysis/band_pass.ts";
import type { Dataset } from "../../analysis/dataset.ts";
import { isRoundTrip, metresPerSecond } from "../../analysis/distance.ts";
import { formatShare } from "../../analysis/harmonic_spectrum.ts";
import { timeTraces } from "../../analysis/select_traces.ts";
import { type TimeDomainOptions, timeResponse } from "../../analysis/time_domain.ts";
import { isReflection, reflectionsOf, type Trace } from "../../analysis/trace.ts";
import type { TimeGate } from "../../correction/time_gate.ts";
import { oneOf } from "../../messages/arguments.ts";
import { rangeError } from "../../messages/errors.ts";
import { formatHertz, formatNumber, formatRange, formatSi } from "../../messages/format.ts";
import { either, type Phrase } from "../../messages/phrase.ts";
import { aboutFile, emitWarning, type TouchstoneWarning } from "../../messages/warnings.ts";
import { plainAxis } from "../axes.ts";
import type { Axis, Chart, Domain, LinePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { extent } from "../extent.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { lineSeries, overlayTraces } from "../overlay.ts";
import { themeOf } from "../theme.ts";
import { shownTimes } from "./shown_times.ts";
import { showGate } from "./time_gate.ts";

/** Options of `plotTimeDomain`. */
export interface TimeDomainPlotOptions extends FigureOptions, TimeDomainOptions {
  /** By default `"impedance"` if every entry is a reflection, and otherwise `"step"`. Band-pass has only `"impulse"`. */
  readonly quantity?: "impedance" | "step" | "impulse";
  /** A gate to shade, in seconds. The response is drawn as it is, not gated. */
  readonly gate?: TimeGate;
}

const TITLES = { impedance: "TDR impedance", step: "Step response", impulse: "Impulse response" };
const BAND_PASS_TITLE = "Band-pass impulse response";
type TimeQuantity = keyof typeof TITLES;

/** A response, and the share of its band that was predicted. That is 0 if the response is no estimate. */
interface ShownResponse extends ImpulseResponse {
  /** The quantity that is drawn. */
  readonly values: Float64Array;
  readonly predictedShare: number;
}

/** The chart of `plotTimeDomain`: the impedance, the step response or the impulse response against time. */
export const timeDomainChart: ChartBuilder<TimeDomainPlotOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: TimeDomainPlotOptions = {}): Chart {
  const { width = 760, height = 380 } = options;
  const theme = themeOf(options);
  const { shown, legend, notes, subtitle } = overlayTraces(datasets, options, timeTraces);
  const traces = shown.map(({ trace }) => trace);
  const quantity = chooseQuantity(traces, options);
  const responses = shown.map(({ trace, filePosition }) => {
    return responseOf(trace, quantity, aboutFile(options, datasets[filePosition].file));
  });
  const predictedShare = Math.max(...responses.map((response) => response.predictedShare));

  const bandPass = isBandPass(options);
  const band = extent(traces.map(({ frequencies }) => frequencies));
  const bandwidth = bandPass ? band[1] - band[0] : band[1];
  const { velocityFactor, riseTime = 0 } = options;
  // What a second is on the x axis, for each trace.
  const scales = traces.map((trace) => velocityFactor === undefined ? 1 : metresPerSecond(trace, velocityFactor));
  const positions = responses.map(({ time }, position) => time.map((seconds) => seconds * scales[position]));
  const gate = options.gate === undefined ? undefined : showGate(options.gate, traces, scales, options);
  const [start, end] = viewOf(shownTimes(responses, bandwidth, riseTime), gate?.times, responses);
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
    y: bandPass ? magnitudeAxis() : valueAxis(quantity, traces, predictedShare),
    shadedSpans: gate?.spans,
    stamp: describeEstimate(responses, predictedShare),
    series: shown.map((line, position) => lineSeries(line, responses[position].values, positions[position])),
  };

  return withUserText(options, {
    title: bandPass ? BAND_PASS_TITLE : TITLES[quantity],
    subtitle,
    legend,
    notes: [describeMethod(options, responses, band), ...(gate ? [gate.note] : []), ...notes],
    advice: options.x?.domain ? [] : adviceOnRest(positions, domain),
    theme,
    width,
    bodyHeight: height,
    body: [panel],
  });
}

/** The usual view, widened to hold a gate, as far as the responses reach. */
function viewOf(usual: Domain, gateTimes: Domain | undefined, responses: readonly ImpulseResponse[]): Domain {
  if (!gateTimes) return usual;
  const [first, last] = extent(responses.map(({ time }) => time));
  const start = Math.min(usual[0], gateTimes[0]);
  const end = Math.max(usual[1], gateTimes[1]);
  return [Math.max(first, start), Math.min(last, end)];
}

function horizontalQuantity(traces: readonly Trace[], velocityFactor?: number): Pick<Axis, "label" | "unit"> {
  if (velocityFactor === undefined) {
    return { label: traces.every(isReflection) ? "Round-trip time" : "Time", unit: "s" };
  }
  const name = traces.every(isRoundTrip) ? "One-way distance" : "Distance";
  return { label: `${name}, at a velocity factor of ${formatNumber(velocityFactor, 3)}`, unit: "m" };
}

function responseOf(trace: Trace, quantity: TimeQuantity, options: TimeDomainOptions): ShownResponse {
  if (isBandPass(options)) {
    const response = bandPassResponse(trace, options);
    return { ...response, values: response.impulse, predictedShare: 0 };
  }

  let isEstimate = false;
  const onWarning = (warning: TouchstoneWarning) => {
    if (warning.code === "dc-gap") isEstimate = true;
    emitWarning(options, warning);
  };
  const response = timeResponse(trace, { ...options, onWarning });
  const [lowest, highest] = extent([trace.frequencies], (frequency) => frequency > 0);
  return { ...response, values: response[quantity], predictedShare: isEstimate ? lowest / highest : 0 };
}

function describeEstimate(responses: readonly ShownResponse[], largestShare: number): string | undefined {
  if (largestShare === 0) return undefined;
  const share = formatShare(largestShare);
  const areAlike = responses.every(({ predictedShare }) => predictedShare === largestShare);
  return `Estimate: ${areAlike ? share : `up to ${share}`} of the band is predicted`;
}

function chooseQuantity(traces: readonly Trace[], options: TimeDomainPlotOptions): TimeQuantity {
  const lowPassDefault = traces.every(isReflection) ? "impedance" : "step";
  const usual = isBandPass(options) ? "impulse" : lowPassDefault;
  const quantity = oneOf("quantity", options.quantity ?? usual, Object.keys(TITLES) as TimeQuantity[]);
  if (isBandPass(options) && quantity !== "impulse") {
    const message = `A band-pass response has no ${quantity}, which needs DC; ` +
      'leave quantity out, or use mode: "low-pass"';
    throw rangeError("invalid-argument", message, { option: "quantity" });
  }
  // This throws if any of the traces is no reflection.
  if (quantity === "impedance") reflectionsOf(traces, { entry: [] }, "draw the impedance");
  return quantity;
}

function magnitudeAxis(): Axis {
  return { ...plainAxis("Magnitude", { rule: "magnitude" }), includes: [0] };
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

function adviceOnRest(positions: readonly Float64Array[], [, shownEnd]: Domain): Phrase[] {
  const [, last] = extent(positions);
  if (last <= shownEnd) return [];
  // The renderer says that the view is cut. The command has no flag that widens it.
  return [either(`For times after the last strong echo, give x: { domain: [0, ${formatNumber(last, 3)}] }.`, "")];
}

function describeMethod(options: TimeDomainOptions, responses: readonly ImpulseResponse[], band: Domain): string {
  const [first, last] = extent(responses.map(({ time }) => time));
  const { window = "hamming", riseTime } = options;
  const windowName = window.charAt(0).toUpperCase() + window.slice(1);
  const period = formatSi(last - first, "s", 2);
  const taper = riseTime === undefined
    ? `${windowName} window`
    : `Gaussian edge of ${formatSi(riseTime, "s", 3)}, swept`;
  const reach = isBandPass(options) ? `from ${formatRange(band)}` : `to ${formatHertz(band[1])}`;
  return `${taper} ${reach}; the response repeats after ${period}.`;
}
