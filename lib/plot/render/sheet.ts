// What surrounds the body of a figure: its background, title, legend and notes.
import { escapeMarkup, printable, shorten } from "../../messages/escape.ts";
import type { Chart } from "../chart.ts";
import { wrap } from "../line_breaks.ts";
import { text } from "../parts.ts";
import { withStableIds } from "./stable_ids.ts";
import { CHARACTER_WIDTH, element, groupMarkup, keyMarkup, SAMPLE_WIDTH, textMarkup } from "./svg_markup.ts";

/** Some markup, and how far down it reaches from the top of the figure. */
interface Block {
  readonly svg: string;
  readonly height: number;
}

const MARGIN = { top: 6, side: 14, bottom: 12 };
const LINE_HEIGHT = 17;
const TITLE_LINE_HEIGHT = 20;
const LEGEND_LINE_HEIGHT = 21;
const GAP_BETWEEN_KEYS = 18;
const GAP_ABOVE_BODY = 8;
/** The title's letters are larger, so a line holds only this share of the usual number. */
const TITLE_SHARE = 0.76;

/** The title, the subtitle and the legend. */
export function renderHeader(chart: Chart, hidden: ReadonlySet<string>): Block {
  const columns = columnsOf(chart);
  let svg = "";
  let y = MARGIN.top;
  for (const line of wrap(printable(chart.title), Math.floor(columns * TITLE_SHARE))) {
    y += TITLE_LINE_HEIGHT;
    svg += textMarkup(text(MARGIN.side, y, line, { fontSize: 15, bold: true }));
  }
  const subtitle = renderSmallPrint(chart, chart.subtitle ? [chart.subtitle] : [], y);
  const legend = renderLegend(chart, hidden, subtitle.height);
  return { svg: svg + subtitle.svg + legend.svg, height: legend.height + GAP_ABOVE_BODY };
}

/** The whole figure, as one SVG element. A note that is given twice is written once. */
export function renderSheet(chart: Chart, header: Block, body: string, notes: readonly string[]): string {
  const { width, theme } = chart;
  const footnotes = [...new Set(notes)];
  if (chart.caption) footnotes.push(chart.caption);
  const footer = renderSmallPrint(chart, footnotes, header.height + chart.bodyHeight);
  const height = Math.round(footer.height + MARGIN.bottom);

  const legendLabels = chart.legend.map(({ label }) => label).join(", ");
  const description = [chart.subtitle, legendLabels, ...footnotes].filter(Boolean).join("; ");
  const content = [
    element("title", {}, escapeMarkup(chart.title)),
    element("desc", {}, escapeMarkup(description)),
    element("rect", { width, height, rx: 6, fill: theme.paper }),
    header.svg,
    groupMarkup(0, header.height, body),
    footer.svg,
  ];
  const attributes = {
    "xmlns": "http://www.w3.org/2000/svg",
    "width": width,
    "height": height,
    "viewBox": `0 0 ${width} ${height}`,
    "role": "img",
    "font-family": "system-ui, sans-serif",
    "font-size": 12,
    "color": theme.ink,
    "fill": theme.ink,
  };
  return withStableIds(element("svg", attributes, content.join("")));
}

/** How many characters fit on a line. */
function columnsOf({ width }: Chart): number {
  return Math.floor((width - 2 * MARGIN.side) / CHARACTER_WIDTH);
}

function renderSmallPrint(chart: Chart, paragraphs: readonly string[], top: number): Block {
  let svg = "";
  let y = top;
  for (const line of paragraphs.flatMap((paragraph) => wrap(printable(paragraph), columnsOf(chart)))) {
    y += LINE_HEIGHT;
    svg += textMarkup(text(MARGIN.side, y, line, { colour: chart.theme.muted }));
  }
  return { svg, height: y };
}

function renderLegend(chart: Chart, hidden: ReadonlySet<string>, top: number): Block {
  const longestLabel = columnsOf(chart) - 6;
  let svg = "";
  // No room is left, so the first key starts a new line.
  let x = Infinity;
  let y = top;
  for (const item of chart.legend) {
    const label = shorten(printable(item.label), longestLabel);
    const keyWidth = SAMPLE_WIDTH + label.length * CHARACTER_WIDTH;
    if (x + keyWidth > chart.width - MARGIN.side) {
      x = MARGIN.side;
      y += LEGEND_LINE_HEIGHT;
    }
    svg += keyMarkup({ ...item, kind: "key", x, y, label }, hidden);
    x += keyWidth + GAP_BETWEEN_KEYS;
  }
  return { svg, height: y };
}
