import { type Dataset, inFile } from "../../analysis/dataset.ts";
import { describeScore, type Metric, PASSIVITY_LIMIT, qualityMetrics } from "../../analysis/quality.ts";
import { frequencyAxis, plainAxis } from "../axes.ts";
import type { Axis, Chart, LinePanel } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { describeFiles, type LabelledFile, styleFiles } from "../files.ts";
import { group, text } from "../parts.ts";
import { themeOf, THRESHOLD_DASH } from "../theme.ts";

/** The quality metrics of one file. */
export interface RatedFile extends LabelledFile {
  readonly frequencies: Float64Array;
  readonly metrics: readonly Metric[];
}

const PANELS: Record<Metric["metric"], { heading: string; threshold: number; axis: Axis }> = {
  passivity: {
    heading: "Passivity",
    threshold: PASSIVITY_LIMIT,
    axis: plainAxis("Largest σ of S", { rule: "passivity" }),
  },
  reciprocity: {
    heading: "Reciprocity",
    threshold: 0,
    axis: plainAxis("Mean |Sij − Sji|", { rule: "reciprocity" }),
  },
  causality: {
    heading: "Causality",
    threshold: 0,
    axis: plainAxis("Clockwise turn", { rule: "fixed", domain: [-1.1, 1.1] }),
  },
};

const HEADING_HEIGHT = 14;
const MARGIN_LEFT = 84;
const HOW_TO_READ = "A passive network stays below its limit, and a reciprocal one on it. " +
  "A causal one turns clockwise, above it; the turn is that of the worst entry, over its largest.";

/** The chart of `plotQuality`: a panel for each IEEE 370 metric, against frequency. */
export const qualityChart: ChartBuilder<FigureOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: FigureOptions = {}): Chart {
  const files = datasets.map((dataset) =>
    inFile(dataset, options, (fileOptions) => {
      const network = dataset.network();
      return { ...dataset, frequencies: network.frequencies, metrics: qualityMetrics(network, fileOptions) };
    })
  );
  return metricsChart(files, options);
}

/** As {@linkcode qualityChart}, for metrics that are already computed. */
export function metricsChart(files: readonly RatedFile[], options: FigureOptions = {}): Chart {
  const { width = 760, height = 160 } = options;
  const theme = themeOf(options);
  const styles = styleFiles(files, options);
  const rowHeight = height + HEADING_HEIGHT;
  const xAxis = frequencyAxis(files.map(({ frequencies }) => frequencies));

  const body = files[0].metrics.map(({ metric }, row) => {
    const { heading, threshold, axis } = PANELS[metric];
    const series = files.map(({ frequencies, metrics }, position) => ({
      id: String(position),
      label: styles.names[position] || heading,
      stroke: styles.strokes[position],
      x: frequencies,
      y: metrics[row].course,
    }));
    const panel: LinePanel = {
      kind: "lines",
      id: metric,
      width,
      height,
      marginLeft: MARGIN_LEFT,
      x: { ...xAxis, label: null },
      y: axis,
      series,
      threshold,
      omitsNotes: true,
    };
    const score = describeWorst(heading, files.map(({ metrics }) => metrics[row]));
    return group(0, row * rowHeight, [
      group(0, HEADING_HEIGHT, [panel]),
      text(MARGIN_LEFT, HEADING_HEIGHT + 11, score, { bold: true }),
    ]);
  });

  const limitItem = { label: "Limit", stroke: { colour: theme.alarm, dash: THRESHOLD_DASH } };
  return withUserText(options, {
    title: "IEEE 370 quality metrics against frequency",
    subtitle: describeFiles(files),
    legend: [...styles.legend((position) => [String(position)]), limitItem],
    notes: [...styles.notes, HOW_TO_READ],
    theme,
    width,
    bodyHeight: body.length * rowHeight,
    body,
  });
}

/** The heading of a panel, given the same metric of each file. */
function describeWorst(heading: string, metrics: readonly Metric[]): string {
  const worst = metrics.reduce((lowest, metric) => metric.percent < lowest.percent ? metric : lowest);
  const subject = metrics.length > 1 ? `${heading} of the worst file` : heading;
  return `${subject}: ${describeScore(worst)}`;
}
