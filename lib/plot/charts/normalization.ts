import type { ComparisonOptions } from "../../analysis/compared_kind.ts";
import type { Dataset } from "../../analysis/dataset.ts";
import { QUANTITIES } from "../../analysis/quantity.ts";
import type { EntryOptions } from "../../analysis/trace.ts";
import { groupBy } from "../../matrix/group_by.ts";
import { oneOf } from "../../messages/arguments.ts";
import { shorten } from "../../messages/escape.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import { unitOf } from "../../network/scale.ts";
import { frequencyAxis } from "../axes.ts";
import { comparedTraces, traceInForm } from "../both_forms.ts";
import type { Chart, Key, LinePanel, Part, Text } from "../chart.ts";
import { type ChartBuilder, notingWarnings } from "../chart_builder.ts";
import { describeFactors, formatScale } from "../describe_factors.ts";
import { type FigureOptions, subtitleOf, withUserText } from "../figure_options.ts";
import { idsOf, lineSeries, overlayTraces, type ShownTrace } from "../overlay.ts";
import { group, text } from "../parts.ts";
import { quantityAxis } from "../quantities.ts";
import { describeKinds } from "../quantity_traces.ts";
import { themeOf } from "../theme.ts";

/** Options of `plotNormalization`. */
export interface NormalizationPlotOptions extends FigureOptions, ComparisonOptions, EntryOptions {
  /** The default is `"mag"`. Normalization does not change the phase. */
  readonly quantity?: "mag" | "db" | "re" | "im";
}

const HEADING_HEIGHT = 20;
/** The room between the two panels, for the list of factors. */
const FACTORS_WIDTH = 176;
const FACTOR_LINE_HEIGHT = 20;
const LONGEST_ENTRY_NAME = 8;
/** As many as the cursor reads of a value. */
const FACTOR_DIGITS = 5;

/** The chart of `plotNormalization`: both forms side by side, with a row of panels for each unit. */
export const normalizationChart: ChartBuilder<NormalizationPlotOptions> = notingWarnings(buildChart);

function buildChart(datasets: readonly Dataset[], options: NormalizationPlotOptions = {}): Chart {
  const theme = themeOf(options);
  const quantity = oneOf("quantity", options.quantity ?? "mag", ["mag", "db", "re", "im"] as const);
  const { shown, legend, notes, advice, subtitle } = overlayTraces(datasets, options, comparedTraces);
  const traces = shown.map(({ trace }) => trace);
  const byUnit = groupBy(shown, ({ trace }) => unitOf(trace));

  const width = options.width ?? 940;
  const height = options.height ?? (byUnit.size > 1 ? 200 : 320);
  const panelWidth = Math.floor((width - FACTORS_WIDTH) / 2);
  const xAxis = frequencyAxis(traces.map(({ frequencies }) => frequencies));

  function panel(id: string, members: readonly ShownTrace[], normalized: boolean): LinePanel {
    const { values } = QUANTITIES[quantity];
    return {
      kind: "lines",
      id,
      width: panelWidth,
      height,
      marginLeft: normalized ? 76 : 88,
      x: xAxis,
      y: quantityAxis(quantity, normalized ? "" : unitOf(members[0].trace)),
      series: members.map((member) => ({
        ...lineSeries(member, values(traceInForm(member.trace, normalized), options)),
        factor: normalized ? describeFactor(member, quantity === "db") : undefined,
      })),
      productPanelId: normalized ? `un-${id}` : undefined,
    };
  }

  const rows = [...byUnit.values()].map((members, row) =>
    group(0, HEADING_HEIGHT + row * height, [
      panel(`normalized-${row}`, members, true),
      group(panelWidth - 14, 0, factorList(members, height)),
      group(width - panelWidth, 0, [panel(`un-normalized-${row}`, members, false)]),
    ])
  );
  // Each heading is centred over the frame of its panel, which the margins move to the right.
  const headings = [
    heading(panelWidth / 2 + 21, "Normalized"),
    heading(width / 2 - 8, "× factor ="),
    heading(width - panelWidth / 2 + 27, "Un-normalized"),
  ];

  const hasSeveralFiles = shown.some(({ filePosition }) => filePosition !== shown[0].filePosition);
  const hasPortNames = traces.some(({ rowName, colName }) => rowName || colName);
  return withUserText(options, {
    title: `${describeKinds(traces)}, normalized and un-normalized`,
    subtitle: subtitleOf(subtitle, describeFactors(traces)),
    // With one file and no port names, the list of factors says all that a legend would.
    legend: hasSeveralFiles || hasPortNames ? legend : [],
    notes,
    advice,
    theme,
    width,
    bodyHeight: HEADING_HEIGHT + rows.length * height,
    body: [...headings, ...rows],
  });
}

/** In decibels, the factor is added. */
function describeFactor({ trace }: ShownTrace, inDecibels: boolean): string {
  if (!inDecibels) return `× ${formatSi(trace.scale, unitOf(trace), FACTOR_DIGITS)}`;
  const level = 20 * Math.log10(trace.scale);
  return `${level < 0 ? "−" : "+"} ${formatNumber(Math.abs(level), FACTOR_DIGITS)} dB${unitOf(trace)}`;
}

function heading(centre: number, content: string): Text {
  return text(centre, HEADING_HEIGHT + 6, content, { anchor: "middle", bold: true });
}

/** A key for each entry and its factor, as many as fit, centred beside panels of this height. */
function factorList(members: readonly ShownTrace[], height: number): Part[] {
  const byLabel = groupBy(members, ({ trace }) => {
    return `${shorten(trace.entry, LONGEST_ENTRY_NAME)} × ${formatScale(trace)}`;
  });
  const listed = [...byLabel].slice(0, Math.floor((height - 40) / FACTOR_LINE_HEIGHT));
  const firstBaseline = (height - (listed.length - 1) * FACTOR_LINE_HEIGHT) / 2 - 8;
  const baseline = (line: number) => firstBaseline + line * FACTOR_LINE_HEIGHT;

  const keys = listed.map(([label, sharing], line): Key => ({
    kind: "key",
    x: 14,
    y: baseline(line),
    label,
    stroke: sharing[0].stroke,
    seriesIds: idsOf(sharing),
  }));
  const leftOut = byLabel.size - listed.length;
  return leftOut > 0 ? [...keys, text(38, baseline(listed.length), `and ${leftOut} more`)] : keys;
}
