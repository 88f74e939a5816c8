// Numbers and matrices as LaTeX.
import type { Complex } from "../matrix/complex.ts";
import { formatComplex, formatNumber } from "../messages/format.ts";

const DIGITS = 4;
const UNITS = { "Ω": "\\,\\Omega", S: "\\,\\mathrm{S}" };

function typeset(plain: string): string {
  return plain
    .replace(/e(-?\d+)/g, "{\\cdot}10^{$1}")
    .replaceAll("−", "-")
    .replace(/NaN|Infinity/g, "\\text{$&}");
}

export function latexReal(value: number): string {
  return typeset(formatNumber(value, DIGITS));
}

export function latexComplex(value: Complex): string {
  return typeset(formatComplex(value, DIGITS));
}

/** A complex number that a factor or a unit can follow. It is in brackets if it has two parts. */
export function latexTerm(value: Complex): string {
  const latex = latexComplex(value);
  return /. [+-] j/.test(latex) ? `(${latex})` : latex;
}

export function latexWithUnit(value: Complex, unit: "Ω" | "S" | ""): string {
  return unit === "" ? latexComplex(value) : latexTerm(value) + UNITS[unit];
}

export function latexMatrix<Entry>(rows: readonly (readonly Entry[])[], format: (entry: Entry) => string): string {
  const lines = rows.map((row) => row.map(format).join(" & "));
  return `\\begin{bmatrix} ${lines.join(" \\\\ ")} \\end{bmatrix}`;
}
