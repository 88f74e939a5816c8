// Sizes in pixels that both the chart of a matrix and its renderer need.

/** The room around the square of cells: for the heading and the ticks, and for the colour bar. */
export const HEAT_MAP_MARGIN = { top: 46, left: 28, bottom: 46 } as const;

const SMALLEST_COMPLEX_CELL = 62;
const SMALLEST_MAGNITUDE_CELL = 40;

/** What can be written in a cell of this size. */
export function cellContent(cellSize: number): "complex" | "magnitude" | "nothing" {
  if (cellSize >= SMALLEST_COMPLEX_CELL) return "complex";
  return cellSize >= SMALLEST_MAGNITUDE_CELL ? "magnitude" : "nothing";
}
