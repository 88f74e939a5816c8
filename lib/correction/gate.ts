import { type EvenSweep, evenSweep } from "../analysis/even_sweep.ts";
import { type EntryOptions, pickTraces, type Trace, tracesOf } from "../analysis/trace.ts";
import { setEntryPairs } from "../matrix/entry_pairs.ts";
import { oneOf } from "../messages/arguments.ts";
import { withProgress } from "../messages/progress.ts";
import { warn } from "../messages/warnings.ts";
import { portImpedanceError } from "../network/checks.ts";
import { type ComputeOptions, convert, reporting, scattering } from "../network/convert.ts";
import { derive } from "../network/network.ts";
import { dropNoise } from "../network/noise.ts";
import { formatBands } from "../network/summarize.ts";
import type { Network } from "../network/types.ts";
import { differingPoints, keptWithoutEnds, withStrayStartReplaced } from "./band_edges.ts";
import { warnIfNotPassive } from "./check_passive.ts";
import { gateFilter } from "./gate_filter.ts";
import { checkGate, type TimeGate, warnOfUnfitGate } from "./time_gate.ts";

/** Options of `gate`. Without `entry`, every entry is gated. */
export interface GateOptions extends TimeGate, EntryOptions, ComputeOptions {
  /** What happens to the response in the gate. The default is `"keep"`, which removes all the rest. */
  readonly action?: "keep" | "remove";
}

/** About how many operations one point of one entry takes. */
const COST_OF_POINT = 2000;

const PASSIVITY_REMEDY = "A gate may cut through an echo, or part echoes that cancel each other. " +
  "Put its ends where plotTimeDomain shows a quiet response, and trust the edges of the band least.";

/** Keeps or removes a span of time in the S entries of a Network. The main module's `gate` has the full text. */
export function gate(network: Network, options: GateOptions): Network {
  checkGate(options);
  const action = oneOf("action", options.action ?? "keep", ["keep", "remove"]);
  if (network.portImpedances) throw portImpedanceError("gate");
  const waves = scattering(network, options);
  const { ports, frequencies } = waves;
  const traces = pickTraces(tracesOf(waves), options.entry);
  const sweep = evenSweep(frequencies, "gate", options);
  warnOfUnfitGate(options, frequencies, options);

  const keep = gateFilter(sweep, options);
  const values = waves.values.slice();
  const work = { task: "Gating", count: traces.length, cost: COST_OF_POINT * sweep.count };
  withProgress(work, options, (position) => {
    const trace = traces[position];
    const kept = keptPart(trace, sweep, keep, options);
    const pairs = action === "keep" ? kept : trace.pairs().map((part, index) => part - kept[index]);
    setEntryPairs(values, ports * ports, trace.row * ports + trace.col, pairs);
  });

  const gated = derive(waves, { values, noise: dropNoise([network], "gating", options) });
  warnIfNotPassive(gated, [waves], PASSIVITY_REMEDY, options);
  return convert(gated, network.parameter, reporting(options));
}

/** What lies in the gate, at the trace's own frequencies. It warns where that rests on a doubtful end of the sweep. */
function keptPart(
  trace: Trace,
  sweep: EvenSweep,
  keep: (pairs: Float64Array) => Float64Array,
  options: ComputeOptions,
): Float64Array {
  const { entry, frequencies } = trace;
  const given = sweep.sample(trace);
  const mended = frequencies[0] === 0 ? withStrayStartReplaced(given) : undefined;
  if (mended) {
    const message =
      `The DC point of ${entry} disagrees with the rest of the sweep, so the gate used a predicted one. ` +
      "Do not trust the result at DC. To drop that point, use selectBand.";
    warn(options, "stray-point", message);
  }

  const samples = mended ?? given;
  const kept = sweep.restore(keep(samples));
  const secondOpinion = keptWithoutEnds(samples, keep);
  const doubtful = secondOpinion ? differingPoints(kept, sweep.restore(secondOpinion)) : [];
  if (doubtful.length > 0) {
    const message = `The gated ${entry} is doubtful at ${formatBands(frequencies, doubtful)}: it rests on an end ` +
      "of the sweep that does not follow from its neighbours. Drop noisy or stray ends with selectBand.";
    warn(options, "stray-point", message);
  }
  return kept;
}
