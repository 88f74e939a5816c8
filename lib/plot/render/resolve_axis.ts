// From an axis of a chart, and the user's options for it, to its ends and its kind of scale.
import { LEAST_LOG_RATIO } from "../axes.ts";
import type { Axis, Domain } from "../chart.ts";
import { extent, padded } from "../extent.ts";
import type { ScaleOptions } from "../observable.ts";
import { type AxisContent, fitRange } from "./fit_range.ts";

/** An axis with its ends decided. */
export interface ResolvedAxis {
  readonly isLog: boolean;
  readonly low: number;
  readonly high: number;
  /** Whether the user's domain runs from high to low. */
  readonly descends: boolean;
}

/** How far outside the axis a value may be, as a share of it, to allow for rounding. */
const TOLERANCE = 1e-9;

export function resolveAxis(axis: Axis, content: AxisContent, userScale: ScaleOptions = {}): ResolvedAxis {
  const fitted = fitRange(axis, content);
  const given = userScale.domain && [...userScale.domain as Iterable<number>];
  const wanted = given ? endsOf(given) : fitted.domain;
  const suitsLog = !given || (wanted[0] > 0 && wanted[1] >= LEAST_LOG_RATIO * wanted[0]);
  const isLog = userScale.type ? userScale.type === "log" : fitted.isLog && suitsLog;
  const [low, high] = isLog ? positiveDomain(wanted, content.values) : wanted;
  return { isLog, low, high, descends: given !== undefined && given[0] > given[given.length - 1] };
}

/** Where a value lies along an axis: 0 at its low end, and 1 at its high end. */
export function shareAlong({ isLog, low, high }: ResolvedAxis, value: number): number {
  if (!isLog) return (value - low) / (high - low);
  return value <= 0 ? -Infinity : Math.log(value / low) / Math.log(high / low);
}

/** The inverse of {@linkcode shareAlong}. */
export function valueAlong({ isLog, low, high }: ResolvedAxis, share: number): number {
  return isLog ? low * (high / low) ** share : low + share * (high - low);
}

export function isBelowAxis(axis: ResolvedAxis, value: number): boolean {
  return value < axis.low && shareAlong(axis, value) < -TOLERANCE;
}

export function isAboveAxis(axis: ResolvedAxis, value: number): boolean {
  return value > axis.high && shareAlong(axis, value) > 1 + TOLERANCE;
}

export function isOnAxis(axis: ResolvedAxis, value: number): boolean {
  return !Number.isNaN(value) && !isBelowAxis(axis, value) && !isAboveAxis(axis, value);
}

/** The ends of the user's domain, ascending and apart. */
function endsOf(domain: readonly number[]): Domain {
  const [low, high] = extent([domain]);
  return high > low ? [low, high] : padded([low, high]);
}

/** A logarithmic axis cannot reach zero, so it starts at the least positive value instead. */
function positiveDomain([wantedLow, high]: Domain, values: readonly Float64Array[]): Domain {
  const low = wantedLow > 0 ? wantedLow : extent(values, (value) => value > 0)[0];
  if (high > low) return [low, high];
  return low > 0 ? [low / 2, low * 2] : [1, 10];
}
