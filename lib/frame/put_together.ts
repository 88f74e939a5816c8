import type { Columns } from "../analysis/columns.ts";
import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import { tracesOf } from "../analysis/trace.ts";
import { allEqual } from "../matrix/statistics.ts";
import { printable } from "../messages/escape.ts";
import { derive, impedanceAt } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { NOMINAL_REFERENCE } from "./assemble_network.ts";
import { labeller } from "./batch.ts";
import { OWN_COLUMNS } from "./column_names.ts";
import { entryColumns } from "./entry_columns.ts";
import { rememberBatch } from "./known_frames.ts";
import { type Frame, pl, type Series, series, textSeries } from "./polars.ts";
import { stackColumn, stackTables, withLabels } from "./stack_tables.ts";
import { fillColumn, VALUE_COLUMNS, type ValueColumn, valueSeries } from "./value_columns.ts";

/** The labels of networks that were read from these paths. */
export function fileLabels(paths: readonly string[]): Frame {
  return pl.DataFrame([textSeries("file", paths.map(printable))]);
}

/**
 * Makes one frame of networks, with a row for each frequency and entry. The number of calls into Polars does not depend
 * on the number of networks.
 *
 * @param networks The frame keeps them for later calls, so no user may hold their arrays.
 * @param labels A row for each network. With several networks it must have `file`, and each file once.
 */
export function putTogether(networks: readonly Network[], labels?: Frame): Frame {
  const heights = networks.map(({ values }) => values.length / 2);
  const { varying, constant } = entryColumns(networks);
  const buffer = new Float64Array(heights.reduce((sum, height) => sum + height, 0));
  const values = valueSeries(networks.map((network) => network.values), VALUE_COLUMNS, buffer);
  const byPoint = [frequencySeries(networks, buffer), ...rareColumns(networks, heights)];
  // Where two columns have one name the later counts, so a solver's impedances replace the references.
  const columns = new Map([...varying, ...values, ...byPoint].map((own) => [own.name, own]));
  // A constant column stands in its place as a copy of another, until Polars replaces it with its one value.
  const ordered = [...new Set(networks.flatMap(columnNamesOf))].map((name) =>
    columns.get(name) ?? values[0].alias(name)
  );
  const literals = constant
    .filter(({ name }) => !columns.has(name))
    .map((column) => pl.lit(column.toArray()[0]).cast(column.dtype).alias(column.name));
  const frame = withLabels(ordered, columnNamesOf(networks[0]), labels, heights).withColumns(...literals);

  const labelsAt = labeller(labels);
  const datasets = networks.map((network, position): Dataset => ({
    ...datasetOf(asFrameHolds(network)),
    ...labelsAt(position),
    isFromFrame: true,
  }));
  rememberBatch(frame, { datasets, labels });
  return frame;
}

/** Makes one frame of networks, with a row for each frequency and five columns for each entry. */
export function putTogetherWide(networks: readonly Network[], labels?: Frame): Frame {
  const tables = networks.map((network): Columns => {
    const values = tracesOf(network).flatMap((trace) => {
      const pairs = trace.pairs();
      const columnOf = (name: ValueColumn) => fillColumn(name, pairs, new Float64Array(pairs.length / 2));
      return VALUE_COLUMNS.map((name) => [`${trace.entry}_${name}`, columnOf(name)]);
    });
    const repeat = repeatsOf(network);
    return {
      frequency: network.frequencies,
      ...(repeat && { repeat }),
      ...Object.fromEntries(values),
      normalized: Array.from(network.frequencies, () => network.normalized),
    };
  });
  return stackTables(tables.map((table) => [table]), labels);
}

/** The columns that a frame of this network alone has. */
function columnNamesOf(network: Network): string[] {
  const optional: Record<string, unknown> = {
    x_row: network.portImpedances,
    x_col: network.portImpedances,
    waves: network.waves,
    mode_row: network.modes,
    mode_col: network.modes,
    name_row: network.portNames,
    name_col: network.portNames,
    repeat: repeatsOf(network),
    file: undefined,
  };
  return OWN_COLUMNS.filter((name) => !(name in optional) || optional[name] !== undefined);
}

/** For each point, how many points before it have the same frequency; or `undefined` if none has. */
function repeatsOf({ frequencies }: Network): Int32Array | undefined {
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
    start += network.values.length / 2;
  }
  return series("frequency", buffer);
}

/** The columns for repeated frequencies and for a solver's impedances, if any network needs them. */
function rareColumns(networks: readonly Network[], heights: readonly number[]): Series[] {
  const column = (name: string, part: (network: Network) => Float64Array | Int32Array | undefined) => {
    const parts = networks.map(part);
    return parts.some((numbers) => numbers !== undefined) ? [stackColumn(name, parts, heights)] : [];
  };
  const hasSolver = networks.some(({ portImpedances }) => portImpedances);
  return [
    ...column("repeat", (network) => {
      const repeats = repeatsOf(network);
      return repeats && repeatForEachEntry(network, repeats, new Int32Array(network.values.length / 2));
    }),
    ...column("r_row", (network) => hasSolver ? impedanceColumn(network, "row", "re") : undefined),
    ...column("r_col", (network) => hasSolver ? impedanceColumn(network, "col", "re") : undefined),
    ...column("x_row", (network) => network.portImpedances && impedanceColumn(network, "row", "im")),
    ...column("x_col", (network) => network.portImpedances && impedanceColumn(network, "col", "im")),
  ];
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
  const { ports, values } = network;
  return new Float64Array(values.length / 2).map((_, k) => {
    const point = Math.floor(k / (ports * ports));
    const port = side === "row" ? Math.floor(k / ports) % ports : k % ports;
    return impedanceAt(network, point, port)[part];
  });
}

/** What taking the frame of a network apart would give. */
function asFrameHolds(network: Network): Network {
  const { references, portImpedances, portNames, hybridScaling } = network;
  return derive(network, {
    references: portImpedances ? references.map(() => NOMINAL_REFERENCE) : references,
    // On equal references the two conventions give the same scales, so a frame cannot tell them apart.
    hybridScaling: hybridScaling && allEqual(references) ? "diagonal" : hybridScaling,
    portNames: portNames?.map(printable),
    noise: undefined,
    comments: [],
    origin: undefined,
  });
}
