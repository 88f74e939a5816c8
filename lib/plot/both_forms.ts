// The traces and the matrices that are shown both normalized and un-normalized.
import { comparedKind, type ComparisonOptions } from "../analysis/compared_kind.ts";
import type { Dataset } from "../analysis/dataset.ts";
import { selectTraces } from "../analysis/select_traces.ts";
import type { EntryOptions, Trace } from "../analysis/trace.ts";
import { type Complex, pairAt } from "../matrix/complex.ts";
import { portImpedanceError } from "../network/checks.ts";
import { convert } from "../network/convert.ts";
import { chosenScaling } from "../network/normalize.ts";
import { isHybrid, isWaveKind } from "../network/parameters.ts";
import { selectPoints } from "../network/sample_sweep.ts";
import { applyScales, scaleOf } from "../network/scale.ts";
import type { Network, Parameter } from "../network/types.ts";
import { pointNear } from "./markers.ts";

/** Which matrix of a sweep to show in both forms. */
export interface MatrixOptions extends ComparisonOptions {
  /** In Hz; the nearest point is used. By default, the middle one. */
  readonly frequency?: number;
}

/** One entry of a matrix at one frequency, in both forms. */
export interface ComparedEntry {
  readonly trace: Trace;
  readonly normalized: Complex;
  readonly unnormalized: Complex;
}

/** The places along a sweep at which a kind of matrix is tried. */
const SAMPLED_SHARES = [0.25, 0.5, 0.75];

/** The dataset's own kind, or Z for S and T. A part in series, such as a capacitor, has no Z and gets Y. */
export function shownKind(dataset: Dataset, ownKind: Parameter): Parameter {
  if (!isWaveKind(ownKind)) return ownKind;
  const network = dataset.network();
  return lacksKind(network, "Z") && !lacksKind(network, "Y") ? "Y" : "Z";
}

/** Whether a kind of matrix does not exist, or is only rounding error, at most of the points that are tried. */
function lacksKind(network: Network, kind: Parameter): boolean {
  let failures = 0;
  for (const share of SAMPLED_SHARES) {
    const point = Math.floor(share * network.frequencies.length);
    convert(selectPoints(network, [point]), kind, { onWarning: () => failures++ });
  }
  return failures > SAMPLED_SHARES.length / 2;
}

/** The same trace, normalized or un-normalized by its own scale. */
export function traceInForm(trace: Trace, normalized: boolean): Trace {
  if (trace.normalized === normalized) return trace;
  const scales = Float64Array.of(trace.scale);
  const operation = normalized ? "divide" : "multiply";
  return { ...trace, normalized, pairs: () => applyScales(trace.pairs().slice(), scales, operation) };
}

/** Un-normalized traces, whose `scale` leads to the normalized form that the options ask for. */
export function comparedTraces(dataset: Dataset, options: ComparisonOptions & EntryOptions): Trace[] {
  const scaling = chosenScaling(options);
  const traces = selectTraces(dataset, options, (ownKind) => shownKind(dataset, ownKind));
  return traces.map((trace) => {
    // This throws for S and T, which have one form only.
    const parameter = comparedKind(trace.parameter, { parameter: trace.parameter });
    if (trace.solverImpedances) throw portImpedanceError("show normalized values");
    const scale = scaling && isHybrid(parameter) ? scaleOf(trace, scaling) : trace.scale;
    return { ...traceInForm(trace, false), scale };
  });
}

/** The entries that have a point at the chosen frequency. */
export function matrixNear(dataset: Dataset, options: MatrixOptions): { frequency: number; entries: ComparedEntry[] } {
  return entriesNear(comparedTraces(dataset, options), options.frequency);
}

/** As {@linkcode matrixNear}, for un-normalized traces that are already chosen. */
export function entriesNear(
  traces: readonly Trace[],
  wanted?: number,
): { frequency: number; entries: ComparedEntry[] } {
  const sweep = traces[0].frequencies;
  const frequency = sweep[pointNear(sweep, wanted)];
  const entries = traces.flatMap((trace) => {
    const point = trace.frequencies.indexOf(frequency);
    if (point < 0) return [];
    const normalized = pairAt(traceInForm(trace, true).pairs(), point);
    return [{ trace, normalized, unnormalized: pairAt(trace.pairs(), point) }];
  });
  return { frequency, entries };
}
