// Verdicts on limit lines. A limit fails if the data that it needs is missing.
import { printable } from "../messages/escape.ts";
import { formatHertz, formatNumber, formatRange, formatSi } from "../messages/format.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { unitOf } from "../network/scale.ts";
import type { Columns } from "./columns.ts";
import type { Dataset } from "./dataset.ts";
import { bandOf, type Limit, type LimitLine } from "./limit_line.ts";
import { type Curve, marginsOf, uncoveredEnd } from "./margins.ts";
import { QUANTITIES } from "./quantity.ts";
import { selectTraces } from "./select_traces.ts";
import { reflectionsOf, type Trace } from "./trace.ts";

const MARGIN_DIGITS = 4;

/** How one file does against one limit. */
export interface Verdict extends WorstPoint {
  /** The line's own, or else what it asks, such as "S21 ≥ -3 dB, 1 GHz to 2 GHz". */
  readonly label: string;
  readonly entry: string;
  readonly passed: boolean;
  /** The unit of the margin. */
  readonly unit: string;
}

interface WorstPoint {
  /** The least distance from the limit. It is negative beyond the limit, and NaN if data is missing. */
  readonly margin: number;
  /** In Hz: where the margin is least, or where data is missing. */
  readonly worstFrequency: number;
  /** Which data is missing, if any, such as "the sweep has no point in the band". */
  readonly missing?: string;
}

/**
 * Gives a verdict for each limit, and a warning for each that fails because data is missing.
 *
 * @param limits From `checkedLimits`.
 * @throws {RangeError} If the dataset lacks an entry.
 */
export function judgeLimits(dataset: Dataset, limits: readonly Limit[], options: ComputeOptions): Verdict[] {
  return limits.map((limit) => {
    const verdict = judgeLimit(dataset, limit, options);
    if (verdict.missing) {
      warn(options, "limit-without-data", `The limit "${printable(verdict.label)}" fails because ${verdict.missing}.`);
    }
    return verdict;
  });
}

/** The verdict on one limit, with no warning of missing data. */
export function judgeLimit(dataset: Dataset, limit: Limit, options: ComputeOptions): Verdict {
  const { entry, quantity } = limit;
  const { onWarning, onProgress } = options;
  const traces = selectTraces(dataset, { entry, onWarning, onProgress });
  if (quantity === "vswr") reflectionsOf(traces, { entry }, "limit the VSWR");

  // A frame can hold an entry more than once. The worst counts, and one that lacks data is the worst of all.
  const verdicts = traces.map((trace) => judgeTrace(trace, limit, options));
  return verdicts.reduce((worst, other) => other.missing || other.margin < worst.margin ? other : worst);
}

function judgeTrace(trace: Trace, limit: Limit, options: ComputeOptions): Verdict {
  const rule = QUANTITIES[limit.quantity];
  const unit = rule.unit(trace.normalized ? "" : unitOf(trace));
  const worst = worstPoint({ frequencies: trace.frequencies, values: rule.values(trace, options) }, limit);
  const label = String(limit.label || describeLimit(limit, unit));
  return { label, entry: trace.entry, passed: worst.margin >= 0, unit, ...worst };
}

/** Where a curve does worst against a line that has a bound. */
export function worstPoint(curve: Curve, limit: LimitLine): WorstPoint {
  const { frequencies } = curve;
  const uncovered = uncoveredEnd(frequencies, limit);
  if (uncovered !== undefined) {
    return missingAt(uncovered, `the sweep, ${formatRange(frequencies)}, does not reach ${formatHertz(uncovered)}`);
  }

  const margins = marginsOf(curve, limit);
  if (margins.sweepPoints === 0) return missingAt(bandOf(limit)[0], "the sweep has no point in the band");

  let worst = 0;
  for (let point = 0; point < margins.values.length; point++) {
    if (Number.isNaN(margins.values[point])) {
      const frequency = margins.frequencies[point];
      return missingAt(frequency, `there is no value at ${formatHertz(frequency)}`);
    }
    if (margins.values[point] < margins.values[worst]) worst = point;
  }
  return { margin: margins.values[worst], worstFrequency: margins.frequencies[worst] };
}

function missingAt(worstFrequency: number, missing: string): WorstPoint {
  return { margin: NaN, worstFrequency, missing };
}

/** What a limit asks, such as "S21 ≥ -3 dB, 1 GHz to 2 GHz". The default unit is that for an entry of S. */
export function describeLimit(limit: Limit, unit: string = QUANTITIES[limit.quantity].unit("")): string {
  const { entry, quantity, bound, value } = limit;
  const subject = quantity === "db" ? entry : `${entry} ${quantity}`;
  const relation = bound === "upper" ? "≤" : "≥";
  return `${subject} ${relation} ${formatLevel(value, unit)}${describeBand(limit)}`;
}

/** The margin and where it is least, such as "margin -1.5 dB at 1 GHz"; or else why there is none. */
export function describeMargin({ margin, unit, worstFrequency, missing }: Verdict): string {
  return missing ?? `margin ${formatLevel(margin, unit, MARGIN_DIGITS)} at ${formatHertz(worstFrequency)}`;
}

/** A level or a margin with its unit. Only a time gets an SI prefix. */
function formatLevel(value: number, unit: string, digits?: number): string {
  return unit === "s" ? formatSi(value, unit, digits) : `${formatNumber(value, digits)} ${unit}`.trim();
}

function describeBand(limit: Limit): string {
  const [from, to] = bandOf(limit);
  if (Number.isFinite(from) && Number.isFinite(to)) return `, ${formatRange([from, to])}`;
  if (Number.isFinite(from)) return `, from ${formatHertz(from)}`;
  return Number.isFinite(to) ? `, up to ${formatHertz(to)}` : "";
}

/** The table of `checkLimits`. */
export function verdictColumns(verdicts: readonly Verdict[]): Columns {
  return {
    label: verdicts.map(({ label }) => label),
    entry: verdicts.map(({ entry }) => entry),
    passed: verdicts.map(({ passed }) => passed),
    margin: Float64Array.from(verdicts, ({ margin }) => margin),
    worst_frequency: Float64Array.from(verdicts, ({ worstFrequency }) => worstFrequency),
  };
}
