import {
  cubicResampler,
  linearResampler,
  resamplePolar,
  resampleRecords,
  resampleRectangular,
} from "../matrix/resample.ts";
import { checkOptions, oneOf } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatRange } from "../messages/format.ts";
import type { WarningOptions } from "../messages/warnings.ts";
import { warnOfCoarseSweep } from "./coarse_sweep.ts";
import { checkedFrequencies } from "./create_network.ts";
import { derive } from "./network.ts";
import { denormalize } from "./normalize.ts";
import { selectPoints } from "./sample_sweep.ts";
import { firstOfEach, FREQUENCY_ROUNDING } from "./sweep.ts";
import type { Network } from "./types.ts";

/** Options of `interpolate`. */
export interface InterpolateOptions extends WarningOptions {
  /** Straight lines in re and im (the default), or in magnitude and phase; or a not-a-knot spline in re and im. */
  readonly method?: "rectangular" | "polar" | "cubic";
}

const FEWEST_SPLINE_POINTS = 4;

/**
 * Gives a Network at other frequencies, in Hz, all within its range.
 * The main module's `interpolate` has the full text.
 */
export function interpolate(
  network: Network,
  frequencies: ArrayLike<number>,
  options: InterpolateOptions = {},
): Network {
  const plain = denormalize(network);
  const targets = checkedFrequencies("frequencies", frequencies);
  checkOptions(options, ["method"]);
  const method = oneOf("method", options.method ?? "rectangular", ["rectangular", "polar", "cubic"] as const);
  const distinct = firstOfEach(plain.frequencies, options);
  const source = distinct.length === plain.frequencies.length ? plain : selectPoints(plain, distinct);
  const { ports, values, portImpedances, frequencies: known } = source;
  requireWithin(known, targets);
  if (method === "cubic") requireSplineData(source);
  warnOfCoarseSweep(source, targets, method === "polar", options);

  const line = linearResampler(known, targets);
  const curve = method === "cubic" ? cubicResampler(known, targets) : line;
  const resampleEntry = (pairs: Float64Array) =>
    method === "polar" ? resamplePolar(pairs, known, targets) : resampleRectangular(pairs, curve);
  return derive(source, {
    frequencies: targets,
    values: resampleRecords(values, ports * ports, resampleEntry),
    portImpedances: portImpedances &&
      resampleRecords(portImpedances, ports, (pairs) => resampleRectangular(pairs, line)),
  });
}

function requireSplineData({ frequencies, values }: Network): void {
  const hasEnoughPoints = frequencies.length >= FEWEST_SPLINE_POINTS;
  if (hasEnoughPoints && !values.some(Number.isNaN)) return;
  throw rangeError(
    hasEnoughPoints ? "not-finite" : "too-few-points",
    "Cannot interpolate with a spline: it needs four frequencies or more, and no NaN; " +
      'use the method "rectangular"',
    { option: "method" },
  );
}

function requireWithin(known: Float64Array, targets: Float64Array): void {
  const lowest = known[0] * (1 - FREQUENCY_ROUNDING);
  const highest = known[known.length - 1] * (1 + FREQUENCY_ROUNDING);
  const outside = targets.find((frequency) => frequency < lowest || frequency > highest);
  if (outside === undefined) return;
  throw rangeError(
    "outside-sweep",
    `Cannot interpolate at ${formatHertz(outside)}: ` +
      `the data covers ${formatRange(known)}, and is never extrapolated; keep to that range`,
  );
}
