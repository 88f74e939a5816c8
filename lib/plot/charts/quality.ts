import { type Dataset, inFile } from "../../analysis/dataset.ts";
import { describeScore, type Metric, PASSIVITY_LIMIT, qualityMetrics } from "../../analysis/quality.ts";
import { formatList } from "../../messages/format.ts";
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
const HOW_TO_READ = "A passive network stays below its limit, and a reciprocal one stays at zero. " +
  "Causal data stays above zero. The worst entry is shown, scaled to ±1.";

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
      label: files.length > 1 ? `${styles.names[position]} ${metric}` : heading,
      stroke: styles.strokes[position],
      x: definedPart(metric, frequencies),
      y: definedPart(metric, metrics[row].course),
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
    notes: [...styles.notes, ...undeterminedNotes(files, styles.names), HOW_TO_READ],
    theme,
    width,
    bodyHeight: body.length * rowHeight,
    body,
  });
}

/** A turn needs a point on either side, so causality has no value at the ends of the sweep. */
function definedPart(metric: Metric["metric"], values: Float64Array): Float64Array {
  return metric === "causality" ? values.subarray(1, -1) : values;
}

function isRated({ percent }: Metric): boolean {
  return !Number.isNaN(percent);
}

/** The heading of a panel, given the same metric of each file. */
function describeWorst(heading: string, metrics: readonly Metric[]): string {
  const rated = metrics.filter(isRated);
  if (rated.length === 0 || metrics.length === 1) return `${heading}: ${describeScore(metrics[0])}`;
  const worst = rated.reduce((lowest, metric) => metric.percent < lowest.percent ? metric : lowest);
  const subject = rated.length < metrics.length ? "the worst rated network" : "the worst network";
  return `${heading} of ${subject}: ${describeScore(worst)}`;
}

/** Names the files that a heading passes over, since they have no score. */
function undeterminedNotes(files: readonly RatedFile[], names: readonly string[]): string[] {
  return files[0].metrics.flatMap(({ metric }, row) => {
    const unrated = names.filter((_name, position) => !isRated(files[position].metrics[row]));
    if (unrated.length === 0 || unrated.length === files.length) return [];
    return [`${PANELS[metric].heading} is undetermined for ${formatList(unrated)}.`];
  });
}
