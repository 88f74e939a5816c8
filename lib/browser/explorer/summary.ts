import { formatList, formatRange, plural } from "../../messages/format.ts";
import { summarize } from "../../network/summarize.ts";
import { verdict } from "../../touchstone/check.ts";
import type { ExploredFile } from "./explored_file.ts";

/** What a file holds, as pairs of a label and a value. The count of points is that of the whole file. */
export function summaryOf({ network, traces, thinned }: ExploredFile): [string, string][] {
  if (traces) return [["Entries", formatList(traces, ({ entry }) => entry)]];
  if (!network) return [];
  return summarize(network).map(([label, value]) => {
    const isThinnedCount = thinned && label === "Points";
    return [label, isThinnedCount ? `${thinned.total}, of which this page holds ${thinned.kept}` : value];
  });
}

/** The summary and the checker's verdict, in one line. */
export function headlineOf(file: ExploredFile): string {
  const { check, refusal } = file;
  const parts = refusal ? ["not shown"] : describeData(file);
  if (check) parts.push(verdict(check));
  if (check?.valid && check.diagnostics.length > 0) parts.push(plural(check.diagnostics.length, "warning"));
  return parts.join(" · ");
}

function describeData({ network, traces = [], thinned }: ExploredFile): string[] {
  const { frequencies } = network ?? traces[0];
  return [
    network ? `${network.ports}-port ${network.parameter}` : plural(traces.length, "entry", "entries"),
    formatRange(frequencies),
    plural(thinned?.total ?? frequencies.length, "point"),
  ];
}
