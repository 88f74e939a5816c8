// Keeps the data of a page within a budget. A file that loses points is marked, and the page then says so.
import { ascendingOrder, gather, indices } from "../../matrix/indices.ts";
import { plural } from "../../messages/format.ts";
import { selectPoints } from "../../network/sample_sweep.ts";
import { type ExploredFile, type ExplorerData, hasData, type StoredTrace } from "./explored_file.ts";

/** How much a page may hold. */
export interface Budget {
  readonly numbers: number;
  readonly files: number;
}

/** About 3 MB of a notebook. A four-port of 7,500 points fits whole. */
export const CELL_BUDGET: Budget = { numbers: 250_000, files: 200 };
/** About 40 MB. A 32-port of 1,900 points fits whole. */
export const PAGE_BUDGET: Budget = { numbers: 4_000_000, files: 1000 };

/** The two ends of a sweep. */
const FEWEST_POINTS = 2;

/** Shares the budget among the files. What a small file does not need goes to the larger ones. */
export function boundData(allFiles: readonly ExploredFile[], budget: Budget): ExplorerData {
  const files = allFiles.slice(0, budget.files);
  let numbersLeft = budget.numbers;
  for (const [rank, position] of ascendingOrder(files.map(numbersIn)).entries()) {
    files[position] = thin(files[position], numbersLeft / (files.length - rank));
    numbersLeft -= numbersIn(files[position]);
  }
  return { files, filesLeftOut: allFiles.length - files.length };
}

function numbersIn({ network, traces = [] }: ExploredFile): number {
  const arrays = network
    ? [network.frequencies, network.values, network.portImpedances]
    : traces.flatMap((trace) => [trace.frequencies, trace.values, trace.powerReferences]);
  return arrays.reduce((sum, array) => sum + (array?.length ?? 0), 0);
}

function thin(file: ExploredFile, mostNumbers: number): ExploredFile {
  if (numbersIn(file) <= mostNumbers) return file;
  const { network, traces } = file;
  const total = network?.frequencies.length ?? Math.max(...traces!.map(({ frequencies }) => frequencies.length));
  const kept = Math.floor(total * mostNumbers / numbersIn(file));
  if (kept < FEWEST_POINTS) {
    const refusal = `${file.name} is too large to be stored in this page. Drop the file here to see it.`;
    return { ...file, network: undefined, traces: undefined, refusal };
  }
  return {
    ...file,
    network: network && selectPoints(network, spreadPoints(total, kept)),
    traces: traces?.map((trace) => thinTrace(trace, kept)),
    thinned: { kept, total },
  };
}

function thinTrace(trace: StoredTrace, kept: number): StoredTrace {
  if (trace.frequencies.length <= kept) return trace;
  const points = spreadPoints(trace.frequencies.length, kept);
  return {
    ...trace,
    frequencies: gather(trace.frequencies, points),
    values: gather(trace.values, points, 2),
    powerReferences: trace.powerReferences && gather(trace.powerReferences, points, 2),
  };
}

/** Evenly spread, from the first point to the last. */
export function spreadPoints(total: number, kept: number): number[] {
  return indices(kept).map((step) => Math.round(step * (total - 1) / (kept - 1)));
}

/** What to tell the reader if any of these files was thinned. */
export function describeThinning(files: readonly ExploredFile[]): string | undefined {
  const { thinned } = files.filter(hasData).find((file) => file.thinned) ?? {};
  if (!thinned) return undefined;
  return `Thinned to ${plural(thinned.kept, "point")} of ${thinned.total.toLocaleString("en")} to fit this page, ` +
    "so a narrow peak may be missing.";
}
