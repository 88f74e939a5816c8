// The columns of the long layout that change from point to point, apart from the values.
import { impedanceAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { type Series, series } from "./polars.ts";
import { stackColumn } from "./stack_tables.ts";

/** The rows of one network in one column; or `undefined` if the column does not apply to that network. */
type Part = (network: Network) => Float64Array | Int32Array | undefined;

/** How many rows a network has in the long layout. */
export function rowCountOf({ values }: Network): number {
  return values.length / 2;
}

/**
 * Gives `frequency`, and the columns for repeated frequencies and for a solver's impedances if any network needs them.
 *
 * @param buffer Has a place for each row, and is overwritten.
 */
export function pointColumns(networks: readonly Network[], buffer: Float64Array): Series[] {
  return [
    frequencySeries(networks, buffer),
    ...columnIfNeeded("repeat", networks, repeatColumn),
    ...solverColumns(networks),
  ];
}

/** For each point, how many points before it have the same frequency; or `undefined` if none has. */
export function repeatsOf({ frequencies }: Network): Int32Array | undefined {
  let repeats: Int32Array | undefined;
  for (let point = 1; point < frequencies.length; point++) {
    if (frequencies[point] !== frequencies[point - 1]) continue;
    repeats ??= new Int32Array(frequencies.length);
    repeats[point] = repeats[point - 1] + 1;
  }
  return repeats;
}

function frequencySeries(networks: readonly Network[], buffer: Float64Array): Series {
  let start = 0;
  for (const network of networks) {
    repeatForEachEntry(network, network.frequencies, buffer.subarray(start));
    start += rowCountOf(network);
  }
  return series("frequency", buffer);
}

function repeatColumn(network: Network): Int32Array | undefined {
  const repeats = repeatsOf(network);
  return repeats && repeatForEachEntry(network, repeats, new Int32Array(rowCountOf(network)));
}

/** If one network has a solver's impedances, all get their resistances point by point. Only it gets reactances. */
function solverColumns(networks: readonly Network[]): Series[] {
  if (!networks.some(({ portImpedances }) => portImpedances)) return [];
  const parts: Record<string, Part> = {
    r_row: (network) => impedanceColumn(network, "row", "re"),
    r_col: (network) => impedanceColumn(network, "col", "re"),
    x_row: (network) => network.portImpedances && impedanceColumn(network, "row", "im"),
    x_col: (network) => network.portImpedances && impedanceColumn(network, "col", "im"),
  };
  return Object.entries(parts).flatMap(([name, partOf]) => columnIfNeeded(name, networks, partOf));
}

/** A list of the one column, or an empty list if no network has a part in it. */
function columnIfNeeded(name: string, networks: readonly Network[], partOf: Part): Series[] {
  const parts = networks.map(partOf);
  if (parts.every((part) => part === undefined)) return [];
  return [stackColumn(name, parts, networks.map(rowCountOf))];
}

/** Writes the number of each point into `column`, once for each entry of the matrix. */
function repeatForEachEntry<Column extends Float64Array | Int32Array>(
  { ports }: Network,
  byPoint: Column,
  column: Column,
): Column {
  const entries = ports * ports;
  let row = 0;
  for (let point = 0; point < byPoint.length; point++) {
    for (let entry = 0; entry < entries; entry++) column[row++] = byPoint[point];
  }
  return column;
}

/** One part of the reference of each row's or each column's port. */
function impedanceColumn(network: Network, side: "row" | "col", part: "re" | "im"): Float64Array {
  const { ports } = network;
  return new Float64Array(rowCountOf(network)).map((_, k) => {
    const point = Math.floor(k / (ports * ports));
    const port = side === "row" ? Math.floor(k / ports) % ports : k % ports;
    return impedanceAt(network, point, port)[part];
  });
}
