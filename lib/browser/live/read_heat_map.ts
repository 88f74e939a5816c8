// The cursor on a heat map.
import { abs } from "../../matrix/complex.ts";
import { toDecibels } from "../../matrix/polar.ts";
import { formatComplex, formatNumber } from "../../messages/format.ts";
import type { HeatMapCell, HeatMapPanel } from "../../plot/chart.ts";
import { clamp, type Cursor, type Pixel, type Placed, type Reading, READOUT_DIGITS, type Side } from "./cursor.ts";

type HeatMap = Placed<HeatMapPanel>;

export function locateOnHeatMap({ panel, x, y }: HeatMap, pixel: Pixel): Cursor {
  return { panelId: panel.id, trace: bandAt(y, pixel.y), point: bandAt(x, pixel.x) };
}

export function readHeatMap({ panel, x, y }: HeatMap, { trace, point }: Cursor): Reading {
  const row = y.domain[trace];
  const col = x.domain[point];
  const cell = panel.cells.find((other) => other.row === row && other.col === col);
  const anchor = { x: middleOfBand(x, point), y: middleOfBand(y, trace) };
  const rows = cell && !Number.isNaN(cell.value.re)
    ? [
      { label: "Value", value: `${formatComplex(cell.value, READOUT_DIGITS)} ${cell.unit}`.trim() },
      { label: "Magnitude", value: magnitudeText(cell, panel) },
    ]
    : [{ label: "Value", value: "no value" }];
  return { heading: `Row ${row}, column ${col}`, rows, anchor, dots: [], rules: [] };
}

function magnitudeText({ value, unit }: HeatMapCell, { inDecibels }: HeatMapPanel): string {
  const magnitude = formatNumber(abs(value), READOUT_DIGITS);
  if (!inDecibels) return `${magnitude} ${unit}`.trim();
  return `${magnitude}, or ${formatNumber(toDecibels(abs(value)), READOUT_DIGITS)} dB`;
}

/** The pixels from one band to the next. It is negative on a reversed axis. */
function bandStep({ range, domain }: Side): number {
  return (range[1] - range[0]) / domain.length;
}

function bandAt(side: Side, pixel: number): number {
  return clamp(Math.floor((pixel - side.range[0]) / bandStep(side)), 0, side.domain.length - 1);
}

function middleOfBand(side: Side, band: number): number {
  return side.range[0] + (band + 0.5) * bandStep(side);
}
