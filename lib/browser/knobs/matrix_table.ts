import { type Complex, pairAt } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { formatComplex, formatNumber } from "../../messages/format.ts";
import type { Network } from "../../network/types.ts";
import { MOST_PORTS } from "../../plot/explanation.ts";
import { element } from "../explorer/dom.ts";

/** As in the typeset product. */
const DIGITS = 4;

export interface MatrixTable {
  readonly element: HTMLElement;
  /** By row, then column. */
  readonly cells: readonly (readonly HTMLElement[])[];
}

export const realText = (value: number): string => formatNumber(value, DIGITS);
export const complexText = (value: Complex): string => formatComplex(value, DIGITS);

/** An entry of a network that has one point. */
export function entryOf({ values, ports }: Network, row: number, col: number): Complex {
  return pairAt(values, row * ports + col);
}

/** The first rows and columns of a matrix, in brackets, under its name. */
export function matrixTable(name: string, ports: number, textAt: (row: number, col: number) => string): MatrixTable {
  const shown = indices(Math.min(ports, MOST_PORTS));
  const cells = shown.map((row) => shown.map((col) => element("td", {}, textAt(row, col))));
  const rows = cells.map((rowCells) => element("tr", {}, ...rowCells));
  const brackets = element("div", { class: "brackets" }, element("table", { "aria-label": name }, ...rows));
  return { element: element("figure", {}, element("figcaption", {}, name), brackets), cells };
}
