// The analyses of lib/analysis, as frames. Each runs once for each file.
import { gainColumns, type GainOptions } from "../analysis/gain.ts";
import { delayOf } from "../analysis/group_delay.ts";
import { noiseColumns, noiseFigureColumns, type NoiseFigureOptions } from "../analysis/noise_figure.ts";
import { qualityMetrics } from "../analysis/quality.ts";
import { returnLossOf } from "../analysis/return_loss.ts";
import { stabilityColumns } from "../analysis/stability.ts";
import { type TimeDomainOptions, timeResponse } from "../analysis/time_domain.ts";
import { type EntryOptions, reflectionsOf, type Trace } from "../analysis/trace.ts";
import { checkOptions } from "../display/arguments.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Network } from "../network/types.ts";
import { columnsToFrame, mapFiles, tabulate } from "./adapter.ts";
import { type Frame, pl, type Source, stack } from "./polars.ts";
import { requireNoiseSource } from "./to_network.ts";
import { selectTraces, timeTraces } from "./traces.ts";

/** Options of the tables that are made entry by entry. */
export interface EntryTableOptions extends EntryOptions, ComputeOptions {}

/** One entry after another, with `entry` as the second column. */
function stackEntries(traces: readonly Trace[], columnsOf: (trace: Trace) => Record<string, Float64Array>): Frame {
  return stack(traces.map((trace) => {
    const frame = columnsToFrame(columnsOf(trace)), [axis, ...values] = frame.columns;
    return frame.select(pl.col(axis), pl.lit(trace.entry).alias("entry"), ...values.map((name) => pl.col(name)));
  }));
}

/**
 * Gives the noise parameters: `frequency` (Hz), `nf_min_db`, `gamma_opt_re`, `_im`, `_mag` and `_deg`, `rn` (ohms) and
 * the `reference` (ohms) in Γopt = (Zopt − R) / (Zopt + R).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { noiseFrame, parseNetwork } from "@kzk/touchstone";
 *
 * const amplifier = parseNetwork("# GHz S RI R 50\n2 0 0 4 0 0 0 0 0\n2 1.1 0.35 45 0.2");
 * assert.equal(noiseFrame(amplifier).toRecords()[0].rn, 10);
 * ```
 */
export function noiseFrame(network: Network): Frame {
  requireNoiseSource(network);
  return tabulate(network, {}, noiseColumns);
}

/**
 * Gives `nf_db` and `nf_min_db` at each noise `frequency` (Hz), for a source impedance in ohms:
 * F = Fmin + 4 (Rn/R) |Γs − Γopt|² / ((1 − |Γs|²) |1 + Γopt|²).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { noiseFigure, parseNetwork } from "@kzk/touchstone";
 *
 * const amplifier = parseNetwork("# GHz S RI R 50\n2 0 0 4 0 0 0 0 0\n2 1.1 0.2 0 0.2");
 * assert.equal(noiseFigure(amplifier, { sourceImpedance: 75 }).getColumn("nf_db").get(0).toFixed(6), "1.100000");
 * ```
 */
export function noiseFigure(network: Network, options: NoiseFigureOptions = {}): Frame {
  requireNoiseSource(network);
  checkOptions(options, ["sourceImpedance"]);
  return tabulate(network, options, noiseFigureColumns);
}

/**
 * Gives three dimensionless measures of a two-port at each `frequency` (Hz): `delta` = |Δ| = |S₁₁S₂₂ − S₁₂S₂₁|,
 * `k_factor` = (1 − |S₁₁|² − |S₂₂|² + |Δ|²) / 2|S₁₂S₂₁| and `mu` = (1 − |S₁₁|²) / (|S₂₂ − ΔS₁₁*| + |S₁₂S₂₁|).
 * The device is unconditionally stable where `mu` > 1.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, stability } from "@kzk/touchstone";
 *
 * const [pad] = stability(parseTouchstone("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0")).toRecords();
 * assert.deepEqual([pad.k_factor, pad.delta, pad.mu], [2.125, 0.25, 4]);
 * ```
 */
export function stability(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, stabilityColumns);
}

/**
 * Gives the power gains of a two-port, in dB, at each `frequency` (Hz):
 *
 * - `transducer_db`: |S₂₁|² (1 − |Γs|²)(1 − |Γl|²) / |(1 − S₁₁Γs)(1 − S₂₂Γl) − S₁₂S₂₁ΓsΓl|²;
 * - `max_available_db`: |S₂₁/S₁₂| (K − √(K² − 1)), or NaN where the device is not unconditionally stable;
 * - `max_stable_db`: |S₂₁/S₁₂|;
 * - `unilateral_db`: Mason's U = |S₂₁/S₁₂ − 1|² / (2K|S₂₁/S₁₂| − 2 Re(S₂₁/S₁₂)), or NaN where U is negative.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { gain, parseTouchstone } from "@kzk/touchstone";
 *
 * assert.equal(gain(parseTouchstone("# GHz S RI R 50\n1 0 0 10 0 0.01 0 0 0")).toRecords()[0].transducer_db, 20);
 * ```
 */
