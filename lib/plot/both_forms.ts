import { comparedKind, type ComparisonOptions } from "../analysis/compared_kind.ts";
import type { Dataset } from "../analysis/dataset.ts";
import { selectTraces } from "../analysis/select_traces.ts";
import type { EntryOptions, Trace } from "../analysis/trace.ts";
import { type Complex, pairAt } from "../matrix/complex.ts";
import { formatList, formatSi } from "../messages/format.ts";
import { convert } from "../network/convert.ts";
import { isHybrid, isWaveKind, portImpedanceError } from "../network/network.ts";
import { chosenScaling } from "../network/normalize.ts";
import { selectPoints } from "../network/sample_sweep.ts";
import { scaleOf, unitOf } from "../network/scale.ts";
import type { Network, Parameter } from "../network/types.ts";
import { pointNear } from "./markers.ts";

/** The source's own kind, or Z for S and T; but Y for a part in series, such as a capacitor, which has no Z. */
export function shownKind(source: Dataset, own: Parameter): Parameter {
  if (!isWaveKind(own)) return own;
  const network = source.network();
  const points = [0.25, 0.5, 0.75].map((share) => Math.floor(share * network.frequencies.length));
  return lacksKind(network, points, "Z") && !lacksKind(network, points, "Y") ? "Y" : "Z";
}

/** Whether a kind of matrix does not exist at most of the points, or is only rounding error there. */
function lacksKind(network: Network, points: readonly number[], kind: Parameter): boolean {
  let failures = 0;
  for (const point of points) convert(selectPoints(network, [point]), kind, { onWarning: () => failures++ });
  return failures > points.length / 2;
}

/** Un-normalized traces, whose `scale` leads to the normalized form that was asked for. */
export function comparedTraces(source: Dataset, options: ComparisonOptions & EntryOptions): Trace[] {
  const scaling = chosenScaling(options);
  return selectTraces(source, options, (own) => shownKind(source, own)).map((trace) => {
    comparedKind(trace.parameter, { parameter: trace.parameter });
    if (trace.solverImpedances) throw portImpedanceError("show normalized values");
    return {
      ...trace,
      normalized: false,
      scale: scaling && isHybrid(trace.parameter) ? scaleOf(trace, scaling) : trace.scale,
      pairs: trace.normalized ? () => trace.pairs().map((value) => value * trace.scale) : trace.pairs,
    };
  });
}

export const normalizedTrace = (trace: Trace): Trace => ({
  ...trace,
  normalized: true,
  pairs: () => trace.pairs().map((value) => value / trace.scale),
});

export const formatScale = (trace: Trace): string => formatSi(trace.scale, unitOf(trace), 4);

/** The rule that these traces follow, in a few words. */
export function describeRule(traces: readonly Trace[]): string {
  const { parameter } = traces[0];
  if (parameter === "Z") return "Factor √(rᵢ·rⱼ)";
  if (parameter === "Y") return "Factor 1/√(rᵢ·rⱼ)";
  if (parameter === "ABCD") return "Factors √(r₁/r₂), √(r₁r₂), 1/√(r₁r₂) and √(r₂/r₁)";
  const diagonal = parameter === "H" ? "r₁ and 1/r₂" : "1/r₁ and r₂",
    wave = traces.some(({ row, col, scale }) => row !== col && scale !== 1);
  return `Factors ${diagonal} on the diagonal, and ${
    wave ? (parameter === "H" ? "√(r₁/r₂)" : "√(r₂/r₁)") : "1"
  } off it`;
}

/** `r = 50, 75 Ω`, for the ports that the traces touch. */
export function describeReferences(traces: readonly Trace[]): string {
  const byPort = new Map(traces.flatMap(({ row, col, rRow, rCol }) => [[row, rRow], [col, rCol]] as const));
  const ohms = [...byPort].sort(([a], [b]) => a - b);
  if (ohms.every(([, r]) => r === ohms[0][1])) return `r = ${formatSi(ohms[0][1], "Ω")}`;
  const subscript = (port: number) => String(port + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return formatList(ohms, ([port, r]) => `r${subscript(port)} = ${formatSi(r, "Ω")}`);
}

/** Which matrix of a sweep to show in both forms. */
export interface MatrixOptions extends ComparisonOptions {
  /** In Hz; the nearest point is used. By default, the middle one. */
  readonly frequency?: number;
}

/** The un-normalized value of each entry that has a point at the chosen frequency. */
export function matrixNear(
  source: Dataset,
  options: MatrixOptions,
): { frequency: number; cells: { trace: Trace; value: Complex }[] } {
  const traces = comparedTraces(source, options),
    sweep = traces[0].frequencies,
    frequency = sweep[pointNear(sweep, options.frequency)];
  const cells = traces.flatMap((trace) => {
    const point = trace.frequencies.indexOf(frequency);
    return point < 0 ? [] : [{ trace, value: pairAt(trace.pairs(), point) }];
  });
  return { frequency, cells };
}
