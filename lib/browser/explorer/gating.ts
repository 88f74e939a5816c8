// The two figures of the view of a gate: the time response, and the gated response against frequency.
import { type Dataset, datasetOf, inFile } from "../../analysis/dataset.ts";
import type { EntryOptions } from "../../analysis/trace.ts";
import { gate as gateNetwork } from "../../correction/gate.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import type { Chart, Domain } from "../../plot/chart.ts";
import { responseChart } from "../../plot/charts/response.ts";
import { timeDomainChart } from "../../plot/charts/time_domain.ts";
import type { FigureOptions } from "../../plot/figure_options.ts";
import { codeLine, sourceCode } from "./code_line.ts";
import type { ExploredFile } from "./explored_file.ts";
import { callCode } from "./literal.ts";
import { roundTime } from "./move_gate.ts";
import type { Gate, State } from "./state.ts";
import { networkStep, type Step } from "./steps.ts";
import { overWholePeriod, periodOf, timePanel } from "./whole_period.ts";

/** A sweep that starts more than this many of its steps above DC is shown as a band-pass response. */
const LOW_PASS_GAP = 2;
/** The first gate reaches this far to each side of its echo, in units of 1/span. */
const FIRST_REACH = 4;

/** A gate on its time response. */
export interface Gating {
  readonly gate: Gate;
  readonly chart: Chart;
  /** The times that the gate may lie between. */
  readonly period: Domain;
  /** 1/span, in seconds: about the width of an echo. */
  readonly resolution: number;
}

/** The impulse response before the gate, with the user's gate or else one round the strongest echo. */
export function gatingOf(state: State, datasets: readonly Dataset[], options: FigureOptions): Gating {
  const sweeps = datasets.map((dataset) => dataset.network().frequencies);
  const mode = sweeps.some(isFarFromDc) ? "band-pass" : "low-pass";
  const usual = timeDomainChart(datasets, { ...options, quantity: "impulse", mode });
  const chart = state.showsWholePeriod ? overWholePeriod(usual).chart : usual;
  const period = periodOf(chart);
  const resolution = 1 / Math.min(...sweeps.map((sweep) => sweep[sweep.length - 1] - sweep[0]));
  const gate = state.gate ?? gateRound(strongestEchoTime(chart), period, resolution);
  return { gate, chart, period, resolution };
}

function isFarFromDc([first, second]: Float64Array): boolean {
  return first > LOW_PASS_GAP * (second - first);
}

function strongestEchoTime(chart: Chart): number {
  const [{ x: times, y: impulse }] = timePanel(chart).series;
  const sizes = impulse.map(Math.abs);
  const peak = sizes.reduce((largest, size) => Math.max(largest, size));
  return times[sizes.indexOf(peak)];
}

function gateRound(time: number, [first, last]: Domain, resolution: number): Gate {
  const reach = FIRST_REACH * resolution;
  return {
    start: roundTime(Math.max(first, time - reach), resolution),
    stop: roundTime(Math.min(last, time + reach), resolution),
    action: "keep",
  };
}

/** What the gated figure is made from. */
export interface GatedRequest {
  readonly files: readonly ExploredFile[];
  /** The steps before the gate. */
  readonly steps: readonly Step[];
  readonly gate: Gate;
  /** The options that stand in the line of code. */
  readonly choices: EntryOptions;
  readonly options: FigureOptions;
}

/** The gated response, and its line of code. One file is drawn with its response before the gate. */
export function gatedFigure(
  datasets: readonly Dataset[],
  { files, steps, gate, choices, options }: GatedRequest,
  onWarning: WarningOptions["onWarning"],
): { chart: Chart; code: string } {
  const settings = { ...gate, entry: choices.entry };
  const step = networkStep("gate", settings, (network, warnings) => gateNetwork(network, { ...settings, ...warnings }));
  const allSteps = [...steps, step];
  if (datasets.length > 1) {
    const gated = datasets.map((dataset) => inFile(dataset, { onWarning }, (named) => step.apply(dataset, named)));
    return { chart: responseChart(gated, options), code: codeLine("plotResponse", files, allSteps, choices) };
  }

  const [dataset] = datasets;
  const gated = datasetOf(step.apply(dataset, { onWarning }).network(), "gated");
  const ungated = datasetOf(dataset.network(), "ungated");
  const sources = `{ gated: ${sourceCode(files, allSteps)}, ungated: ${sourceCode(files, steps)} }`;
  const heading = { title: "Gated response", subtitle: dataset.file };
  return {
    chart: responseChart([gated, ungated], { ...options, ...heading }),
    code: callCode("plotResponse", sources, { ...choices, ...heading }),
  };
}
