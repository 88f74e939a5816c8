import { type Cell, code, markdown } from "./cell.ts";
import { normalizationCells, QUALITY_CELLS, responseCell, SMITH_CELL } from "./common_cells.ts";

const RESPONSE_CELL = responseCell(["S21", "S11", "S22"], "Transmission and reflection");

export function twoPortCells(): Cell[] {
  return [RESPONSE_CELL, SMITH_CELL, ...normalizationCells("Z"), ...QUALITY_CELLS];
}

export function filterCells(): Cell[] {
  return [
    RESPONSE_CELL,
    markdown("The passband, 3 dB below the peak, in Hz. An edge that the sweep does not have is NaN."),
    code("touchstone.bandwidth(data)"),
    code('touchstone.plotResponse(data, { entry: "S21", quantity: "delay" })'),
    SMITH_CELL,
    ...normalizationCells("Z"),
    ...QUALITY_CELLS,
  ];
}

export function amplifierCells(): Cell[] {
  return [
    responseCell(["S21", "S12", "S11", "S22"], "Gain, isolation and match"),
    markdown("The least stable frequencies. The device is unconditionally stable where `mu` is above 1."),
    code('touchstone.preview(touchstone.stability(data).sort("mu"), { rows: 5 })'),
    SMITH_CELL,
    ...normalizationCells("Z"),
  ];
}

export const NOISE_CELLS: readonly Cell[] = [
  markdown("The noise figure, beside the least that any source can give. Noise data is in `network`, not in `data`."),
  code("touchstone.noiseFigure(network)"),
];
