import { bandPassResponse, isBandPass } from "../../analysis/band_pass.ts";
import type { Columns } from "../../analysis/columns.ts";
import { metresPerSecond } from "../../analysis/distance.ts";
import { timeTraces } from "../../analysis/select_traces.ts";
import { type TimeDomainOptions, timeResponse } from "../../analysis/time_domain.ts";
import type { Trace } from "../../analysis/trace.ts";
import type { Frame, Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { entryTables, tabulate } from "../for_each_file.ts";

/**
 * Gives the low-pass responses of an S `entry`, by default the first, against `time` in seconds: `impulse`, the inverse
 * Fourier transform of window × S, scaled so that an ideal thru peaks at 1; `step`, its integral ρ(t); and for a
 * reflection the TDR `impedance` = r (1 + ρ) / (1 − ρ), in ohms, at the round-trip time.
 *
 * With `riseTime`, the step is a Gaussian edge. With `velocityFactor`, there is also `distance` in metres.
 *
 * An uneven sweep is resampled with a spline. DC, and any other point missing below the sweep, is filled by linear
 * prediction from the points above; a wide gap gives a warning that says how wide. A response that outlasts the period,
 * 1/Δf, wraps round. The slow tail of a DC block or a bias tee is removed, and anything else before time zero warns.
 *
 * With `mode: "band-pass"` nothing is predicted, and the band may be narrow and far from DC. There is then only
 * `impulse`, the size |Σ w S exp(j2πft)| / Σ w for the window w, in which an echo peaks at its own |S|.
 *
 * @param source A Network, or a frame. A frame of S may be any subset of rows.
 * @param options The entries, the mode, the window or the rise time, and the velocity factor.
 * @returns A row for each file, entry and time.
 * @throws {RangeError} If the sweep has too few points or holds NaN, or the ports have a field solver's impedances.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createNetwork, pl, timeDomain } from "@kzk/touchstone";
 *
 * const frequencies = Array.from({ length: 100 }, (_, k) => (k + 1) * 1e8);
 * const load = createNetwork({ parameter: "Z", frequencies, values: frequencies.flatMap(() => [75, 0]) });
 * const later = timeDomain(load, { entry: "S11" }).filter(pl.col("time").gt(1e-9));
 * assert.equal(later.getColumn("impedance").get(0).toFixed(0), "75");
 * ```
 */
export function timeDomain(source: Source, options: TimeDomainOptions = {}): Frame {
  checkOptions(options, ["entry", "mode", "window", "riseTime", "velocityFactor"]);
  return tabulate(
    source,
    options,
    (dataset, own) => entryTables(timeTraces(dataset, own), (trace) => timeColumns(trace, own)),
  );
}

function timeColumns(trace: Trace, options: TimeDomainOptions): Columns {
  const response = isBandPass(options) ? bandPassResponse(trace, options) : timeResponse(trace, options);
  if (options.velocityFactor === undefined) return response;
  const speed = metresPerSecond(trace, options.velocityFactor);
  return { ...response, distance: response.time.map((time) => time * speed) };
}
