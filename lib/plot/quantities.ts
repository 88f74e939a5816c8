import { delayOf, phaseOf } from "../analysis/group_delay.ts";
import { magnitudesOf, returnLossOf } from "../analysis/return_loss.ts";
import { mapTrace, type Trace } from "../analysis/trace.ts";
import { toDecibels, toDegrees } from "../matrix/polar.ts";
import { oneOf } from "../messages/arguments.ts";
import { formatNumber, formatSi } from "../messages/format.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { type AxisPlan, extent, padded } from "./axes.ts";

/** What is drawn of a complex entry. Each has the name of its column in a frame or a table; `"unwrapped"` is a phase. */
export type Quantity = "db" | "mag" | "deg" | "unwrapped" | "re" | "im" | "vswr" | "delay";

/** Below this a level is the rounding error of a zero. */
const ZERO_DECIBELS = -200;
const MOST_VSWR = 10;

type Values = readonly Float64Array[];

interface QuantityRule {
  readonly name: string;
  /** Given the unit of the entry itself. */
  unit(own: string): string;
  values(trace: Trace, options: WarningOptions): Float64Array;
  range(values: Values): Pick<AxisPlan, "domain" | "log">;
}

const plainRange = (values: Values) => ({ domain: padded(extent(values)) });

function magnitudeRange(values: Values) {
  const [, high] = extent(values), [low] = extent(values, (value) => value > 1e-10 * high);
  if (high > 300 * low) return { log: true, domain: [low / 1.5, high * 1.5] as const };
  return { domain: [0, high > 0 ? 1.08 * high : 1] as const };
}

function decibelRange(values: Values) {
  const [, top] = extent(values),
    [low, high] = extent(values, (level) => level > Math.min(0, top) + ZERO_DECIBELS && level > -300);
  if (Number.isNaN(low)) return { domain: [-100, 0] as const };
  const hasZero = values.some((list) => list.some((level) => level < low));
  // An edge on which zeros are drawn must be well clear of the real levels.
  const room = high - low < 1e-6 ? 1 : 0.05 * (high - low);
  return {
    domain: [low - (hasZero ? Math.max(room, 10) : room), high + (hasZero ? Math.max(room, 0.6) : room)] as const,
  };
}

/** The phase jumps at a null, and that one spike of delay would flatten all the rest. */
function delayRange(values: Values) {
  const sorted = Float64Array.from(values.flatMap((list) => [...list.filter(Number.isFinite)])).sort();
  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))] ?? NaN;
  const spiky = at(1) - at(0) > 20 * Math.max(at(0.98) - at(0.02), 0.05 * Math.abs(at(0.5)));
  return { domain: spiky ? padded([at(0.02), at(0.98)], 0.5) : padded([at(0), at(1)]) };
}

const RULES: Record<Quantity, QuantityRule> = {
  db: {
    name: "Magnitude",
    unit: (own) => `dB${own}`,
    values: (trace) => magnitudesOf(trace).map(toDecibels),
    range: decibelRange,
  },
  mag: { name: "Magnitude", unit: (own) => own, values: magnitudesOf, range: magnitudeRange },
  deg: {
    name: "Phase",
    unit: () => "°",
    values: (trace) => mapTrace(trace, toDegrees),
    range: () => ({ domain: [-190, 190] }),
  },
  unwrapped: {
    name: "Unwrapped phase",
    unit: () => "°",
    values: (trace, options) => phaseOf(trace, options).map((radians) => radians * 180 / Math.PI),
    range: plainRange,
  },
  re: { name: "Real part", unit: (own) => own, values: (trace) => mapTrace(trace, (re) => re), range: plainRange },
  im: {
    name: "Imaginary part",
    unit: (own) => own,
    values: (trace) => mapTrace(trace, (_, im) => im),
    range: plainRange,
  },
  vswr: {
    name: "VSWR",
    unit: () => "",
    values: (trace) => returnLossOf(trace).vswr,
    range(values) {
      const [low, high] = extent(values), top = Math.min(high, Math.max(MOST_VSWR, 2 * low));
      return { domain: [1, top > 1.001 && top < 1e6 ? 1 + 1.05 * (top - 1) : top <= 1.001 ? 2 : MOST_VSWR] };
    },
  },
  delay: { name: "Group delay", unit: () => "s", values: delayOf, range: delayRange },
};

const takesPrefix = (unit: string): boolean => ["Ω", "S", "s"].includes(unit);

/** How one quantity is computed, put on an axis and read out. */
export class QuantityView {
  readonly quantity: Quantity;
  readonly name: string;
  readonly values: QuantityRule["values"];

  constructor(quantity: unknown) {
    this.quantity = oneOf("quantity", quantity, Object.keys(RULES) as Quantity[]);
    ({ name: this.name, values: this.values } = RULES[this.quantity]);
  }

  /** `own` is the unit of the entries. `include` are levels that have to be in view, such as limits. */
  axis(own: string, values: Values, include: readonly number[] = []): AxisPlan {
    const rule = RULES[this.quantity], unit = rule.unit(own), { domain: [low, high], log } = rule.range(values);
    const room = log ? 0 : 0.05 * (high - low);
    return {
      label: unit ? `${this.name} (${unit})` : this.name,
      unit: takesPrefix(unit) ? unit : undefined,
      log,
      domain: [
        Math.min(low, ...include.map((level) => level - room)),
        Math.max(high, ...include.map((level) => level + room)),
      ],
    };
  }

  readout(own: string, value: number): string {
    const unit = RULES[this.quantity].unit(own);
    return takesPrefix(unit)
      ? formatSi(value, unit, 4)
      : `${formatNumber(value, 4)}${unit === "°" ? "" : " "}${unit}`.trim();
  }
}
