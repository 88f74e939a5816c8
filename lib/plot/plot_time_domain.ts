import { timeTraces } from "../analysis/select_traces.ts";
import { type TimeDomainOptions, type TimeResponse, timeResponse } from "../analysis/time_domain.ts";
import { isReflection, reflectionsOf } from "../analysis/trace.ts";
import { oneOf } from "../messages/arguments.ts";
import { formatHertz, formatSi } from "../messages/format.ts";
import { aboutFile } from "../messages/warnings.ts";
import { extent, padded } from "./axes.ts";
import { composeFigure, type Figure, type FigureOptions } from "./figure.ts";
import { linePanel } from "./line_panel.ts";
import { collectSeries, type PlotSource } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Options of `plotTimeDomain`. */
export interface TimeDomainPlotOptions extends FigureOptions, TimeDomainOptions {
  /** By default `"impedance"` if every entry is a reflection, and otherwise `"step"`. */
  readonly quantity?: "impedance" | "step" | "impulse";
}

const TITLES = { impedance: "TDR impedance", step: "Step response", impulse: "Impulse response" };
/** An open would flatten all else, so the axis ends at this many times the reference. */
const MOST_IMPEDANCE = 5;

/** When the response has died down to 1 % of its peak. */
function settlingTime({ time, impulse }: TimeResponse): number {
  const [low, high] = extent([impulse]), peak = Math.max(-low, high);
  return time[impulse.findLastIndex((value) => Math.abs(value) > 0.01 * peak)] ?? 0;
}

/**
 * Draws what `timeDomain` computes, up to the time at which the response has died down.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotTimeDomain, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotTimeDomain(await readTouchstone("fixtures/coupled_pair.s4p")).svg, /TDR impedance/);
 * ```
 */
export function plotTimeDomain(source: PlotSource, options: TimeDomainPlotOptions = {}): Figure {
  const theme = themeOf(options), { width = 760, height = 380 } = options;
  const { series, legend, notes, subtitle } = collectSeries(source, options, theme, timeTraces);
  const traces = series.map(({ trace }) => trace), reflections = traces.every(isReflection);
  const quantity = oneOf(
    "quantity",
    options.quantity ?? (reflections ? "impedance" : "step"),
    ["impedance", "step", "impulse"] as const,
  );
  if (quantity === "impedance") reflectionsOf(traces, { entry: [] }, "draw the impedance");
  const responses = series.map(({ trace, file }) => timeResponse(trace, aboutFile(options, file)));
  const [first, last] = extent(responses.map(({ time }) => time));
  const [, top] = extent(traces.map(({ frequencies }) => frequencies));
  const end = Math.min(last, Math.max(20 / top, 1.3 * Math.max(...responses.map(settlingTime))));
  const ceiling = MOST_IMPEDANCE * Math.max(...traces.map(({ rRow }) => rRow));
  const panel = linePanel(
    {
      lines: series.map((one, k) => ({ ...one, x: responses[k].time, y: responses[k][quantity] })),
      x: {
        label: reflections ? "Round-trip time" : "Time",
        unit: "s",
        domain: [Math.max(first, -Math.max(0.05 * end, 3 / top)), end],
      },
      y(values) {
        if (quantity !== "impedance") return { label: TITLES[quantity], domain: padded(extent(values)) };
        const [low, high] = extent(values, (ohms) => ohms > -ceiling);
        return {
          label: "Impedance (Ω)",
          unit: "Ω",
          domain: padded([Math.min(low, ceiling / MOST_IMPEDANCE), Math.min(high, ceiling)], 0.1),
        };
      },
      width,
      height,
    },
    theme,
    options,
  );
  const window = (options.window ?? "hamming").replace(/^./, (letter) => letter.toUpperCase());
  const method = `${window} window to ${formatHertz(top)}; the response repeats after ${
    formatSi(last - first, "s", 2)
  }.`;
  return composeFigure(
    {
      title: TITLES[quantity],
      subtitle,
      legend,
      notes: [method, ...notes, ...panel.notes],
      width,
      height,
      body: panel.svg,
    },
    theme,
    options,
  );
}
