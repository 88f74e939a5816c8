import { formatNumber, formatSi } from "../messages/format.ts";
import type { Axis, AxisRange } from "./chart.ts";
import { extent, padded } from "./extent.ts";

/** A linear axis of numbers with no unit. */
export function plainAxis(label: string, range: AxisRange): Axis {
  return { label, unit: "", format: "plain", scale: "linear", range };
}

/** An axis that spans all the sweeps. It is logarithmic if most points would crowd into the left tenth of a linear one. */
export function frequencyAxis(sweeps: readonly Float64Array[]): Axis {
  const [low, high] = extent(sweeps);
  const [lowestAboveDc] = extent(sweeps, (frequency) => frequency > 0);
  const spansTwoDecades = high >= 100 * lowestAboveDc;
  const crowdsLeft = sweeps.every((sweep) => sweep[Math.floor(sweep.length / 2)] < high / 10);
  return {
    label: "Frequency",
    unit: "Hz",
    format: "si",
    scale: spansTwoDecades && crowdsLeft ? "log" : "linear",
    range: { rule: "fixed", domain: low === high ? padded([low, high]) : [low, high] },
  };
}

/** A value of an axis as a marker reads it out: four digits, and the unit. */
export function formatReading({ unit, format }: Axis, value: number): string {
  if (format === "si") return formatSi(value, unit, 4);
  const gap = unit === "°" || unit === "" ? "" : " ";
  return `${formatNumber(value, 4)}${gap}${unit}`;
}
