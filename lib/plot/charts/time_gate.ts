// How `plotTimeDomain` shows a gate.
import type { Trace } from "../../analysis/trace.ts";
import { checkGate, describeGate, sideWidth, type TimeGate, warnOfUnfitGate } from "../../correction/time_gate.ts";
import { formatSi } from "../../messages/format.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import type { Domain, ShadedSpan } from "../chart.ts";

/** What a gate adds to a figure. */
export interface ShownGate {
  readonly spans: readonly ShadedSpan[];
  readonly note: string;
  /** The times that the view must include. */
  readonly times: Domain;
}

/** The view reaches beyond each side of the gate by this share of the gate's width. */
const VIEW_MARGIN = 0.1;

/**
 * Lays out a gate, and warns as `gate` would.
 *
 * @param scales What a second is on the x axis, for each trace.
 */
export function showGate(
  gate: TimeGate,
  traces: readonly Trace[],
  scales: readonly number[],
  options: WarningOptions,
): ShownGate {
  checkGate(gate);
  const { start, stop } = gate;
  const sweeps = [...new Set(traces.map(({ frequencies }) => frequencies))];
  for (const frequencies of sweeps) warnOfUnfitGate(gate, frequencies, options);

  const side = Math.max(...sweeps.map((frequencies) => sideWidth(frequencies.at(-1)! - frequencies[0])));
  const margin = side + VIEW_MARGIN * (stop - start);
  const spans = [...new Set(scales)].map((scale) => {
    return { label: "Gate", from: start * scale, to: stop * scale, fringe: side * scale };
  });
  return {
    spans,
    note: `The gate is flat ${describeGate(gate)}, and falls to zero over ${formatSi(side, "s", 3)} on each side.`,
    times: [start - margin, stop + margin],
  };
}
