import { type Dataset, inFile } from "../analysis/dataset.ts";
import { describeScore, type Metric, PASSIVITY_LIMIT, qualityMetrics } from "../analysis/quality.ts";
import { type AxisPlan, extent, frequencyAxis, padded } from "./axes.ts";
import { composeFigure, type Figure, type FigureOptions, placed, text } from "./figure.ts";
import { linePanel } from "./line_panel.ts";
import { Plot } from "./observable.ts";
import { describeLayers, layerLegend, layersOf, layerStroke, type PlotSource } from "./series.ts";
import { themeOf } from "./theme.ts";

/** Each axis keeps the limit in view, and is never so fine that rounding looks like a fault. */
const PANELS: Record<
  Metric["metric"],
  { heading: string; limit: number; axis: (range: [number, number]) => AxisPlan }
> = {
  passivity: {
    heading: "Passivity",
    limit: PASSIVITY_LIMIT,
    axis: ([low, high]) => ({
      label: "Largest σ of S",
      domain: padded([Math.min(low || 0, 0.99), Math.max(high || 0, 1.002)], 0.1),
    }),
  },
  reciprocity: {
    heading: "Reciprocity",
    limit: 0,
    axis: ([, high]) => ({
      label: "Mean |Sij − Sji|",
      domain: [-0.08 * Math.max(high || 0, 1e-3), 1.1 * Math.max(high || 0, 1e-3)],
    }),
  },
  causality: { heading: "Causality", limit: 0, axis: () => ({ label: "Clockwise turn", domain: [-1.1, 1.1] }) },
};
const HEADING = 14, LEFT = 84;

/**
 * Draws what is behind each IEEE 370 metric of `quality`, against frequency: the largest singular value, the asymmetry,
 * and how the least causal entry turns.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { plotQuality, readTouchstone } from "@kzk/touchstone";
 *
 * assert.match(plotQuality(await readTouchstone("fixtures/bandpass.s2p")).svg, /Passivity: 100 %, good/);
 * ```
 */
export function plotQuality(source: PlotSource, options: FigureOptions = {}): Figure {
  const layers = layersOf(source).map((layer) =>
    inFile(layer, options, (own) => {
      const network = layer.network();
      return { ...layer, frequencies: network.frequencies, metrics: qualityMetrics(network, own) };
    })
  );
  return drawQuality(layers, options);
}

/** As {@linkcode plotQuality}, for metrics that are at hand already. */
export function drawQuality(
  layers: readonly (Dataset & { frequencies: Float64Array; metrics: readonly Metric[] })[],
  options: FigureOptions,
): Figure {
  const theme = themeOf(options), { width = 760, height = 160 } = options;
  const x = frequencyAxis(layers.map(({ frequencies }) => frequencies));
  const panels = layers[0].metrics.map(({ metric }, row) => {
    const { heading, limit, axis } = PANELS[metric];
    const lines = layers.map(({ frequencies, metrics }, k) => ({
      x: frequencies,
      y: metrics[row].course,
      ...layerStroke(layers, k, theme),
    }));
    const worst = layers.map(({ metrics }) => metrics[row]).reduce((a, b) => b.percent < a.percent ? b : a);
    const marks = [Plot.ruleY([limit], { stroke: theme.alarm, strokeDasharray: "5 4" })];
    const plan = {
      lines,
      x: { ...x, label: null },
      y: (values: readonly Float64Array[]) => axis(extent(values)),
      marks,
      width,
      height,
      panels: 3,
      marginLeft: LEFT,
    };
    const title = `${heading}${layers.length > 1 ? " of the worst file" : ""}: ${describeScore(worst)}`;
    return placed(
      0,
      row * (height + HEADING),
      placed(0, HEADING, linePanel(plan, theme, options).svg) + text(LEFT, HEADING + 11, title, 'font-weight="600"'),
    );
  });
  return composeFigure(
    {
      title: "IEEE 370 quality metrics against frequency",
      subtitle: describeLayers(layers),
      legend: [...layerLegend(layers, theme), { label: "Limit", colour: theme.alarm, dash: "5 4" }],
      notes: [
        "A passive network stays below its limit, and a reciprocal one on it. A causal one turns clockwise, above it; the turn is that of the worst entry, over its largest.",
      ],
      width,
      height: 3 * (height + HEADING),
      body: panels.join(""),
    },
    theme,
    options,
  );
}
