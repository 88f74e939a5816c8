// Decides from a field solver's comments what the data refers to.
import { plural } from "../../messages/format.ts";
import { formatOhms } from "../../network/summarize.ts";
import type { Diagnostics } from "../diagnostics.ts";
import { isResistance } from "../header/option_line.ts";
import type { PlacedComment } from "./placed_comment.ts";
import type { SolverComments } from "./solver_comments.ts";
import type { WaveDefinition } from "./wave_definition.ts";

/** What solvers, and our writer, put above data that refers to port impedances. */
export const NOT_RENORMALIZED = "Data is not renormalized";

/** An impedance within this share of a resistance counts as that resistance. S moves by less than a millionth. */
const ROUNDING = 1e-6;

/** How the warning about port impedances ends, for each definition of the waves. */
const WAVE_REMARKS = {
  traveling: "",
  power: ", with power waves, as a comment declares",
  pseudo: "; a comment names another definition of the waves, but conversions take them as (V ± zI)/2√z",
  unclear: "; the comments leave the definition of the waves unclear, and conversions take them as (V ± zI)/2√z",
};

/** What the rest of the file says. */
interface FileFacts {
  /** From the option line or [Reference], by matrix index. */
  readonly references: readonly number[];
  readonly points: number;
  readonly mixedMode: boolean;
  readonly definition: WaveDefinition | "unclear";
}

/** What the comments say that the data refers to. If they do not say, it has neither references nor impedances. */
interface CommentImpedances {
  readonly references?: number[];
  readonly portImpedances?: Float64Array;
  /** A comment that looked like a solver's but could not be used. It is to be kept as text. */
  readonly unusedComment?: string;
}

/** Whether the impedance of `port` is `ohms` at every point, except for rounding. */
function staysAt(impedances: Float64Array, ports: number, port: number, ohms: number): boolean {
  for (let index = 2 * port; index < impedances.length; index += 2 * ports) {
    const distance = Math.hypot(impedances[index] - ohms, impedances[index + 1]);
    const isClose = distance <= ROUNDING * ohms; // NaN is never close.
    if (!isClose) return false;
  }
  return true;
}

/** Whether every port stays at its own one of the `resistances`. */
export function allStayAt(impedances: Float64Array, resistances: readonly number[]): boolean {
  return resistances.every((ohms, port) => staysAt(impedances, resistances.length, port, ohms));
}

export function resolveImpedances(
  solver: SolverComments,
  file: FileFacts,
  diagnostics: Diagnostics,
): CommentImpedances {
  const { first, listCount } = solver;
  if (!first) return {};
  const { references, points } = file;
  const ports = references.length;
  const impedances = solver.impedances(ports);
  const isOneListForAllPoints = listCount === 1 && first.aboveData;

  if (!impedances && isOneListForAllPoints) {
    if (!onlyRepeats(solver.allNumbers(), references)) {
      const cause = "This comment does not give a pair for each port, and was not used";
      diagnostics.report("unused-port-impedances", first, cause);
    }
    return { unusedComment: first.text };
  }
  if (!impedances) {
    const cause = `A Port Impedance comment does not hold ${ports} or ${ports * ports} pairs`;
    reportWrongCount(cause, first, diagnostics);
    return {};
  }
  if (allStayAt(impedances, references)) return { references: [...references] };
  if (listCount !== points && !isOneListForAllPoints) {
    const cause = `There are ${plural(listCount, "Port Impedance comment")} for ${plural(points, "point")}`;
    reportWrongCount(cause, first, diagnostics);
    return {};
  }
  return overrideReferences(impedances, file, first, diagnostics);
}

/** Whether the numbers say no more than the file does, as "Port Impedance 50" in a file with R 50. */
function onlyRepeats(numbers: Float64Array, references: readonly number[]): boolean {
  return numbers.every((number) => number === 0 || references.every((ohms) => ohms === number));
}

function reportWrongCount(cause: string, comment: PlacedComment, diagnostics: Diagnostics): void {
  diagnostics.report("port-impedance-count", comment, `${cause}, so what the data refers to is unknown`);
}

/** Constant resistances become the references. Any other impedances are kept point by point. */
function overrideReferences(
  impedances: Float64Array,
  file: FileFacts,
  comment: PlacedComment,
  diagnostics: Diagnostics,
): CommentImpedances {
  const references = file.mixedMode ? undefined : constantResistances(impedances, file.references);
  if (references) {
    const cause = `A comment overrides the option line: the references are ${formatOhms(references)}`;
    diagnostics.report("comment-references", comment, cause);
    return { references };
  }

  let cause = "The data refers not to the option line but to the port impedances in the comments";
  if (!impedances.every(Number.isFinite)) cause += ", some of which are NaN";
  diagnostics.report("port-impedances", comment, cause + WAVE_REMARKS[file.definition]);

  // A single list is repeated for every point.
  const length = 2 * file.references.length * file.points;
  return { portImpedances: new Float64Array(length).map((_, index) => impedances[index % impedances.length]) };
}

/** The resistance of each port, if all are real and constant. One that rounds to the file's reference becomes that. */
function constantResistances(impedances: Float64Array, references: readonly number[]): number[] | undefined {
  const ports = references.length;
  const resistances = references.map((ohms, port) =>
    staysAt(impedances, ports, port, ohms) ? ohms : impedances[2 * port]
  );
  return resistances.every(isResistance) && allStayAt(impedances, resistances) ? resistances : undefined;
}
