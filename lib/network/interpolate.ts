import { checkOptions, oneOf } from "../display/arguments.ts";
import { formatHertz, formatRange } from "../display/format.ts";
import { warn, type WarningOptions } from "../display/warnings.ts";
import { magnitude } from "../matrix/complex.ts";
import { gather, indices } from "../matrix/indices.ts";
import {
  cubicResampler,
  intervalOf,
  linearResampler,
  resamplePolar,
  resampleRecords,
  resampleRectangular,
} from "../matrix/resample.ts";
import { checkedFrequencies } from "./create_network.ts";
import { derive } from "./network.ts";
import { denormalize } from "./normalize.ts";
import type { Network } from "./types.ts";

/** Options of `interpolate`. */
export interface InterpolateOptions extends WarningOptions {
  /** Straight lines in re and im (the default), or in magnitude and phase; or a not-a-knot spline in re and im. */
  readonly method?: "rectangular" | "polar" | "cubic";
}

/** A grid that was computed may miss the end of a sweep by rounding. */
const EDGE_TOLERANCE = 1e-13;

/**
 * Gives the network at other frequencies, in Hz, all within its range: by default
 * N(f) = Nₖ + (Nₖ₊₁ − Nₖ)(f − fₖ) / (fₖ₊₁ − fₖ), in the source's own kind. Noise data keeps its own frequencies.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { interpolate, parseNetwork } from "@kzk/touchstone/core";
 *
 * assert.equal(interpolate(parseNetwork("# GHz RI\n1 0 0\n3 0.5 0"), [2e9]).values[0], 0.25);
 * ```
 */
export function interpolate(
  network: Network,
  frequencies: ArrayLike<number>,
  options: InterpolateOptions = {},
): Network {
  const source = denormalize(network), targets = checkedFrequencies("frequencies", frequencies), { ports } = source;
  checkOptions(options, ["method"]);
  const method = oneOf("method", options.method ?? "rectangular", ["rectangular", "polar", "cubic"] as const);
  const distinct = firstOfEach(source.frequencies, options), known = gather(source.frequencies, distinct);
  const outside = targets.find((f) =>
    f < known[0] * (1 - EDGE_TOLERANCE) || f > known[known.length - 1] * (1 + EDGE_TOLERANCE)
  );
  if (outside !== undefined) {
    throw new RangeError(
      `Cannot interpolate at ${formatHertz(outside)}: the data covers ${
        formatRange(known)
      }, and is never extrapolated; keep to that range`,
    );
  }
  if (method === "cubic" && (known.length < 4 || source.values.some(Number.isNaN))) {
    throw new RangeError(
      'Cannot interpolate with a spline: it needs four frequencies or more, and no NaN; use the method "rectangular"',
    );
  }
  if (method !== "polar" && targets.some((f) => known[intervalOf(known, f)] !== f) && turnsFast(source)) {
    const message =
      'The phase turns by over 45° between points, so values in between come out too small. Use the method "polar", or a finer sweep.';
    warn(options, "coarse-sweep", message);
  }
  const line = linearResampler(known, targets), curve = method === "cubic" ? cubicResampler(known, targets) : line;
  const resample = (records: Float64Array, entries: number, each: (pairs: Float64Array) => Float64Array) =>
    resampleRecords(
      known.length === source.frequencies.length ? records : gather(records, distinct, 2 * entries),
      entries,
      each,
    );
  return derive(source, {
    frequencies: targets,
    values: resample(
      source.values,
      ports * ports,
      (pairs) => (method === "polar" ? resamplePolar : resampleRectangular)(pairs, curve),
    ),
    portImpedances: source.portImpedances &&
      resample(source.portImpedances, ports, (pairs) => resampleRectangular(pairs, line)),
  });
}

/** Whether the entries turn by over 45° from point to point, on a mean in which the large ones count most. */
function turnsFast({ values, ports }: Network): boolean {
  const size = 2 * ports * ports;
  let along = 0, total = 0;
  for (let p = size; p < values.length; p += 2) {
    const re = values[p] * values[p - size] + values[p + 1] * values[p + 1 - size];
    const im = values[p + 1] * values[p - size] - values[p] * values[p + 1 - size];
    along += re || 0;
    total += magnitude(re, im) || 0;
  }
  return along < Math.SQRT1_2 * total;
}

/** The position of the first point at each frequency, with a warning if that leaves any out. */
export function firstOfEach(frequencies: Float64Array, options: WarningOptions): number[] {
  const repeated = frequencies.find((f, k) => f === frequencies[k - 1]);
  if (repeated !== undefined) {
    warn(
      options,
      "frequency-repeated",
      `Where a frequency is repeated, as ${formatHertz(repeated)} is, its first point was used.`,
    );
  }
  return indices(frequencies.length).filter((k) => frequencies[k] !== frequencies[k - 1]);
}
