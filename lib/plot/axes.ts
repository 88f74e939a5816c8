import { formatNumber, formatSi } from "../messages/format.ts";
import type { Axis, AxisRange } from "./chart.ts";
import { extent, padded } from "./extent.ts";

/** A sweep of fewer points is not taken for a logarithmic one. */
const FEWEST_LOG_POINTS = 5;
/** An axis whose ends differ by less than this factor is linear, unless the user asks for a logarithmic one. */
export const LEAST_LOG_RATIO = 5;

/** A linear axis of numbers with no unit. */
export function plainAxis(label: string, range: AxisRange): Axis {
  return { label, unit: "", format: "plain", scale: "linear", range };
}

/**
 * An axis that spans all the sweeps.
 *
 * It is logarithmic if they are, or if most points would crowd into the left tenth of a linear axis.
 */
export function frequencyAxis(sweeps: readonly Float64Array[]): Axis {
  const [low, high] = extent(sweeps);
  const [lowestAboveDc] = extent(sweeps, (frequency) => frequency > 0);
  const spansTwoDecades = high >= 100 * lowestAboveDc;
  const crowdsLeft = sweeps.every((sweep) => sweep[Math.floor(sweep.length / 2)] < high / 10);
  return {
    label: "Frequency",
    unit: "Hz",
    format: "si",
    scale: (spansTwoDecades && crowdsLeft) || sweeps.every(isLogarithmic) ? "log" : "linear",
    range: { rule: "fixed", domain: low === high ? padded([low, high]) : [low, high] },
  };
}

/** Whether each quarter of the points covers about a quarter of the decades. */
function isLogarithmic(sweep: Float64Array): boolean {
  const aboveDc = sweep[0] > 0 ? sweep : sweep.subarray(1);
  const last = aboveDc.length - 1;
  const ratio = aboveDc[last] / aboveDc[0];
  if (aboveDc.length < FEWEST_LOG_POINTS || ratio < LEAST_LOG_RATIO) return false;
  return [0.25, 0.5, 0.75].every((share) => {
    const index = Math.round(share * last);
    const shareOfDecades = Math.log(aboveDc[index] / aboveDc[0]) / Math.log(ratio);
    return Math.abs(shareOfDecades - index / last) < 0.1;
  });
}

/** A value of an axis as a marker reads it out: four digits, and the unit. */
export function formatReading({ unit, format, categories }: Axis, value: number): string {
  if (categories) return categories[value];
  const gap = unit === "°" || unit === "" ? "" : " ";
  const reading = format === "si" ? formatSi(value, unit, 4) : `${formatNumber(value, 4)}${gap}${unit}`;
  return reading.replace("Infinity", "∞");
}
