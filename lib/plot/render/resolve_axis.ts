// From an axis of a chart, and the user's options for it, to a scale of Plot with its ticks.
import { indices } from "../../matrix/indices.ts";
import { formatNumber, formatSi } from "../../messages/format.ts";
import type { Axis, Domain } from "../chart.ts";
import { extent } from "../extent.ts";
import type { ScaleOptions } from "../observable.ts";
import { fitRange } from "./fit_range.ts";

/** An axis with everything decided. */
export interface ResolvedAxis {
  readonly scale: ScaleOptions;
  readonly isLog: boolean;
  readonly low: number;
  readonly high: number;
}

/** What an axis has to show. */
export interface AxisContent {
  readonly values: readonly Float64Array[];
  /** Levels that must be in view too, such as limits. */
  readonly levels?: readonly number[];
  /** How many ticks fit. */
  readonly tickRoom: number;
}

const TICK_DIGITS = 9;
/** How far outside the axis a tick may be, as a share of it, to allow for rounding. */
const TOLERANCE = 1e-9;

export function resolveAxis(axis: Axis, content: AxisContent, userScale: ScaleOptions = {}): ResolvedAxis {
  const { values, levels, tickRoom } = content;
  const fitted = fitRange(axis, values, levels);
  const isLog = userScale.type ? userScale.type === "log" : fitted.isLog;
  const wanted = userScale.domain ? ascending(userScale.domain as Iterable<number>) : fitted.domain;
  const [low, high] = isLog ? positiveDomain(wanted, values) : wanted;
  const scale: ScaleOptions = {
    label: axis.label,
    labelAnchor: "center",
    labelArrow: "none",
    grid: true,
    tickSize: 4,
    type: isLog ? "log" : "linear",
    domain: [low, high],
    ticks: isLog ? logTicks(low, high, tickRoom) : Math.max(2, Math.floor(tickRoom)),
    tickFormat: (value: number) => formatTick(axis, value),
    ...userScale,
  };
  return { scale, isLog, low, high };
}

/** Where a value lies along an axis: 0 at its low end, and 1 at its high end. */
export function shareAlong({ isLog, low, high }: ResolvedAxis, value: number): number {
  return isLog ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** About how many characters the longest label of a tick will have. */
export function longestTickLabel(axis: ResolvedAxis): number {
  const { tickFormat } = axis.scale;
  const labels = likelyTicks(axis).map((tick, position) => {
    return typeof tickFormat === "function" ? tickFormat(tick, position) : tick;
  });
  return Math.max(...labels.map((label) => String(label).length));
}

/** Plot chooses the ticks of a linear axis. Two round numbers at each end stand in for them here. */
function likelyTicks({ scale, isLog, low, high }: ResolvedAxis): number[] {
  if (isLog && Array.isArray(scale.ticks)) return scale.ticks;
  const step = 10 ** Math.floor(Math.log10((high - low) / 4));
  const first = Math.ceil(low / step);
  const last = Math.floor(high / step);
  return [first, last, first + 1, last - 1].map((multiple) => multiple * step);
}

function ascending(ends: Iterable<number>): Domain {
  const [low, high] = [...ends].sort((first, second) => first - second);
  return [low, high];
}

/** A logarithmic axis cannot reach zero, so it starts at the least positive value instead. */
function positiveDomain([wantedLow, high]: Domain, values: readonly Float64Array[]): Domain {
  const low = wantedLow > 0 ? wantedLow : extent(values, (value) => value > 0)[0];
  if (high > low) return [low, high];
  return low > 0 ? [low / 2, low * 2] : [1, 10];
}

function formatTick({ format, unit }: Axis, value: number): string {
  const label = format === "si" ? formatSi(value, unit, TICK_DIGITS) : formatNumber(value, TICK_DIGITS);
  return label.replace(/^-/, "−");
}

/** Ticks at 1, 2 and 5 in each decade if they fit, and otherwise at some of the powers of ten. */
function logTicks(low: number, high: number, tickRoom: number): number[] {
  const decades = Math.log10(high / low);
  const decadesPerTick = Math.ceil(decades / tickRoom);
  const mantissas = 3 * decades <= tickRoom + 1 ? [1, 2, 5] : [1];
  const ticks = indices(Math.ceil(decades) + 2, Math.floor(Math.log10(low)))
    .filter((power) => power % decadesPerTick === 0)
    .flatMap((power) => mantissas.map((mantissa) => Number(`${mantissa}e${power}`)))
    .filter((tick) => tick >= low * (1 - TOLERANCE) && tick <= high * (1 + TOLERANCE));
  if (ticks.length >= 2) return ticks;
  return [low, Math.sqrt(low * high), high].map((tick) => Number(tick.toPrecision(4)));
}
