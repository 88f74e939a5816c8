import type { Columns } from "../analysis/columns.ts";
import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import { tracesOf } from "../analysis/trace.ts";
import { allEqual } from "../matrix/statistics.ts";
import { printable } from "../messages/escape.ts";
import { derive } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { NOMINAL_REFERENCE } from "./assemble_network.ts";
import { type FrameBatch, labeller } from "./batch.ts";
import { OWN_COLUMNS } from "./column_names.ts";
import { entryColumns } from "./entry_columns.ts";
import { consecutiveRows } from "./group_rows.ts";
import { rememberBatch } from "./known_frames.ts";
import { pointColumns, repeatsOf, rowCountOf } from "./point_columns.ts";
import { type Frame, pl, type Series } from "./polars.ts";
import { stackTables, withLabels } from "./stack_tables.ts";
import { fillColumn, VALUE_COLUMNS, valueSeries } from "./value_columns.ts";

/**
 * Makes one frame of networks, with a row for each frequency and entry. The number of calls into Polars does not depend
 * on the number of networks.
 *
 * @param networks The frame keeps them for later calls, so no user may hold their arrays.
 * @param labels A row for each network. With several networks it must have `file`, and each file once.
 */
export function putTogether(networks: readonly Network[], labels?: Frame): Frame {
  const frame = longFrame(networks, labels);
  rememberBatch(frame, batchOfNetworks(networks, labels));
  return frame;
}

/** Makes one frame of networks, with a row for each frequency and five columns for each entry. */
export function putTogetherWide(networks: readonly Network[], labels?: Frame): Frame {
  const tables = networks.map((network) => [wideTable(network)]);
  return stackTables(tables, labels);
}

function longFrame(networks: readonly Network[], labels: Frame | undefined): Frame {
  const heights = networks.map(rowCountOf);
  const buffer = new Float64Array(heights.reduce((sum, height) => sum + height, 0));
  const byEntry = entryColumns(networks);
  const values = valueSeries(networks.map((network) => network.values), VALUE_COLUMNS, buffer);
  const byPoint = pointColumns(networks, buffer);

  // Where two columns have one name the later counts, so a solver's impedances replace the references.
  const varying = new Map([...byEntry.varying, ...values, ...byPoint].map((column) => [column.name, column]));
  const constant = byEntry.constant.filter(({ name }) => !varying.has(name));

  // A copy of another column keeps the place of each constant one, until Polars puts its one value there.
  const names = new Set(networks.flatMap(columnNamesOf));
  const ordered = [...names].map((name) => varying.get(name) ?? values[0].alias(name));
  const frame = withLabels(ordered, columnNamesOf(networks[0]), labels, heights);
  return withConstants(frame, constant);
}

/** Sets every row of each column to the one value that it has. */
function withConstants(frame: Frame, columns: readonly Series[]): Frame {
  const literals = columns.map((column) => {
    const [value] = column.toArray();
    return pl.lit(value).cast(column.dtype).alias(column.name);
  });
  return frame.withColumns(...literals);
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
    file: undefined, // It comes with the labels.
  };
  return OWN_COLUMNS.filter((name) => !(name in optional) || optional[name] !== undefined);
}

/** What taking the frame of these networks apart would give. */
function batchOfNetworks(networks: readonly Network[], labels: Frame | undefined): FrameBatch {
  const labelsAt = labeller(labels);
  const datasets = networks.map((network, position): Dataset => ({
    ...datasetOf(asFrameHolds(network)),
    ...labelsAt(position),
    isFromFrame: true,
  }));
  const heights = networks.map(rowCountOf);
  return { datasets, labels, members: () => consecutiveRows(heights) };
}

/** A network without what a frame cannot hold. */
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

function wideTable(network: Network): Columns {
  const { frequencies, normalized } = network;
  const values: Record<string, Float64Array> = {};
  for (const trace of tracesOf(network)) {
    const pairs = trace.pairs();
    for (const name of VALUE_COLUMNS) {
      values[`${trace.entry}_${name}`] = fillColumn(name, pairs, new Float64Array(frequencies.length));
    }
  }
  const repeat = repeatsOf(network);
  return {
    frequency: frequencies,
    ...(repeat && { repeat }),
    ...values,
    normalized: Array.from(frequencies, () => normalized),
  };
}
