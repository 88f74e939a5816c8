// The un-normalized matrix as a product. Pointing at one of its entries lights what that entry is made of.
import { subscript } from "../../messages/format.ts";
import { scaleMatrix, unitOf } from "../../network/scale.ts";
import { normalize } from "../../network/normalize.ts";
import type { Network } from "../../network/types.ts";
import { element, section, setText } from "../explorer/dom.ts";
import { type Side, sidesOf } from "./factors.ts";
import type { Setting } from "./knobs_data.ts";
import { complexText, entryOf, type MatrixTable, matrixTable, realText } from "./matrix_table.ts";
import { matrixSymbol } from "./symbols.ts";

/** A matrix on the right of the equation. */
interface Term {
  readonly symbol: string;
  readonly table: MatrixTable;
  /** What it gives to one entry of the product. */
  partOf(row: number, col: number): { formula: string; cell: HTMLElement };
}

/** `device` is un-normalized, and has one point. */
export function product(device: Network, setting: Setting): HTMLElement {
  const symbol = `${matrixSymbol(device.parameter)}ᵁ`;
  const result = matrixTable(`${symbol}, un-normalized`, device.ports, (row, col) => textWithUnit(device, row, col));
  const sides = sidesOf(setting);
  const normalized = normalizedTerm(device, setting);
  const terms = sides
    ? [sideTerm(sides[0], "row"), normalized, sideTerm(sides[1], "column")]
    : [normalized, entryFactorsTerm(setting)];

  const sign = sides ? "·" : "∘";
  const heading = `${symbol} = ${terms.map((term) => term.symbol).join(` ${sign} `)}`;
  const shownTerms = terms.map(({ table }, position) => afterSign(position === 0 ? "=" : sign, table));
  const equation = element("div", { class: "equation" }, result.element, ...shownTerms);
  const readout = element("p", { class: "readout", role: "status" });

  function light(row: number, col: number): void {
    const entry = result.cells[row][col];
    const parts = terms.map((term) => term.partOf(row, col));
    for (const cell of equation.querySelectorAll(".lit")) cell.classList.remove("lit");
    for (const cell of [entry, ...parts.map((part) => part.cell)]) cell.classList.add("lit");
    const formulas = parts.map(({ formula }) => formula).join(" × ");
    const numbers = parts.map(({ cell }) => inBrackets(cell.textContent!)).join(" × ");
    setText(readout, `${symbol}${subscript(row, col)} = ${formulas} = ${numbers} = ${entry.textContent}`);
  }

  makePointable(result, light);
  setText(readout, `Point at an entry of ${symbol}, or reach it with Tab, to see its factors.`);
  const rule = sides ? "" : "By the diagonal convention, only the entries that have a unit get a factor. " +
    "The product is taken entry by entry.";
  return section(heading, element("p", { class: "hint" }, rule), equation, readout);
}

function makePointable({ cells }: MatrixTable, onPoint: (row: number, col: number) => void): void {
  for (const [row, rowCells] of cells.entries()) {
    for (const [col, cell] of rowCells.entries()) {
      cell.tabIndex = 0;
      cell.addEventListener("pointerenter", () => onPoint(row, col));
      cell.addEventListener("focus", () => onPoint(row, col));
    }
  }
}

function normalizedTerm(device: Network, { hybridScaling }: Setting): Term {
  const symbol = matrixSymbol(device.parameter);
  const normalized = normalize(device, { hybridScaling });
  const textAt = (row: number, col: number) => complexText(entryOf(normalized, row, col));
  const table = matrixTable(`${symbol}, normalized`, device.ports, textAt);
  return {
    symbol,
    table,
    partOf: (row, col) => ({ formula: symbol.toLowerCase() + subscript(row, col), cell: table.cells[row][col] }),
  };
}

/** The matrix on the left scales the rows, and the one on the right the columns. */
function sideTerm({ symbol, factors }: Side, scales: "row" | "column"): Term {
  const textAt = (row: number, col: number) => row === col ? realText(factors[row].value) : "0";
  const table = matrixTable(`${symbol}, by ${scales}`, factors.length, textAt);
  return {
    symbol,
    table,
    partOf(row, col) {
      const index = scales === "row" ? row : col;
      return { formula: factors[index].formula, cell: table.cells[index][index] };
    },
  };
}

function entryFactorsTerm({ parameter, references, hybridScaling }: Setting): Term {
  const ports = references.length;
  const scales = scaleMatrix(parameter, references, hybridScaling);
  const table = matrixTable("F, by entry", ports, (row, col) => realText(scales[row * ports + col]));
  return {
    symbol: "F",
    table,
    partOf(row, col) {
      const formulaOfUnit = { "Ω": `r${subscript(row)}`, "S": `1/r${subscript(row)}`, "": "1" };
      return { formula: formulaOfUnit[unitOf({ parameter, row, col })], cell: table.cells[row][col] };
    },
  };
}

function afterSign(sign: string, table: MatrixTable): HTMLElement {
  return element("div", { class: "term" }, element("span", { class: "sign" }, sign), table.element);
}

function textWithUnit(device: Network, row: number, col: number): string {
  const text = complexText(entryOf(device, row, col));
  const unit = unitOf({ parameter: device.parameter, row, col });
  return unit === "" ? text : `${inBrackets(text)} ${unit}`;
}

/** Only a number that has two parts needs brackets. */
function inBrackets(text: string): string {
  return text.includes("j") ? `(${text})` : text;
}
