import type { Trace } from "../analysis/trace.ts";
import { shorten } from "../messages/escape.ts";

const LONGEST_PORT_NAME = 32;

/** An entry with the names of its ports, if they have any: `S21 (in → out)`, or `S11 (in)`. */
export function entryLabel({ entry, row, col, rowName, colName }: Trace): string {
  if (!rowName && !colName) return entry;
  const to = portLabel(rowName, row);
  return row === col ? `${entry} (${to})` : `${entry} (${portLabel(colName, col)} → ${to})`;
}

/** The label of traces that share a key or a heading. It has port names only if all the traces agree on them. */
export function sharedEntryLabel(traces: readonly Trace[]): string {
  const labels = new Set(traces.map(entryLabel));
  if (labels.size === 1) return [...labels][0];
  return [...new Set(traces.map(({ entry }) => entry))].join(", ");
}

/** The name of a port, or else its number. `index` counts from 0. */
export function portLabel(name: string | undefined, index: number): string {
  return name ? shorten(name, LONGEST_PORT_NAME) : `port ${index + 1}`;
}
