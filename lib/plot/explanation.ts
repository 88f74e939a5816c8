// The step from a normalized matrix to the un-normalized one, worked out with a network's own numbers.
import { datasetOf } from "../analysis/dataset.ts";
import { indices } from "../matrix/indices.ts";
import { formatHertz } from "../messages/format.ts";
import { isHybrid } from "../network/parameters.ts";
import { unitOf } from "../network/scale.ts";
import type { Network, Parameter } from "../network/types.ts";
import { type ComparedEntry, matrixNear, type MatrixOptions } from "./both_forms.ts";
import { latexComplex, latexMatrix, latexReal, latexTerm, latexWithUnit } from "./latex.ts";

/** A worked product, which is typeset in a notebook cell. It holds numbers only, and no text from the file. */
export interface Explanation {
  /** The steps in prose, with formulas between `$` signs. */
  readonly markdown: string;
  /** The formulas alone, as one `aligned` environment. */
  readonly latex: string;
}

/** A sentence, and the two sides of the equation that follows it. */
interface Step {
  readonly prose: string;
  readonly left: string;
  readonly right: string;
}

type Rows = readonly (readonly ComparedEntry[])[];

/** More columns of complex numbers do not fit in a cell. */
export const MOST_PORTS = 4;

/** The name of the diagonal matrix that stands on both sides of the product. */
const SIDE_SYMBOLS: Partial<Record<Parameter, string>> = { Z: "k", Y: "k^{-1}", H: "m", G: "m" };

/** The normalized matrices that have a short formula in S. E is the identity. */
export const FROM_SCATTERING: Partial<Record<Parameter, string>> = {
  Z: "Z = (E + S)(E − S)⁻¹",
  Y: "Y = (E − S)(E + S)⁻¹",
};

export function buildExplanation(network: Network, options: MatrixOptions): Explanation {
  const { ports, references } = network;
  const { frequency, entries } = matrixNear(datasetOf(network), options);
  const shownPorts = indices(Math.min(ports, MOST_PORTS));
  const rows = shownPorts.map((row) => shownPorts.map((col) => entries[row * ports + col]));
  const steps = allSteps(rows, references);

  const ohms = shownPorts.map((port) => `$r_{${port + 1}} = ${latexReal(references[port])}\\,\\Omega$`);
  let opening = `**${entries[0].trace.parameter} at ${formatHertz(frequency)}**, with ${ohms.join(", ")}.`;
  if (ports > MOST_PORTS) {
    opening += ` These are the first ${MOST_PORTS} of ${ports} ports; the others follow the same rule.`;
  }
  const paragraphs = steps.map(({ prose, left, right }) => `${prose}\n\n$$${left} = ${right}$$`);
  const equations = steps.map(({ left, right }) => `${left} &= ${right}`).join(" \\\\\n");
  return {
    markdown: [opening, ...originOf(entries[0].trace.parameter, network), ...paragraphs].join("\n\n"),
    latex: `\\begin{aligned}\n${equations}\n\\end{aligned}`,
  };
}

/** A line on where the matrix comes from, if the source is of another kind. */
function originOf(shown: Parameter, { parameter: source }: Network): string[] {
  if (shown === source) return [];
  const formula = source === "S" ? FROM_SCATTERING[shown] : undefined;
  if (!formula) return [`The source holds ${source}, which is first converted to ${shown}.`];
  const latex = formula.replace("−", "-").replace("⁻¹", "^{-1}");
  return [`The source holds S. The normalized ${shown} comes from it: $${latex}$, where $E$ is the identity.`];
}

function allSteps(rows: Rows, references: readonly number[]): Step[] {
  const { parameter } = rows[0][0].trace;
  const symbol = parameter === "ABCD" ? "A" : parameter;
  const first = { prose: "The normalized matrix, which has no units, is", left: symbol, right: normalizedMatrix(rows) };
  const last = {
    prose: "The un-normalized matrix is",
    left: `${symbol}^U`,
    right: latexMatrix(rows, ({ trace, unnormalized }) => latexWithUnit(unnormalized, unitOf(trace))),
  };

  if (parameter === "ABCD") return [first, ...entryByEntrySteps(rows, symbol, "Each entry has its own factor:"), last];

  const scalesDiagonalOnly = isHybrid(parameter) && references[0] !== references[1] && rows[0][1].trace.scale === 1;
  if (scalesDiagonalOnly) {
    const prose = "By the diagonal convention, only the entries that have a unit get a factor:";
    return [first, ...entryByEntrySteps(rows, symbol, prose), last];
  }
  return [first, ...matrixProductSteps(rows, symbol, SIDE_SYMBOLS[parameter]!), last];
}

/** For a rule that is a product with the same diagonal matrix, named `side`, on both sides. */
function matrixProductSteps(rows: Rows, symbol: string, side: string): Step[] {
  const roots = latexMatrix(rows, ({ trace }) => {
    if (trace.row !== trace.col) return "0";
    const root = `\\sqrt{${latexReal(trace.rRow)}}`;
    return unitOf(trace) === "S" ? `1/${root}` : root;
  });
  const diagonal = latexMatrix(rows, ({ trace }) => trace.row === trace.col ? latexReal(Math.sqrt(trace.scale)) : "0");
  return [
    { prose: "The references give a diagonal matrix:", left: side, right: `${roots} = ${diagonal}` },
    {
      prose: "It multiplies from both sides:",
      left: `${symbol}^U = ${side}\\,${symbol}\\,${side}`,
      right: `${diagonal} ${normalizedMatrix(rows)} ${diagonal}`,
    },
    {
      prose: "So each entry takes one factor from its row and one from its column:",
      left: `${symbol}^U`,
      right: productMatrix(rows),
    },
  ];
}

/** For a rule that is no product of matrices. `prose` introduces the factors. */
function entryByEntrySteps(rows: Rows, symbol: string, prose: string): Step[] {
  const factors = latexMatrix(rows, ({ trace }) => latexReal(trace.scale));
  return [
    { prose, left: "F", right: factors },
    {
      prose: "The product is taken entry by entry:",
      left: `${symbol}^U = ${symbol} \\circ F`,
      right: `${normalizedMatrix(rows)} \\circ ${factors}`,
    },
    { prose: "That is", left: `${symbol}^U`, right: productMatrix(rows) },
  ];
}

function normalizedMatrix(rows: Rows): string {
  return latexMatrix(rows, ({ normalized }) => latexComplex(normalized));
}

function productMatrix(rows: Rows): string {
  return latexMatrix(rows, ({ trace, normalized }) => `${latexTerm(normalized)} \\times ${latexReal(trace.scale)}`);
}
