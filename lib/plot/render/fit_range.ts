// The rules that find the ends of an axis from the values in view.
import { LEAST_LOG_RATIO } from "../axes.ts";
import type { Axis, AxisRange, Domain } from "../chart.ts";
import { extent, padded } from "../extent.ts";
import { negligibleLevel, negligibleMagnitude } from "./negligible.ts";

type Values = readonly Float64Array[];

/** What an axis has to show. */
export interface AxisContent {
  readonly values: Values;
  /** All the values, where `values` are only those in view. */
  readonly whole?: Values;
  /** Levels that must be in view too, such as limits. */
  readonly levels?: readonly number[];
}

/** The ends of an axis, and whether it is logarithmic. */
export interface FittedRange {
  readonly domain: Domain;
  readonly isLog: boolean;
}

/** Magnitudes that differ by more than this factor get a logarithmic axis. */
const WIDEST_LINEAR_RATIO = 300;
const USUAL_TOP_VSWR = 10;
/** A delay below this many seconds is the rounding error of a zero. */
const NEGLIGIBLE_DELAY = 1e-18;
const NO_DELAY_DOMAIN: Domain = [-1e-12, 1e-12];
/** An open would flatten all else, so an axis of impedance ends at this many times the reference. */
const MOST_IMPEDANCE_RATIO = 5;

/** Fits an axis to the values in view, and widens it to show `levels` too. */
export function fitRange(axis: Axis, { values, whole, levels = [] }: AxisContent): FittedRange {
  const logDomain = axis.scale === "auto" ? logDomainOf(values, whole) : undefined;
  const isLog = axis.scale === "log" || logDomain !== undefined;
  const [low, high] = logDomain ?? domainByRule(axis.range, values);
  const room = isLog ? 0 : 0.05 * (high - low);
  const included = [...levels, ...axis.includes ?? []];
  const start = Math.min(low, ...included.map((level) => level - room));
  const end = Math.max(high, ...included.map((level) => level + room));
  return { domain: [start, end], isLog };
}

/** The ends of a logarithmic axis, if the values need one. A part keeps the kind of axis that the whole has. */
function logDomainOf(values: Values, whole: Values | undefined): Domain | undefined {
  const wholeIsLog = whole !== undefined && wideDomain(whole, WIDEST_LINEAR_RATIO) !== undefined;
  return wideDomain(values, wholeIsLog ? LEAST_LOG_RATIO : WIDEST_LINEAR_RATIO);
}

function wideDomain(values: Values, widestLinearRatio: number): Domain | undefined {
  const negligible = negligibleMagnitude(values);
  const [low, high] = extent(values, (value) => value > negligible);
  return high > widestLinearRatio * low ? [low / 1.5, high * 1.5] : undefined;
}

function domainByRule(range: AxisRange, values: Values): Domain {
  switch (range.rule) {
    case "fixed":
      return range.domain;
    case "padded":
      return padded(extent(values));
    case "magnitude":
      return magnitudeDomain(values);
    case "decibels":
      return decibelDomain(values);
    case "vswr":
      return vswrDomain(values);
    case "delay":
      return delayDomain(values);
    case "impedance":
      return impedanceDomain(values, range.reference);
    case "passivity":
      return passivityDomain(values);
    case "reciprocity":
      return reciprocityDomain(values);
  }
}

function magnitudeDomain(values: Values): Domain {
  const [, high] = extent(values);
  return [0, high > 0 ? 1.08 * high : 1];
}

function decibelDomain(values: Values): Domain {
  const zeroLevel = negligibleLevel(values);
  const [low, high] = extent(values, (level) => level > zeroLevel);
  if (Number.isNaN(low)) return [-100, 0];

  const isFlat = high - low < 1e-6;
  const room = isFlat ? 1 : 0.05 * (high - low);
  const hasZero = values.some((levels) => levels.some((level) => level < low));
  // Zeros are marked on the lower edge, which must then be well clear of the real levels.
  if (hasZero) return [low - Math.max(room, 10), high + Math.max(room, 0.6)];
  return [low - room, high + room];
}

/** It starts a little below 1, so that the frame does not hide a perfect match. */
function vswrDomain(values: Values): Domain {
  const top = topVswr(values);
  return [Math.max(0, 1 - 0.02 * (top - 1)), top];
}

function topVswr(values: Values): number {
  const [low, high] = extent(values);
  const top = Math.min(high, Math.max(USUAL_TOP_VSWR, 2 * low));
  const isMatched = top <= 1.001;
  if (isMatched) return 2;
  const isTotalReflection = Number.isNaN(top) || top >= 1e6;
  return isTotalReflection ? USUAL_TOP_VSWR : 1 + 1.05 * (top - 1);
}

/** The phase jumps at a null. That one spike of delay would flatten all the rest, so it is left off the axis. */
function delayDomain(values: Values): Domain {
  const sorted = Float64Array.from(values.flatMap((delays) => [...delays.filter(Number.isFinite)])).sort();
  const quantile = (share: number) => sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
  const whole: Domain = [quantile(0), quantile(1)];
  if (whole.every((delay) => Math.abs(delay) < NEGLIGIBLE_DELAY)) return NO_DELAY_DOMAIN;
  const bulk: Domain = [quantile(0.02), quantile(0.98)];
  const usualSpread = Math.max(bulk[1] - bulk[0], 0.05 * Math.abs(quantile(0.5)));
  const hasSpike = whole[1] - whole[0] > 20 * usualSpread;
  return hasSpike ? padded(bulk, 0.5) : padded(whole);
}

function impedanceDomain(values: Values, reference: number): Domain {
  const ceiling = MOST_IMPEDANCE_RATIO * reference;
  const [low, high] = extent(values, (ohms) => ohms > -ceiling);
  return padded([Math.min(low, reference), Math.min(high, ceiling)], 0.1);
}

/** Keeps the limit of 1 in view, and is never so fine that rounding looks like a fault. */
function passivityDomain(values: Values): Domain {
  const [low, high] = extent(values);
  return padded([Math.min(low || 0, 0.99), Math.max(high || 0, 1.002)], 0.1);
}

/** Keeps zero in view, and is never so fine that rounding looks like a fault. */
function reciprocityDomain(values: Values): Domain {
  const [, high] = extent(values);
  const top = Math.max(high || 0, 1e-3);
  return [-0.08 * top, 1.1 * top];
}
