import type { Dataset } from "../../analysis/dataset.ts";
import { selectTraces } from "../../analysis/select_traces.ts";
import type { Trace } from "../../analysis/trace.ts";
import { type Complex, complex } from "../../matrix/complex.ts";
import { optionalOneOf } from "../../messages/arguments.ts";
import { formatHertz } from "../../messages/format.ts";
import { either } from "../../messages/phrase.ts";
import { entryNamer } from "../../network/entry_names.ts";
import { isWaveKind, PARAMETERS } from "../../network/parameters.ts";
import { unitOf } from "../../network/scale.ts";
import { type ComparedEntry, entriesNear, matrixNear, type MatrixOptions } from "../both_forms.ts";
import type { Chart, HeatMapPanel, Part } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { describeFactors } from "../describe_factors.ts";
import { entryLabel, portLabel } from "../entry_labels.ts";
import { type FigureOptions, subtitleOf, withUserText } from "../figure_options.ts";
import { soleDataset } from "../files.ts";
import { cellContent, HEAT_MAP_MARGIN as MARGIN } from "../heat_map_layout.ts";
import { group, text } from "../parts.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotMatrix`. */
export interface MatrixPlotOptions extends FigureOptions, MatrixOptions {}

/** One of the three heat maps. */
interface Form {
  readonly heading: string;
  readonly inDecibels?: boolean;
  /** The sign that stands before it. */
  readonly operator?: string;
  readonly hasUnits: boolean;
  value(entry: ComparedEntry): Complex;
}

const FORMS: readonly Form[] = [
  { heading: "Normalized", hasUnits: false, value: ({ normalized }) => normalized },
  { heading: "Factor", operator: "×", hasUnits: true, value: ({ trace }) => complex(trace.scale) },
  { heading: "Un-normalized", operator: "=", hasUnits: true, value: ({ unnormalized }) => unnormalized },
];

/** S and T have this form only. */
const SOLE_FORM: Form = {
  heading: "Value",
  inDecibels: true,
  hasUnits: false,
  value: ({ unnormalized }) => unnormalized,
};

/** The room between two maps, for the operator. */
const GAP = 34;
const EDGE_LEFT = 6;
const EDGE_RIGHT = 14;
/** With more ports, the file is large and the cells are too small to tell apart. */
const MOST_PORTS = 32;
const CHOOSE_PORTS = either(
  "Choose other ports with selectPorts.",
  "Choose other ports with selectPorts, in a program.",
);

/** The chart of `plotMatrix`: normalized × factor = un-normalized, as heat maps at one frequency. S has one map. */
export const matrixChart: ChartBuilder<MatrixPlotOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: MatrixPlotOptions = {}): Chart {
  const theme = themeOf(options);
  const dataset = soleDataset(datasets, "draw one matrix");
  const parameter = optionalOneOf("parameter", options.parameter, PARAMETERS);
  const hasOneForm = parameter !== undefined && isWaveKind(parameter);
  const { width = hasOneForm ? 560 : 940 } = options;
  const forms = hasOneForm ? [SOLE_FORM] : FORMS;
  const { frequency, entries: allEntries } = hasOneForm
    ? entriesNear(selectTraces(dataset, options), options.frequency)
    : matrixNear(dataset, options);

  const allPorts = portsOf(allEntries);
  const ports = allPorts.slice(0, MOST_PORTS);
  const entries = allEntries.filter(({ trace }) => ports.includes(trace.row + 1) && ports.includes(trace.col + 1));
  const traces = entries.map(({ trace }) => trace);

  const gaps = (forms.length - 1) * GAP;
  const size = Math.floor((width - EDGE_LEFT - EDGE_RIGHT - gaps) / forms.length) - MARGIN.left;
  const body = forms.map((form, position) => {
    const left = EDGE_LEFT + position * (MARGIN.left + size + GAP);
    return group(left, 0, mapParts(form, entries, ports, size));
  });

  const subject = cellContent(size / ports.length) === "magnitude" ? "colour and the number give" : "colour gives";
  const notes = [`Rows are responses and columns are stimuli. The ${subject} the magnitude.`];
  const leavesOut = ports.length < allPorts.length;
  if (leavesOut) notes.push(`Showing the first ${MOST_PORTS} of ${allPorts.length} ports.`);
  if (entries.some(({ unnormalized }) => Number.isNaN(unnormalized.re))) {
    notes.push("A grey cell is a value that does not exist (NaN).");
  }

  const title = `${traces[0].parameter} matrix at ${formatHertz(frequency)}`;
  return withUserText(options, {
    title: hasOneForm ? title : `${title}, multiplied entry by entry`,
    subtitle: hasOneForm ? dataset.file : subtitleOf(dataset.file, describeFactors(traces)),
    legend: [],
    notes: [...portNameNotes(traces), ...notes],
    advice: leavesOut ? [CHOOSE_PORTS] : [],
    theme,
    width,
    bodyHeight: MARGIN.top + size + MARGIN.bottom,
    body,
  });
}

/** What the numbers of the rows stand for, where the ports have names or modes. */
function portNameNotes(traces: readonly Trace[]): string[] {
  const diagonal = traces.filter(({ row, col }) => row === col);
  const hasModes = diagonal.some((trace) => trace.entry !== entryNamer(trace)(trace.row, trace.col));
  if (hasModes) return [`On the diagonal: ${listByPort(diagonal, entryLabel)}.`];

  const named = diagonal.filter(({ rowName, row }) => rowName && rowName !== String(row + 1));
  if (named.length === 0) return [];
  return [`Ports: ${listByPort(named, ({ rowName, row }) => portLabel(rowName, row))}.`];
}

function listByPort(diagonal: readonly Trace[], nameOf: (trace: Trace) => string): string {
  return diagonal.map((trace) => `${trace.row + 1} = ${nameOf(trace)}`).join(", ");
}

/** The ports that the entries touch, counted from 1 and ascending. */
function portsOf(entries: readonly ComparedEntry[]): number[] {
  const ports = new Set(entries.flatMap(({ trace }) => [trace.row + 1, trace.col + 1]));
  return [...ports].sort((first, second) => first - second);
}

/** One heat map, with its operator and its heading. */
function mapParts(form: Form, entries: readonly ComparedEntry[], ports: readonly number[], size: number): Part[] {
  const cells = entries.map((entry) => ({
    row: entry.trace.row + 1,
    col: entry.trace.col + 1,
    value: form.value(entry),
    unit: form.hasUnits ? unitOf(entry.trace) : "",
  }));
  const { inDecibels } = form;
  const panel: HeatMapPanel = { kind: "heat-map", id: form.heading.toLowerCase(), size, ports, cells, inDecibels };
  const heading = text(MARGIN.left + size / 2, 18, headingOf(form, size / ports.length), {
    anchor: "middle",
    bold: true,
  });
  if (!form.operator) return [heading, panel];

  const operator = text(6 - GAP / 2, MARGIN.top + size / 2 + 8, form.operator, { anchor: "middle", fontSize: 24 });
  return [operator, heading, panel];
}

function headingOf({ heading, inDecibels }: Form, cellSize: number): string {
  if (!inDecibels) return heading;
  return cellContent(cellSize) === "complex" ? "Complex value, coloured by magnitude" : "Magnitude (dB)";
}
