import type { Dataset } from "../../analysis/dataset.ts";
import type { EntryOptions } from "../../analysis/trace.ts";
import { toDecibels } from "../../matrix/polar.ts";
import { formatRange } from "../../messages/format.ts";
import { compareWithData } from "../../model/compare.ts";
import type { ModelData } from "../../model/model.ts";
import { orderOf } from "../../model/rational.ts";
import { describeErrors } from "../../model/summary.ts";
import { CHOOSE_ENTRIES } from "../advice.ts";
import { frequencyAxis, plainAxis } from "../axes.ts";
import type { Chart, Group, LegendItem, LinePanel, Series, ShadedSpan } from "../chart.ts";
import { collectWarnings, withWarningNotes } from "../chart_builder.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { group, text } from "../parts.ts";
import { quantityAxis } from "../quantities.ts";
import { type Theme, themeOf, THRESHOLD_DASH } from "../theme.ts";
import { chooseEntries, dataStroke, entryLines } from "./fit_entries.ts";
import { passivityView } from "./fit_passivity.ts";

/** Options of `plotFit`. */
export interface FitPlotOptions extends FigureOptions {
  /** An entry of S such as `"S21"`, or a list of them. By default all, or a few of a large matrix. */
  readonly entry?: EntryOptions["entry"];
}

/** A panel under its heading, before it has a size. */
interface Row extends Omit<LinePanel, "kind" | "width" | "height"> {
  readonly heading: string;
}

const HEADING_HEIGHT = 14;
const HEADING_BASELINE = 25;
const MARGIN_LEFT = 84;
const ENVELOPE_WIDTH = 1;

/** The chart of `plotFit`: the data with the model, the error, and the largest singular value. */
export function fitChart(model: ModelData, dataset: Dataset, options: FitPlotOptions): Chart {
  const { result, warnings } = collectWarnings(options, (listening) => buildChart(model, dataset, listening));
  return withWarningNotes(result, warnings, [dataset]);
}

function buildChart(model: ModelData, dataset: Dataset, options: FitPlotOptions): Chart {
  const { width = 760, height = 200 } = options;
  const theme = themeOf(options);
  const comparison = compareWithData(model, dataset.network(), options);
  const { frequencies } = comparison.data;
  const { traces, notes } = chooseEntries(comparison, options);
  const lines = entryLines(model.rational, comparison, traces, theme);
  const bandAxis = { ...frequencyAxis([frequencies]), label: null };
  const passivity = passivityView(model, comparison.data, bandAxis);

  const [from, to] = model.source.band;
  const band: ShadedSpan = { label: "", from, to, fringe: 0 };
  const leavesBand = frequencies[0] < from || frequencies.at(-1)! > to;
  const overData = { x: bandAxis, shadedSpans: leavesBand ? [band] : [] };
  const decibels = quantityAxis("db", "");

  const envelope: Series = {
    id: "envelope",
    label: "Largest error of any entry",
    stroke: { colour: theme.muted, width: ENVELOPE_WIDTH },
    x: frequencies,
    y: comparison.envelope.map(toDecibels),
  };
  const envelopes = traces.length < model.rational.ports ** 2 ? [envelope] : [];
  const dataSigma = { id: "data-sigma", label: "Data", stroke: dataStroke(theme.ink), ...passivity.data };
  const modelSigma = { id: "model-sigma", label: "Model", stroke: { colour: theme.ink }, ...passivity.model };
  const dataLines = lines.map((entry) => entry.data);
  const modelLines = lines.map((entry) => entry.model);

  const rows: Row[] = [
    { ...overData, id: "response", heading: "Data and model", y: decibels, series: [...dataLines, ...modelLines] },
    {
      ...overData,
      id: "error",
      heading: `Error of all entries: ${describeErrors(comparison.rmsError, comparison.maxError)}`,
      y: { ...decibels, label: "|Model − data| (dB)" },
      series: [...lines.map((entry) => entry.error), ...envelopes],
    },
    {
      id: "passivity",
      heading: passivity.heading,
      x: passivity.axis,
      y: plainAxis("Largest σ of S", { rule: "passivity" }),
      series: [dataSigma, modelSigma],
      threshold: 1,
      shadedSpans: [band],
    },
  ];

  return withUserText(options, {
    title: `Model of order ${orderOf(model.rational.poles)}, against the data`,
    subtitle: dataset.file,
    legend: [
      ...lines.map(({ key }) => key),
      keyOf(dataSigma, dataLines),
      keyOf(modelSigma, modelLines),
      ...envelopes.map((series) => keyOf(series)),
      limitKey(theme),
    ],
    notes: [`The fitted band, ${formatRange(model.source.band)}, is shaded.`, passivity.note, ...notes],
    advice: notes.length > 0 ? [CHOOSE_ENTRIES] : [],
    theme,
    width,
    bodyHeight: rows.length * (height + HEADING_HEIGHT),
    body: rows.map((row, position) => placeRow(row, position, width, height)),
  });
}

/** A key that looks like `sample`, and stands for it and for the `others`. */
function keyOf(sample: Series, others: readonly Series[] = []): LegendItem {
  return { label: sample.label, stroke: sample.stroke, seriesIds: [sample, ...others].map(({ id }) => id) };
}

function limitKey(theme: Theme): LegendItem {
  return { label: "Limit", stroke: { colour: theme.alarm, dash: THRESHOLD_DASH } };
}

function placeRow({ heading, ...content }: Row, position: number, width: number, height: number): Group {
  const panel: LinePanel = { ...content, kind: "lines", width, height, marginLeft: MARGIN_LEFT };
  return group(0, position * (height + HEADING_HEIGHT), [
    group(0, HEADING_HEIGHT, [panel]),
    text(MARGIN_LEFT, HEADING_BASELINE, heading, { bold: true }),
  ]);
}
