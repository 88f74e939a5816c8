import { indices } from "../matrix/indices.ts";
import { formatNumber, formatSi } from "../messages/format.ts";
import type { Scale } from "./observable.ts";

/** What an axis shows, before the user's options. */
export interface AxisPlan {
  readonly label: string | null;
  /** Put on each tick with an SI prefix, as in `2.4 GHz`. Without it, ticks are plain numbers. */
  readonly unit?: string;
  readonly log?: boolean;
  readonly domain: readonly [number, number];
}

/** An axis with all decided. */
export interface Axis {
  readonly scale: Scale;
  readonly log: boolean;
  readonly low: number;
  readonly high: number;
}

/** The least and the greatest of the values that `accept` takes; NaN if there are none. */
export function extent(
  lists: readonly ArrayLike<number>[],
  accept: (value: number) => boolean = () => true,
): [number, number] {
  let low = Infinity, high = -Infinity;
  for (const list of lists) {
    for (let k = 0; k < list.length; k++) {
      if (!Number.isFinite(list[k]) || !accept(list[k])) continue;
      low = Math.min(low, list[k]);
      high = Math.max(high, list[k]);
    }
  }
  return low <= high ? [low, high] : [NaN, NaN];
}

/** A domain with room around the data. Data that is flat but for rounding is not magnified into noise. */
export function padded([low, high]: readonly [number, number], share = 0.05): [number, number] {
  if (Number.isNaN(low)) return [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high)), flat = high - low <= 1e-7 * size;
  const room = flat ? 0.1 * size || 1 : share * (high - low);
  return [low >= 0 && size > 0 ? Math.max(0, low - room) : low - room, high + room];
}

/** Logarithmic for a sweep that was made so: most of its points would crowd into the left tenth of a linear axis. */
export function frequencyAxis(sweeps: readonly Float64Array[]): AxisPlan {
  const [low, high] = extent(sweeps), [lowest] = extent(sweeps, (f) => f > 0);
  const log = high >= 100 * lowest && sweeps.every((sweep) => sweep[sweep.length >> 1] < high / 10);
  return { label: "Frequency", unit: "Hz", log, domain: low === high ? padded([low, high]) : [low, high] };
}

function logTicks(low: number, high: number, room: number): number[] {
  const first = Math.floor(Math.log10(low)), decades = Math.log10(high / low), every = Math.ceil(decades / room);
  const steps = 3 * decades <= room + 1 ? [1, 2, 5] : [1];
  const ticks = indices(Math.ceil(decades) + 2, first).filter((power) => power % every === 0)
    .flatMap((power) => steps.map((step) => Number(`${step}e${power}`)))
    .filter((tick) => tick >= low * (1 - 1e-9) && tick <= high * (1 + 1e-9));
  return ticks.length >= 2 ? ticks : [low, Math.sqrt(low * high), high].map((tick) => Number(tick.toPrecision(4)));
}

/** `room` is how many ticks fit, and `values` what is to be drawn. */
export function resolveAxis(
  plan: AxisPlan,
  user: Scale | undefined,
  room: number,
  values: readonly Float64Array[],
): Axis {
  const log = user?.type ? user.type === "log" : plan.log === true;
  let [low, high] = user?.domain ? [...user.domain as Iterable<number>].sort((a, b) => a - b) : plan.domain;
  if (log && !(low > 0)) [low] = extent(values, (value) => value > 0);
  if (log && !(high > low)) [low, high] = low > 0 ? [low / 2, low * 2] : [1, 10];
  const tickFormat = (value: number) =>
    (plan.unit ? formatSi(value, plan.unit, 9) : formatNumber(value, 9)).replace(/^-/, "−");
  const ticks = log ? logTicks(low, high, room) : Math.max(2, Math.floor(room));
  const look = { label: plan.label, labelAnchor: "center", labelArrow: "none", grid: true, tickSize: 4 } as const;
  return {
    scale: { ...look, type: log ? "log" : "linear", domain: [low, high], ticks, tickFormat, ...user },
    log,
    low,
    high,
  };
}
