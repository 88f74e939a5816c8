// The columns of the long layout that are the same at every point. Text is slow to copy into Polars, so the labels of
// one matrix are made once, and Polars repeats them.
import { type Trace, tracesOf } from "../analysis/trace.ts";
import { printable } from "../messages/escape.ts";
import { isWaveKind } from "../network/parameters.ts";
import { unitOf } from "../network/scale.ts";
import type { Network } from "../network/types.ts";
import { rowCountOf } from "./point_columns.ts";
import { type Frame, gatherRows, pl, type Series, series, textSeries } from "./polars.ts";

/** One entry of one network's matrix. */
interface Entry {
  readonly network: Network;
  readonly trace: Trace;
}

type Cell<T> = (entry: Entry) => T;

const TEXT_COLUMNS: Record<string, Cell<string | undefined>> = {
  entry: ({ trace }) => trace.entry,
  parameter: ({ trace }) => trace.parameter,
  unit: ({ trace }) => trace.normalized ? "" : unitOf(trace),
  waves: ({ network }) => network.waves,
  mode_row: ({ network, trace }) => network.modes?.[trace.row],
  mode_col: ({ network, trace }) => network.modes?.[trace.col],
  name_row: ({ network, trace }) => network.portNames && printable(network.portNames[trace.row]),
  name_col: ({ network, trace }) => network.portNames && printable(network.portNames[trace.col]),
};

const INTEGER_COLUMNS: Record<string, Cell<number>> = {
  row: ({ trace }) => trace.row + 1,
  col: ({ trace }) => trace.col + 1,
  ports: ({ network }) => network.ports,
};

const REAL_COLUMNS: Record<string, Cell<number>> = {
  scale: ({ trace }) => trace.solverImpedances && !isWaveKind(trace.parameter) ? NaN : trace.scale,
  r_row: ({ trace }) => trace.rRow,
  r_col: ({ trace }) => trace.rCol,
};

/**
 * Gives the columns that describe each entry. A `varying` one has every row of the networks' frame. A `constant` one is
 * short, since Polars can hold a column of one value as that value, which takes no memory.
 */
export function entryColumns(networks: readonly Network[]): { varying: Series[]; constant: Series[] } {
  const entries: Entry[] = [];
  const entryOfRow = new Uint32Array(networks.reduce((sum, network) => sum + rowCountOf(network), 0));
  let row = 0;
  let firstEntry = 0;
  networks.forEach((network, position) => {
    if (position === 0 || !haveSameLabels(network, networks[position - 1])) {
      firstEntry = entries.length;
      for (const trace of tracesOf(network)) entries.push({ network, trace });
    }
    for (let point = 0; point < network.frequencies.length; point++) {
      for (let entry = firstEntry; entry < entries.length; entry++) entryOfRow[row++] = entry;
    }
  });
  const table = describeEntries(entries);
  const constant = table.getColumns().filter((column) => column.nUnique() === 1);
  const varying = table.drop(constant.map(({ name }) => name));
  return { varying: varying.width > 0 ? gatherRows(varying, entryOfRow).getColumns() : [], constant };
}

function haveSameLabels(a: Network, b: Network): boolean {
  return a.parameter === b.parameter &&
    a.normalized === b.normalized &&
    a.hybridScaling === b.hybridScaling &&
    a.waves === b.waves &&
    !a.portImpedances === !b.portImpedances &&
    haveSameItems(a.references, b.references) &&
    haveSameItems(a.modes, b.modes) &&
    haveSameItems(a.portNames, b.portNames);
}

function haveSameItems(a: readonly unknown[] = [], b: readonly unknown[] = []): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

/** A row for each entry. A column that applies to no network is left out. */
function describeEntries(entries: readonly Entry[]): Frame {
  const texts = Object.entries(TEXT_COLUMNS)
    .filter(([, cell]) => entries.some((entry) => cell(entry) !== undefined))
    .map(([name, cell]) => textSeries(name, entries.map((entry) => cell(entry) ?? null)));
  return pl.DataFrame([
    ...texts,
    ...Object.entries(INTEGER_COLUMNS).map(([name, cell]) => series(name, Int32Array.from(entries, cell))),
    ...Object.entries(REAL_COLUMNS).map(([name, cell]) => series(name, Float64Array.from(entries, cell))),
    series("normalized", entries.map(({ trace }) => trace.normalized)),
  ]);
}
