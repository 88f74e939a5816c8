import { abs } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { toDecibels } from "../../matrix/polar.ts";
import { formatComplex, formatNumber } from "../../messages/format.ts";
import type { HeatMapCell, HeatMapPanel } from "../chart.ts";
import { extent } from "../extent.ts";
import { cellContent, HEAT_MAP_MARGIN as MARGIN } from "../heat_map_layout.ts";
import { colourRamp } from "../colour_ramp.ts";
import { type Mark, Plot, type ScaleOptions } from "../observable.ts";
import { text } from "../parts.ts";
import { runPlot } from "./run_plot.ts";
import { element, textMarkup } from "./svg_markup.ts";
import type { PanelContext, PanelDrawing } from "./view.ts";

/** The magnitudes at the two ends of the colour bar. */
interface Shading {
  readonly low: number;
  readonly high: number;
  readonly isLog: boolean;
}

/** From a shade between 0 and 1 to a colour. The palest and the darkest blues are left out. */
const blueOf = colourRamp("blues", [-0.1, 1.05]);
const NAN_COLOUR = "#bbbbbb";
/** On a darker shade than this, the text is white. */
const DARK_SHADE = 0.6;
/** A magnitude below this share of the largest is the rounding error of a zero. */
const NEGLIGIBLE_SHARE = 1e-9;
/** Magnitudes that differ by more than this factor are shaded logarithmically. */
const WIDEST_LINEAR_RATIO = 100;
/** A scale in dB spans at least this factor, which is 20 dB. */
const LEAST_DECIBEL_RATIO = 10;

/** Cells of these sizes, in pixels, hold one more digit. */
const LARGE_COMPLEX_CELL = 80;
const LARGE_MAGNITUDE_CELL = 52;
const MOST_TICKS = 10;
const MOST_PORTS_WITH_GAPS = 12;
const BAR_STEPS = 24;

/** Draws a matrix as coloured cells, with the numbers in them where they fit. */
export function renderHeatMap(panel: HeatMapPanel, context: PanelContext): PanelDrawing {
  const { cells, ports, size } = panel;
  const shading = shadingOf(panel);
  const scale = portScale(ports);
  const fill = (cell: HeatMapCell) => Number.isNaN(cell.value.re) ? NAN_COLOUR : blueOf(shadeOf(cell, shading));
  const drawn = runPlot({
    width: MARGIN.left + size,
    height: MARGIN.top + size,
    marginLeft: MARGIN.left,
    marginTop: MARGIN.top,
    marginRight: 0,
    marginBottom: 0,
    x: { ...scale, axis: "top", ...context.userOptions.x },
    y: { ...scale, ...context.userOptions.y },
    marks: [
      Plot.cell(cells, { x: "col", y: "row", shapeRendering: "crispEdges", fill }),
      numberMark(panel, shading),
    ],
  }, context);
  const hasPalerCell = cells.some(({ value }) => abs(value) < shading.low);
  const notes = hasPalerCell ? ["A magnitude below the colour bar, such as zero, has the palest colour."] : [];
  return { ...drawn, svg: drawn.svg + colourBar(panel, shading), notes };
}

function shadingOf({ cells, inDecibels }: HeatMapPanel): Shading {
  const magnitudes = cells.map(({ value }) => abs(value));
  const [, high] = extent([magnitudes]);
  const [least] = extent([magnitudes], (magnitude) => magnitude > NEGLIGIBLE_SHARE * high);
  if (inDecibels && high > 0) return { low: Math.min(least, high / LEAST_DECIBEL_RATIO), high, isLog: true };
  const isLog = high > WIDEST_LINEAR_RATIO * least;
  return { low: isLog ? least : 0, high, isLog };
}

/** From 0 for the palest cell to 1 for the darkest. */
function shadeOf({ value }: HeatMapCell, { low, high, isLog }: Shading): number {
  if (isLog) return Math.max(0, Math.log(abs(value) / low) / Math.log(high / low));
  return abs(value) / high || 0;
}

function portScale(ports: readonly number[]): ScaleOptions {
  const portsPerTick = Math.ceil(ports.length / MOST_TICKS);
  return {
    type: "band",
    domain: ports,
    ticks: ports.filter((_port, position) => position % portsPerTick === 0),
    label: null,
    tickSize: 0,
    padding: ports.length > MOST_PORTS_WITH_GAPS ? 0 : 0.03,
    round: false,
  };
}

function numberMark({ cells, ports, size, inDecibels }: HeatMapPanel, shading: Shading): Mark {
  const cellSize = size / ports.length;
  if (cellContent(cellSize) === "nothing") return null;
  return Plot.text(cells, {
    x: "col",
    y: "row",
    text: (cell: HeatMapCell) => cellText(cell, cellSize, inDecibels),
    fontSize: cellSize >= LARGE_COMPLEX_CELL ? 12 : 10,
    lineHeight: 1.25,
    fill: (cell: HeatMapCell) => shadeOf(cell, shading) > DARK_SHADE ? "#ffffff" : "#111111",
  });
}

function cellText({ value, unit }: HeatMapCell, cellSize: number, inDecibels = false): string {
  if (cellContent(cellSize) === "magnitude") {
    if (inDecibels) return decibelText(abs(value));
    return formatNumber(abs(value), cellSize >= LARGE_MAGNITUDE_CELL ? 3 : 2);
  }

  const oneLine = formatComplex(value, cellSize >= LARGE_COMPLEX_CELL ? 4 : 3);
  const twoLines = oneLine.replace(/ ([+−]) j/, "\n$1 j");
  return `${twoLines} ${unit}`.trim();
}

/** To a tenth of a dB, and with no unit. */
function decibelText(magnitude: number): string {
  const rounded = Math.round(10 * toDecibels(magnitude)) / 10;
  return String(rounded).replace("-", "−").replace("Infinity", "∞");
}

/** The bar under the map, with the magnitude at each end. */
function colourBar({ cells, size, inDecibels }: HeatMapPanel, { low, high, isLog }: Shading): string {
  if (Number.isNaN(high)) return "";
  const top = MARGIN.top + size + 12;
  const stepWidth = size / BAR_STEPS;
  const steps = indices(BAR_STEPS).map((step) =>
    element("rect", {
      x: (MARGIN.left + step * stepWidth).toFixed(1),
      y: top,
      // The steps overlap a little, so that no seam shows.
      width: (stepWidth + 0.6).toFixed(1),
      height: 8,
      fill: blueOf(step / (BAR_STEPS - 1)),
    })
  );

  const unit = cells.every((cell) => cell.unit === cells[0].unit) ? cells[0].unit : "";
  function format(magnitude: number): string {
    return inDecibels ? `${decibelText(magnitude)} dB` : `${formatNumber(magnitude, 3)} ${unit}`.trim();
  }

  const baseline = top + 22;
  const labels = [
    text(MARGIN.left, baseline, format(low)),
    text(MARGIN.left + size, baseline, format(high), { anchor: "end" }),
  ];
  const middle = inDecibels ? format(Math.sqrt(low * high)) : "log";
  if (isLog) labels.push(text(MARGIN.left + size / 2, baseline, middle, { anchor: "middle" }));
  return [...steps, ...labels.map(textMarkup)].join("");
}
