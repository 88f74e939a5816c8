import { type Dataset, inFile } from "../../analysis/dataset.ts";
import { QUANTITIES } from "../../analysis/quantity.ts";
import { groupBy } from "../../matrix/group_by.ts";
import { shorten } from "../../messages/escape.ts";
import { aboutFile } from "../../messages/warnings.ts";
import { CHOOSE_ENTRIES } from "../advice.ts";
import { frequencyAxis } from "../axes.ts";
import type { Chart, Group, LinePanel, Series } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { sharedEntryLabel } from "../entry_labels.ts";
import { withUserText } from "../figure_options.ts";
import { describeFiles, type FileStyles, styleFiles } from "../files.ts";
import { idsOf, lineSeries, type ShownTrace, shownTrace } from "../overlay.ts";
import { group, text } from "../parts.ts";
import { quantityAxis } from "../quantities.ts";
import {
  describeKinds,
  quantityFor,
  type QuantityOptions,
  quantityTraces,
  sharedUnit,
  unitNotes,
} from "../quantity_traces.ts";
import { themeOf } from "../theme.ts";

const MOST_PORTS = 4;
const HEADING_HEIGHT = 10;
const MARGIN_LEFT = 64;
/** About how wide a bold character is, in pixels. */
const HEADING_CHARACTER_WIDTH = 7.5;
/** The default width for one, two, three, and four or more columns. */
const WIDTHS = [560, 760, 900, 1080];

/** The chart of `plotGrid`: a panel for each entry, at its row and column. */
export const gridChart: ChartBuilder<QuantityOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: QuantityOptions = {}): Chart {
  const theme = themeOf(options);
  const files = styleFiles(datasets, options);
  const all = tracesOfFiles(datasets, options, files);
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

  const longestHeading = Math.floor((panelWidth - MARGIN_LEFT) / HEADING_CHARACTER_WIDTH);

  function seriesOf(member: ShownTrace): Series {
    const fileOptions = aboutFile(options, datasets[member.filePosition].file);
    return lineSeries(member, values(member.trace, fileOptions));
  }

  const body: Group[] = [];
  let mixesUnits = false;
  const axisLabels = new Set<string | null>();
  for (const [rowPosition, row] of rows.entries()) {
    for (const [colPosition, col] of cols.entries()) {
      const members = shown.filter(({ trace }) => trace.row === row && trace.col === col);
      if (members.length === 0) continue;
      const traces = members.map(({ trace }) => trace);
      const unit = sharedUnit(traces);
      mixesUnits ||= unit === undefined;
      const yAxis = quantityAxis(quantity, unit ?? "");
      const panel: LinePanel = {
        kind: "lines",
        id: traces[0].entry,
        width: panelWidth,
        height,
        marginLeft: MARGIN_LEFT,
        x: { ...xAxis, label: null },
        y: { ...yAxis, label: null },
        series: members.map(seriesOf),
      };
      const label = shorten(sharedEntryLabel(traces), longestHeading);
      const heading = text(MARGIN_LEFT, HEADING_HEIGHT + 11, label, { bold: true });
      const parts = [group(0, HEADING_HEIGHT, [panel]), heading];
      body.push(group(colPosition * panelWidth, rowPosition * rowHeight, parts));
      axisLabels.add(yAxis.label);
    }
  }

  const drawn = axisLabels.size === 1 ? [...axisLabels][0] : name;
  const shownByFile = groupBy(shown, ({ filePosition }) => filePosition);
  const leavesOut = shown.length < all.length;
  const notes = [...files.notes];
  if (mixesUnits) notes.push(...unitNotes(shown, quantity));
  if (leavesOut) notes.push(`Showing the first ${MOST_PORTS} ports.`);
  return withUserText(options, {
    title: `${describeKinds(shown.map(({ trace }) => trace))}: ${drawn} against frequency`,
    subtitle: describeFiles(datasets),
    legend: files.legend((position) => idsOf(shownByFile.get(position) ?? [])),
    notes,
    advice: leavesOut ? [CHOOSE_ENTRIES] : [],
    theme,
    width,
    bodyHeight: rows.length * rowHeight,
    body,
  });
}

/** The traces of all files, each in the stroke of its file. */
function tracesOfFiles(datasets: readonly Dataset[], options: QuantityOptions, files: FileStyles): ShownTrace[] {
  return datasets.flatMap((dataset, filePosition) => {
    const traces = inFile(dataset, options, (fileOptions) => quantityTraces(dataset, fileOptions));
    return traces.map((trace, position) => shownTrace(trace, position, files, filePosition));
  });
}

function distinctAscending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((first, second) => first - second);
}
