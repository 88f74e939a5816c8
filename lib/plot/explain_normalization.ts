import { datasetOf } from "../analysis/dataset.ts";
import type { Trace } from "../analysis/trace.ts";
import { soleNetwork } from "../api/sources.ts";
import type { Source } from "../frame/polars.ts";
import { type Complex, times } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { checkOptions } from "../messages/arguments.ts";
import { withDisplay } from "../messages/display.ts";
import { formatComplex, formatHertz, formatNumber } from "../messages/format.ts";
import { isHybrid } from "../network/network.ts";
import { unitOf } from "../network/scale.ts";
import { matrixNear, type MatrixOptions } from "./both_forms.ts";

/** A worked product, which is typeset in a notebook cell. It holds numbers only, and no text from the file. */
export interface Explanation {
  /** The steps in prose, with formulas between `$` signs. */
  readonly markdown: string;
  /** The formulas alone, as one `aligned` environment. */
  readonly latex: string;
}

/** More columns of complex numbers do not fit in a cell. */
const MOST_PORTS = 4;
const DIGITS = 4;

const typeset = (plain: string): string =>
  plain.replace(/e(-?\d+)/g, "{\\cdot}10^{$1}").replaceAll("−", "-").replace(/NaN|Infinity/g, "\\text{$&}");
const real = (value: number): string => typeset(formatNumber(value, DIGITS));
const number = (value: Complex): string => typeset(formatComplex(value, DIGITS));
const UNITS = { "Ω": "\\,\\Omega", S: "\\,\\mathrm{S}", "": "" };

/**
 * Works out Zᵁ = kZk, step by step, with a network's own numbers at one frequency; likewise for Y, H and G.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { explainNormalization, readTouchstone } from "@kzk/touchstone";
 *
 * const { latex } = explainNormalization(await readTouchstone("fixtures/pad_50_75.s2p"), { frequency: 1e9 });
 * assert.ok(latex.includes("1.414 \\times 61.24"));
 * ```
 */
export function explainNormalization(source: Source, options: MatrixOptions = {}): Explanation {
  checkOptions(options, ["frequency", "parameter", "hybridScaling"]);
  const network = soleNetwork(source),
    { ports, references } = network,
    { frequency, cells } = matrixNear(datasetOf(network), options);
  const shown = indices(Math.min(ports, MOST_PORTS)),
    name = cells[0].trace.parameter,
    symbol = name === "ABCD" ? "A" : name;
  const matrix = (entry: (cell: { trace: Trace; value: Complex }) => string) =>
    `\\begin{bmatrix} ${
      shown.map((row) => shown.map((col) => entry(cells[row * ports + col])).join(" & ")).join(" \\\\ ")
    } \\end{bmatrix}`;
  const normal = ({ trace, value }: typeof cells[0]) => number(times(value, 1 / trace.scale));
  const bracketed = (value: string) => /. [+-] j/.test(value) ? `(${value})` : value;

  // Each rule but the diagonal one, and that of ABCD, is a product with the same diagonal matrix on both sides.
  const diagonalOnly = isHybrid(name) && references[0] !== references[1] && cells[1].trace.scale === 1;
  const isProduct = name !== "ABCD" && !diagonalOnly, side = name === "Z" ? "k" : name === "Y" ? "k^{-1}" : "m";
  const root = ({ trace }: typeof cells[0]) =>
    trace.row !== trace.col ? "0" : `${unitOf(trace) === "S" ? "1/" : ""}\\sqrt{${real(trace.rRow)}}`;
  const sideMatrix = matrix((cell) => cell.trace.row === cell.trace.col ? real(Math.sqrt(cell.trace.scale)) : "0");
  const factors = matrix(({ trace }) => real(trace.scale));
  const steps: [prose: string, left: string, right: string][] = [
    [`The normalized matrix, which has no units, is`, symbol, matrix(normal)],
    isProduct ? ["The references give a diagonal matrix:", side, `${matrix(root)} = ${sideMatrix}`] : [
      diagonalOnly
        ? "By the diagonal convention, only the entries that have a unit get a factor:"
        : "Each entry has its own factor:",
      "F",
      factors,
    ],
    isProduct
      ? [
        "It multiplies from both sides:",
        `${symbol}^U = ${side}\\,${symbol}\\,${side}`,
        `${sideMatrix} ${matrix(normal)} ${sideMatrix}`,
      ]
      : [
        "The product is taken entry by entry:",
        `${symbol}^U = ${symbol} \\circ F`,
        `${matrix(normal)} \\circ ${factors}`,
      ],
    [
      isProduct ? "So each entry takes one factor from its row and one from its column:" : "That is",
      `${symbol}^U`,
      matrix((cell) => `${bracketed(normal(cell))} \\times ${real(cell.trace.scale)}`),
    ],
    [
      "The un-normalized matrix is",
      `${symbol}^U`,
      matrix(({ trace, value }) => (unitOf(trace) ? bracketed(number(value)) : number(value)) + UNITS[unitOf(trace)]),
    ],
  ];
  const ohms = shown.map((port) => `$r_{${port + 1}} = ${real(references[port])}\\,\\Omega$`).join(", ");
  const part = ports > MOST_PORTS
    ? ` These are the first ${MOST_PORTS} of ${ports} ports; the others follow the same rule.`
    : "";
  const markdown = [
    `**${name} at ${formatHertz(frequency)}**, with ${ohms}.${part}`,
    ...steps.map(([prose, left, right]) => `${prose}\n\n$$${left} = ${right}$$`),
  ].join("\n\n");
  const latex = `\\begin{aligned}\n${
    steps.map(([, left, right]) => `${left} &= ${right}`).join(" \\\\\n")
  }\n\\end{aligned}`;
  return Object.freeze(
    withDisplay(
      { markdown, latex },
      () => ({ "text/markdown": markdown, "text/latex": `$$${latex}$$`, "text/plain": markdown }),
    ),
  );
}
