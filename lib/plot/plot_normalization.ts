import type { ComparisonOptions } from "../analysis/compared_kind.ts";
import type { EntryOptions } from "../analysis/trace.ts";
import { oneOf } from "../messages/arguments.ts";
import { shorten } from "../messages/escape.ts";
import { unitOf } from "../network/scale.ts";
import { frequencyAxis } from "./axes.ts";
import { comparedTraces, describeReferences, describeRule, formatScale, normalizedTrace } from "./both_forms.ts";
import { composeFigure, type Figure, type FigureOptions, legendEntry, placed, text } from "./figure.ts";
import { linePanel } from "./line_panel.ts";
import { QuantityView } from "./quantities.ts";
import { collectSeries, type PlotSource, type Series } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Options of `plotNormalization`. */
export interface NormalizationPlotOptions extends FigureOptions, ComparisonOptions, EntryOptions {
  /** The default is `"mag"`. Normalization does not change the phase. */
  readonly quantity?: "mag" | "db" | "re" | "im";
}

const FACTOR_WIDTH = 176, HEADING = 20, FACTOR_LINE = 20;

/**
 * Draws the normalized and the un-normalized form side by side, with the factor of each entry between them. S is
 * converted to Z. Entries of different units, as those of H and G, get a row each.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotNormalization, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotNormalization(await readTouchstone("fixtures/pad_50_75.s2p")).svg, /Z21 × 61.24 Ω/);
 * ```
 */
export function plotNormalization(source: PlotSource, options: NormalizationPlotOptions = {}): Figure {
  const theme = themeOf(options),
    view = new QuantityView(oneOf("quantity", options.quantity ?? "mag", ["mag", "db", "re", "im"]));
  const { series, legend, notes, subtitle } = collectSeries(source, options, theme, comparedTraces);
  const traces = series.map(({ trace }) => trace), units = [...new Set(traces.map(unitOf))];
  const { width = 940, height = units.length > 1 ? 200 : 320 } = options,
    panelWidth = Math.floor((width - FACTOR_WIDTH) / 2);
  const x = frequencyAxis(traces.map(({ frequencies }) => frequencies));

  const rows = units.map((unit, row) => {
    const members = series.filter(({ trace }) => unitOf(trace) === unit);
    const [left, right] = [true, false].map((normalized) => {
      const lines = members.map((one) => ({
        ...one,
        x: one.trace.frequencies,
        y: view.values(normalized ? normalizedTrace(one.trace) : one.trace, options),
      }));
      const y = (values: readonly Float64Array[]) => view.axis(normalized ? "" : unit, values);
      const panel = linePanel(
        { lines, x, y, width: panelWidth, height, panels: 2 * units.length, marginLeft: normalized ? 76 : 88 },
        theme,
        options,
      );
      notes.push(...panel.notes);
      return panel.svg;
    });
    return placed(
      0,
      HEADING + row * height,
      left + placed(panelWidth - 14, 0, factors(members, height)) + placed(width - panelWidth, 0, right),
    );
  });
  const heading = (centre: number, label: string) =>
    text(centre, HEADING + 6, label, 'text-anchor="middle" font-weight="600"');
  return composeFigure(
    {
      title: `${traces[0].parameter} parameters, normalized and un-normalized`,
      subtitle: [subtitle, `${describeRule(traces)}, with ${describeReferences(traces)}`].filter(Boolean).join(" · "),
      // With one file, the list of factors is the legend.
      legend: new Set(series.map(({ file }) => file)).size > 1 ? legend : [],
      notes,
      width,
      height: HEADING + units.length * height,
      body: heading(panelWidth / 2 + 21, "Normalized") + heading(width / 2 - 8, "× factor =") +
        heading(width - panelWidth / 2 + 27, "Un-normalized") + rows.join(""),
    },
    theme,
    options,
  );
}

function factors(series: readonly Series[], height: number): string {
  const labelled = series.map((one) => ({
    ...one,
    label: `${shorten(one.trace.entry, 8)} × ${formatScale(one.trace)}`,
  }));
  const items = labelled.filter(({ label }, k) => labelled.findIndex((other) => other.label === label) === k);
  const shown = items.slice(0, Math.floor((height - 40) / FACTOR_LINE)),
    top = (height - 24 - (shown.length - 1) * FACTOR_LINE) / 2 + 4;
  const more = shown.length < items.length
    ? text(38, top + shown.length * FACTOR_LINE, `and ${items.length - shown.length} more`)
    : "";
  return shown.map((item, k) => legendEntry(14, top + k * FACTOR_LINE, item)).join("") + more;
}
