import { type Dataset, inFile } from "../../analysis/dataset.ts";
import { frequencyAxis } from "../axes.ts";
import type { Chart, Group, LinePanel } from "../chart.ts";
import { withUserText } from "../figure_options.ts";
import { describeFiles, fileLegend, fileStroke } from "../files.ts";
import { idsOf, lineSeries, type ShownTrace } from "../overlay.ts";
import { group, text } from "../parts.ts";
import { QUANTITIES, quantityAxis } from "../quantities.ts";
import { describeKind, quantityFor, type QuantityOptions, quantityTraces, unitOfTrace } from "../quantity_traces.ts";
import { type Theme, themeOf } from "../theme.ts";

const MOST_PORTS = 4;
const HEADING_HEIGHT = 10;
const MARGIN_LEFT = 64;
/** The default width for one, two, three, and four or more columns. */
const WIDTHS = [560, 760, 900, 1080];

/** The chart of `plotGrid`: a panel for each entry, at its row and column. */
export function gridChart(datasets: readonly Dataset[], options: QuantityOptions = {}): Chart {
  const theme = themeOf(options);
  const all = tracesOfFiles(datasets, options, theme);
  const mostPorts = options.entry ? Infinity : MOST_PORTS;
  const rows = distinctAscending(all.map(({ trace }) => trace.row)).slice(0, mostPorts);
  const cols = distinctAscending(all.map(({ trace }) => trace.col)).slice(0, mostPorts);
  const shown = all.filter(({ trace }) => rows.includes(trace.row) && cols.includes(trace.col));

  const width = options.width ?? WIDTHS[Math.min(cols.length, WIDTHS.length) - 1];
  const height = options.height ?? (cols.length > 2 ? 170 : 220);
  const panelWidth = Math.floor(width / cols.length);
  const rowHeight = height + HEADING_HEIGHT;
  const quantity = quantityFor(shown[0].trace, options);
  const { name, values } = QUANTITIES[quantity];
  const xAxis = frequencyAxis(shown.map(({ trace }) => trace.frequencies));

  const body: Group[] = [];
  const axisLabels = new Set<string | null>();
  for (const [rowPosition, row] of rows.entries()) {
    for (const [colPosition, col] of cols.entries()) {
      const members = shown.filter(({ trace }) => trace.row === row && trace.col === col);
      if (members.length === 0) continue;
      const { trace } = members[0];
      const yAxis = quantityAxis(quantity, unitOfTrace(trace));
      const panel: LinePanel = {
        kind: "lines",
        id: trace.entry,
        width: panelWidth,
        height,
        marginLeft: MARGIN_LEFT,
        x: { ...xAxis, label: null },
        y: { ...yAxis, label: null },
        series: members.map((member) => lineSeries(member, values(member.trace, options))),
      };
      const heading = text(MARGIN_LEFT, HEADING_HEIGHT + 11, trace.entry, { bold: true });
      const parts = [group(0, HEADING_HEIGHT, [panel]), heading];
      body.push(group(colPosition * panelWidth, rowPosition * rowHeight, parts));
      axisLabels.add(yAxis.label);
    }
  }

  const drawn = axisLabels.size === 1 ? [...axisLabels][0] : name;
  const seriesIdsOf = (position: number) => idsOf(shown.filter(({ filePosition }) => filePosition === position));
  const leftOut = `Showing the first ${MOST_PORTS} ports. Choose other entries with the option entry.`;
  return withUserText(options, {
    title: `${describeKind(shown[0].trace)}: ${drawn} against frequency`,
    subtitle: describeFiles(datasets),
    legend: fileLegend(datasets, theme, seriesIdsOf),
    notes: shown.length < all.length ? [leftOut] : [],
    theme,
    width,
    bodyHeight: rows.length * rowHeight,
    body,
  });
}

/** The traces of all files, each in the stroke of its file. */
function tracesOfFiles(datasets: readonly Dataset[], options: QuantityOptions, theme: Theme): ShownTrace[] {
  return datasets.flatMap((dataset, filePosition) => {
    const traces = inFile(dataset, options, (fileOptions) => quantityTraces(dataset, fileOptions));
    return traces.map((trace, position) => ({
      id: `${filePosition}-${position}`,
      label: datasets.length > 1 ? `${dataset.file} ${trace.entry}` : trace.entry,
      stroke: fileStroke(filePosition, datasets.length, theme),
      trace,
      filePosition,
    }));
  });
}

function distinctAscending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((first, second) => first - second);
}
