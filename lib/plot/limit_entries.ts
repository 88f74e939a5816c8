// Which entries of a large matrix a figure shows when the user names none.
import type { Trace } from "../analysis/trace.ts";

/** More entries than this cannot be read. The nine of a three-port still fit, since twins share a colour. */
const MOST_ENTRIES = 9;
const CHOSEN_ENTRIES = 6;

/** The traces to show of each file, and a note if some were left out. */
export function limitEntries(tracesByFile: Trace[][]): { tracesByFile: Trace[][]; notes: string[] } {
  const largest = tracesByFile.reduce((most, traces) => traces.length > most.length ? traces : most);
  if (largest.length <= MOST_ENTRIES) return { tracesByFile, notes: [] };

  const { chosen, rule } = chooseEntries(largest);
  // Entries are matched by their place, since another file may be of another kind, with other names.
  const places = new Set(chosen.map(placeOf));
  function shownOf(traces: readonly Trace[]): Trace[] {
    const matching = traces.filter((trace) => places.has(placeOf(trace)));
    return matching.length > 0 ? matching : traces.slice(0, CHOSEN_ENTRIES);
  }

  return {
    tracesByFile: tracesByFile.map(shownOf),
    notes: [`Showing ${shownOf(largest).length} of ${largest.length} entries, ${rule}.`],
  };
}

function placeOf({ row, col }: Trace): string {
  return `${row},${col}`;
}

/** The reflection of the first port and the strongest paths from it. With no such paths, the first entries. */
function chooseEntries(traces: readonly Trace[]): { chosen: Trace[]; rule: string } {
  const firstPort = traces.reduce((least, { col }) => Math.min(least, col), Infinity);
  const driven = traces.filter(({ col }) => col === firstPort);
  if (driven.length === 1) return { chosen: traces.slice(0, CHOSEN_ENTRIES), rule: "those of the lowest ports" };

  const ranked = driven
    .map((trace) => ({ trace, power: trace.row === firstPort ? Infinity : totalPower(trace) }))
    .sort((first, second) => second.power - first.power)
    .map(({ trace }) => trace);
  const port = firstPort === 0 ? "the first port" : `port ${firstPort + 1}`;
  return { chosen: ranked.slice(0, CHOSEN_ENTRIES), rule: `the strongest driven from ${port}` };
}

function totalPower(trace: Trace): number {
  return trace.pairs().reduce((sum, part) => Number.isNaN(part) ? sum : sum + part * part, 0);
}
