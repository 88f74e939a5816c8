import { indices } from "../../matrix/indices.ts";
import { couplingOf, strongestPaths } from "../../network/coupling.ts";
import { entryNamer } from "../../network/entry_names.ts";
import { parseModes } from "../../network/modes.ts";
import type { Network } from "../../network/types.ts";
import { type Cell, code, literal, markdown } from "./cell.ts";
import { normalizationCells, QUALITY_CELLS, responseCell } from "./common_cells.ts";

/** More traces than this cannot be told apart in one figure. */
const MOST_TRACES = 8;
const FEWEST_POINTS_FOR_TDR = 50;

export function multiPortCells(network: Network): Cell[] {
  const nameOf = entryNamer(network);
  const ports = indices(network.ports).slice(0, MOST_TRACES);
  return [
    responseCell(ports.map((port) => nameOf(port, 0)), "Driven from port 1"),
    responseCell(ports.map((port) => nameOf(port, port)), "Reflections"),
    ...normalizationCells("Z"),
    ...QUALITY_CELLS,
  ];
}

export function channelCells(network: Network): Cell[] {
  const nameOf = entryNamer(network);
  const paths = strongestPaths(couplingOf(network)).slice(0, MOST_TRACES);
  const others = indices(network.ports).filter((port) => !paths[0].includes(port)).slice(0, MOST_TRACES);
  return [
    markdown(
      `Most of the signal passes between ports ${paths.map(([from, to]) => `${from + 1} and ${to + 1}`).join("; ")}.`,
    ),
    responseCell(paths.map(([from, to]) => nameOf(to, from)), "Through paths"),
    responseCell(paths.map(([from]) => nameOf(from, from)), "Reflections"),
    responseCell(others.map((port) => nameOf(port, 0)), "Crosstalk from port 1"),
    ...tdrCells(network),
    ...pairCells(network, paths),
    ...QUALITY_CELLS,
  ];
}

export function mixedModeCells(network: Network): Cell[] {
  const nameOf = entryNamer(network);
  const kinds = parseModes(network.modes!).map(({ kind }) => kind);
  const driven = Math.max(0, kinds.indexOf("D"));
  const entriesTo = (rows: number[]) => rows.slice(0, MOST_TRACES).map((row) => nameOf(row, driven));
  const sameMode = indices(network.ports).filter((row) => kinds[row] === kinds[driven]);
  const otherModes = indices(network.ports).filter((row) => kinds[row] !== kinds[driven]);

  const cells = [responseCell(entriesTo(sameMode), "Reflection and transmission")];
  if (otherModes.length > 0) cells.push(responseCell(entriesTo(otherModes), "Mode conversion"));
  return [...cells, ...tdrCells(network, driven), ...QUALITY_CELLS];
}

/** A TDR needs a sweep that starts near DC. */
function tdrCells(network: Network, port = 0): Cell[] {
  const { frequencies } = network;
  if (frequencies.length < FEWEST_POINTS_FOR_TDR) return [];
  const meanStep = (frequencies.at(-1)! - frequencies[0]) / (frequencies.length - 1);
  if (frequencies[0] > 2 * meanStep) return [];
  return [code(`touchstone.plotTimeDomain(data, { entry: ${literal(entryNamer(network)(port, port))} })`)];
}

/** Two lines may be a differential pair. */
function pairCells({ references }: Network, paths: readonly [number, number][]): Cell[] {
  if (paths.length !== 2 || new Set(references).size > 1) return [];
  const [plus, minus] = paths;
  const pairs = [0, 1].map((end) => [plus[end] + 1, minus[end] + 1]);
  return [
    markdown("If the two lines are a differential pair, this is its mixed mode. Each end is `[plus, minus]`."),
    code(
      `const mixed = touchstone.toMixedMode(data, ${literal(pairs)});`,
      'touchstone.plotResponse(mixed, { entry: ["SDD21", "SDD11", "SCD21"] })',
    ),
  ];
}
