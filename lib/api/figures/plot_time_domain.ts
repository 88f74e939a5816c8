import type { Figure } from "../../notebook/figure.ts";
import { timeDomainChart, type TimeDomainPlotOptions } from "../../plot/charts/time_domain.ts";
import { checkFigureOptions } from "../../plot/check_figure_options.ts";
import { figureOf } from "./figure_of.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/**
 * Draws what `timeDomain` computes, up to the time at which the response has died down. With `velocityFactor`, it
 * is drawn against distance. With `gate: { start, stop }`, the span that `gate` would take is shaded.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options The entries, the mode, the quantity, the window or the rise time, a gate, and the look of the figure.
 * @returns A figure, which shows in a cell and saves as SVG, PNG or HTML.
 * @throws {RangeError} If an entry does not exist, the sweep is too short, or the impedance of a transmission is
 * asked for.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotTimeDomain, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotTimeDomain(await readTouchstone("fixtures/coupled_pair.s4p")).svg, /TDR impedance/);
 * ```
 */
export function plotTimeDomain(source: PlotSource, options: TimeDomainPlotOptions = {}): Figure {
  checkFigureOptions(options, ["entry", "mode", "window", "riseTime", "velocityFactor", "quantity", "gate", "colorBy"]);
  return figureOf(timeDomainChart(layersOf(source), options), options);
}
