// The real numbers that can be drawn of a complex entry, and the axis that each needs.
import { delayOf, phaseOf } from "../analysis/group_delay.ts";
import { magnitudesOf, returnLossOf } from "../analysis/return_loss.ts";
import { mapTrace, type Trace } from "../analysis/trace.ts";
import { toDecibels, toDegrees } from "../matrix/polar.ts";
import { oneOf } from "../messages/arguments.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import type { Axis, AxisRange } from "./chart.ts";

/** What is drawn of a complex entry. Each has the name of its column in a frame or a table; `"unwrapped"` is a phase. */
export type Quantity = "db" | "mag" | "deg" | "unwrapped" | "re" | "im" | "vswr" | "delay";

interface QuantityRule {
  readonly name: string;
  readonly range: AxisRange;
  unit(entryUnit: string): string;
  values(trace: Trace, options: WarningOptions): Float64Array;
}

export const QUANTITIES: Record<Quantity, QuantityRule> = {
  db: {
    name: "Magnitude",
    range: { rule: "decibels" },
    unit: (entryUnit) => `dB${entryUnit}`,
    values: (trace) => magnitudesOf(trace).map(toDecibels),
  },
  mag: {
    name: "Magnitude",
    range: { rule: "magnitude" },
    unit: (entryUnit) => entryUnit,
    values: magnitudesOf,
  },
  deg: {
    name: "Phase",
    range: { rule: "fixed", domain: [-190, 190] },
    unit: () => "°",
    values: (trace) => mapTrace(trace, toDegrees),
  },
  unwrapped: {
    name: "Unwrapped phase",
    range: { rule: "padded" },
    unit: () => "°",
    values: (trace, options) => phaseOf(trace, options).map((radians) => radians * 180 / Math.PI),
  },
  re: {
    name: "Real part",
    range: { rule: "padded" },
    unit: (entryUnit) => entryUnit,
    values: (trace) => mapTrace(trace, (re) => re),
  },
  im: {
    name: "Imaginary part",
    range: { rule: "padded" },
    unit: (entryUnit) => entryUnit,
    values: (trace) => mapTrace(trace, (_re, im) => im),
  },
  vswr: {
    name: "VSWR",
    range: { rule: "vswr" },
    unit: () => "",
    values: (trace) => returnLossOf(trace).vswr,
  },
  delay: {
    name: "Group delay",
    range: { rule: "delay" },
    unit: () => "s",
    values: delayOf,
  },
};

const UNITS_WITH_PREFIX = ["Ω", "S", "s"];

/** The quantity that the user's option names, in any letter case. */
export function checkedQuantity(given: unknown): Quantity {
  return oneOf("quantity", given, Object.keys(QUANTITIES) as Quantity[]);
}

/** The axis for a quantity of entries that have the unit `entryUnit`. */
export function quantityAxis(quantity: Quantity, entryUnit: string): Axis {
  const { name, range } = QUANTITIES[quantity];
  const unit = QUANTITIES[quantity].unit(entryUnit);
  return {
    label: unit ? `${name} (${unit})` : name,
    unit,
    format: UNITS_WITH_PREFIX.includes(unit) ? "si" : "plain",
    scale: quantity === "mag" ? "auto" : "linear",
    range,
  };
}
