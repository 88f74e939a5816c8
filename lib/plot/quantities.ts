// The axis that each quantity of a complex entry needs.
import { QUANTITIES, type Quantity } from "../analysis/quantity.ts";
import type { Axis, AxisRange } from "./chart.ts";

const RANGES: Record<Quantity, AxisRange> = {
  db: { rule: "decibels" },
  mag: { rule: "magnitude" },
  deg: { rule: "fixed", domain: [-190, 190] },
  unwrapped: { rule: "padded" },
  re: { rule: "padded" },
  im: { rule: "padded" },
  vswr: { rule: "vswr" },
  delay: { rule: "delay" },
};

const UNITS_WITH_PREFIX = ["Ω", "S", "s"];

/** The axis for a quantity of entries that have the unit `entryUnit`. */
export function quantityAxis(quantity: Quantity, entryUnit: string): Axis {
  const { name } = QUANTITIES[quantity];
  const unit = QUANTITIES[quantity].unit(entryUnit);
  return {
    label: unit ? `${name} (${unit})` : name,
    unit,
    format: UNITS_WITH_PREFIX.includes(unit) ? "si" : "plain",
    scale: quantity === "mag" ? "auto" : "linear",
    range: RANGES[quantity],
  };
}