export function gain(source: Source, options: GainOptions = {}): Frame {
  checkOptions(options, ["sourceImpedance", "loadImpedance"]);
  return tabulate(source, options, gainColumns);
}

/**
 * Gives the `delay` τ = −dφ/dω, in seconds, of each S `entry` at each `frequency` (Hz), by central differences of the
 * unwrapped phase. It warns where the phase shows that the sweep is too coarse for the delay. A frame of S may be any
 * subset of rows.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { groupDelay, parseTouchstone } from "@kzk/touchstone";
 *
 * const line = parseTouchstone("# MHz S MA R 50\n100 1 -36\n200 1 -72");
 * assert.equal(groupDelay(line).getColumn("delay").get(0).toPrecision(6), "1.00000e-9");
 * ```
 */
export function groupDelay(source: Source, options: EntryTableOptions = {}): Frame {
  checkOptions(options, ["entry"]);
  return mapFiles(
    source,
    options,
    (part, own) =>
      stackEntries(
        selectTraces(part, own, () => "S"),
        (trace) => ({ frequency: trace.frequencies, delay: delayOf(trace, own) }),
      ),
  );
}

/**
 * Gives `return_loss_db` = −20 log₁₀|Sᵢᵢ| and `vswr` = (1 + |Sᵢᵢ|) / (1 − |Sᵢᵢ|) for each reflection `entry` at each
 * `frequency` (Hz). From |Sᵢᵢ| = 1 on, `vswr` is infinite. A frame of S may be any subset of rows.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, returnLoss } from "@kzk/touchstone";
 *
 * assert.equal(returnLoss(parseTouchstone("# MHz S RI R 50\n1 0.5 0")).toRecords()[0].vswr, 3);
 * ```
 */
export function returnLoss(source: Source, options: EntryTableOptions = {}): Frame {
  checkOptions(options, ["entry"]);
  return mapFiles(source, options, (part, own) =>
    stackEntries(
      reflectionsOf(selectTraces(part, own, () => "S"), own, "compute the return loss"),
      (trace) => ({ frequency: trace.frequencies, ...returnLossOf(trace) }),
    ));
}

/**
 * Gives the IEEE 370 frequency-domain metrics: `metric`, `percent`, `rating`, `worst_frequency` (Hz) and
 * `worst_value`. With pos(x) = max(x, 0):
 *
 * - passivity: 100 pos(1 − mean(pos(σ − 1.00001)) / 0.1), where σ is the largest singular value of S;
 * - reciprocity: 100 pos(1 − mean(pos(ρ − 10⁻⁶)) / 0.1), where ρ is the mean of |Sᵢⱼ − Sⱼᵢ| off the diagonal;
 * - causality: the share of an entry's turning that is clockwise, for the worst entry.
 *
 * A percentage is a mean, so it can be "good" in spite of one bad point. `worst_value` shows that point: the largest σ,
 * the largest ρ, or the least clockwise turn of the worst entry, scaled to ±1.
 *
 * A metric is NaN, and "undetermined", if S holds NaN, or has one port (reciprocity) or two points (causality).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { quality, readTouchstone } from "@kzk/touchstone";
 *
 * const [passivity] = quality(await readTouchstone("fixtures/bandpass.s2p")).toRecords();
 * assert.deepEqual([passivity.percent, passivity.rating], [100, "good"]);
 * ```
 */
export function quality(source: Source, options: ComputeOptions = {}): Frame {
  checkOptions(options, []);
  return tabulate(source, options, (network, own) => {
    const metrics = qualityMetrics(network, own);
    return {
      metric: metrics.map(({ metric }) => metric),
      percent: Float64Array.from(metrics, ({ percent }) => percent),
      rating: metrics.map(({ rating }) => rating),
      worst_frequency: Float64Array.from(metrics, ({ worstFrequency }) => worstFrequency),
      worst_value: Float64Array.from(metrics, ({ worstValue }) => worstValue),
    };
  });
}

/**
 * Gives the low-pass responses of an S `entry`, by default the first, against `time` in seconds: `impulse`, the inverse
 * Fourier transform of window × S, scaled so that an ideal thru peaks at 1; `step`, its integral ρ(t); and for a
 * reflection the TDR `impedance` = r (1 + ρ) / (1 − ρ), in ohms, at the round-trip time.
 *
 * An uneven sweep is resampled with a spline. DC, and any other point missing below the sweep, is filled by linear
 * prediction from the points above; a wide gap gives a warning that says how wide. A response that outlasts the period,
 * 1/Δf, wraps round. The slow tail of a DC block or a bias tee is removed, and anything else before time zero warns.
 *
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
  checkOptions(options, ["entry", "window"]);
  return mapFiles(
    source,
    options,
    (part, own) => stackEntries(timeTraces(part, own), (trace) => timeResponse(trace, own)),
  );
}
