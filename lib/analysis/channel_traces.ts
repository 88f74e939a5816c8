import { largestSize } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import type { ComputeOptions } from "../network/convert.ts";
import type { Dataset } from "./dataset.ts";
import { isRoundTrip } from "./distance.ts";
import { selectTraces } from "./select_traces.ts";
import { type EntryOptions, magnitudesOf, type Trace } from "./trace.ts";

/**
 * The S entries that carry a signal: those named, or else the strongest path out of the first port. In mixed mode that
 * path is a differential one.
 */
export function channelTraces(dataset: Dataset, options: EntryOptions & ComputeOptions): Trace[] {
  const traces = selectTraces(dataset, { ...options, parameter: "S" });
  if (options.entry !== undefined) return traces;

  const paths = traces.filter((trace) => !isRoundTrip(trace));
  if (paths.length === 0) {
    const message = "A channel needs a transmission, such as S21, but this source has only reflections. " +
      "Use timeDomain for those";
    throw rangeError("wrong-entry", message, { option: "entry" });
  }
  const differential = paths.filter(({ entry }) => entry.startsWith("SDD"));
  const candidates = differential.length > 0 ? differential : paths;
  const firstPort = candidates.reduce((lowest, { col }) => Math.min(lowest, col), Infinity);
  const fromFirstPort = candidates.filter(({ col }) => col === firstPort);
  const strengths = fromFirstPort.map(strengthOf);
  return [fromFirstPort[strengths.indexOf(Math.max(...strengths))]];
}

/** The largest magnitude. A mean would not do: over a wide sweep, crosstalk can outweigh a lossy path. */
function strengthOf(trace: Trace): number {
  return largestSize(magnitudesOf(trace));
}
