// The three errors of one port, from three known reflections.
import { add, type Complex, distancesBetween, div, mul, pairAt, setPair, sub } from "../../matrix/complex.ts";
import { indices } from "../../matrix/indices.ts";
import { mean } from "../../matrix/statistics.ts";
import type { PortTerms } from "./calibration.ts";
import type { TerminationKind } from "./kit.ts";

/** The three standards that calibrate one port, or a value for each of them. */
export interface PortStandards<Data> {
  /** For the short. */
  readonly short: Data;
  /** For the open. */
  readonly open: Data;
  /** For the load. */
  readonly load: Data;
}

export const TERMINATION_KINDS: readonly TerminationKind[] = ["short", "open", "load"];

export function eachTermination<T>(valueOf: (kind: TerminationKind) => T): PortStandards<T> {
  return { short: valueOf("short"), open: valueOf("open"), load: valueOf("load") };
}

/** The share of the points, from 0 to 1, that pass a test. */
export function shareOf(points: number, passes: (point: number) => boolean): number {
  return indices(points).filter(passes).length / points;
}

/** The mean distance between two lists of re, im pairs. */
export function meanDistance(first: Float64Array, second: Float64Array): number {
  return mean(distancesBetween(first, second));
}

/** Solves D + (Γm)·M + Γ·Q = m for three standards of reflection Γ and reading m. Then R = Q + D·M. */
export function solvePortTerms(readings: PortStandards<Float64Array>, truths: PortStandards<Float64Array>): PortTerms {
  const { length } = readings.load;
  const directivity = new Float64Array(length);
  const sourceMatch = new Float64Array(length);
  const reflectionTracking = new Float64Array(length);
  for (let point = 0; 2 * point < length; point++) {
    const rows = eachTermination((kind) => rowOf(pairAt(readings[kind], point), pairAt(truths[kind], point)));
    // Taking the load's row from the other two removes D.
    const short = subtractRows(rows.short, rows.load);
    const open = subtractRows(rows.open, rows.load);
    const determinant = sub(mul(short.product, open.truth), mul(open.product, short.truth));
    const m = div(sub(mul(short.reading, open.truth), mul(open.reading, short.truth)), determinant);
    const q = div(sub(mul(short.product, open.reading), mul(open.product, short.reading)), determinant);
    const d = sub(rows.load.reading, add(mul(rows.load.product, m), mul(rows.load.truth, q)));
    setPair(directivity, point, d);
    setPair(sourceMatch, point, m);
    setPair(reflectionTracking, point, add(q, mul(d, m)));
  }
  return { directivity, sourceMatch, reflectionTracking };
}

type Row = Record<"reading" | "truth" | "product", Complex>;

function rowOf(reading: Complex, truth: Complex): Row {
  return { reading, truth, product: mul(reading, truth) };
}

function subtractRows(first: Row, second: Row): Row {
  return {
    reading: sub(first.reading, second.reading),
    truth: sub(first.truth, second.truth),
    product: sub(first.product, second.product),
  };
}

/** (m − D)/R: a reading without the directivity and the tracking, but still with the source match. */
export function trackedReflection(terms: PortTerms, reading: Complex, point: number): Complex {
  return div(sub(reading, pairAt(terms.directivity, point)), pairAt(terms.reflectionTracking, point));
}
