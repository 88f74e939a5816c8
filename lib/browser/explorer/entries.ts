// Which entries are drawn: those that the user chose, or those that suit the file.
import type { Trace } from "../../analysis/trace.ts";
import type { Cell, State } from "./state.ts";
import { VIEWS } from "./views.ts";

/** One place of the matrix that has data. */
export interface Entry extends Cell {
  readonly name: string;
  /** The mean of its squared magnitude across the sweep. */
  readonly power: number;
}

/** How many paths from the first port a multi-port opens with. */
const USUAL_PATHS = 3;
/** A path 140 dB below the strongest is rounding error, or a solver's filler. */
const NEGLIGIBLE_POWER = 1e-14;
/** A two-port is taken for an amplifier or an isolator if one way passes this many times the power of the other. */
const ONE_WAY_RATIO = 2;
/** More files than this open with one entry. */
const FEW_FILES = 4;

export const isSameCell = (first: Cell, second: Cell): boolean => first.row === second.row && first.col === second.col;
export const isDiagonal = ({ row, col }: Cell): boolean => row === col;

export function entryOf(trace: Trace): Entry {
  const pairs = trace.pairs();
  let sum = 0;
  for (const part of pairs) {
    if (Number.isFinite(part)) sum += part * part;
  }
  return { row: trace.row, col: trace.col, name: trace.entry, power: sum / trace.frequencies.length };
}

/**
 * The entries that the present view draws. There is at least one.
 *
 * @param ownEntries The same matrix as the file has it. The usual entries come from this, so a slider changes none.
 */
export function drawnEntries(state: State, entries: readonly Entry[], ownEntries: readonly Entry[]): Entry[] {
  const entriesAt = (cells: readonly Cell[]) =>
    cells.flatMap((cell) => entries.filter((entry) => isSameCell(entry, cell)));
  const { needsReflections, prefersTransmissions, hasGate } = VIEWS[state.view];
  const chosen = entriesAt(state.cells ?? []);
  const wanted = chosen.length > 0 ? chosen : entriesAt(usualEntries(ownEntries, state.shown.length));

  if (needsReflections) {
    const drivenPorts = entries.filter((entry) => isDiagonal(entry) && wanted.some(({ col }) => col === entry.col));
    return firstFilled(wanted.filter(isDiagonal), drivenPorts, wanted);
  }
  // The echoes of each entry come at other times, so one gate seldom suits two.
  if (hasGate && chosen.length === 0) return wanted.slice(0, 1);
  if (prefersTransmissions && chosen.length === 0) {
    return firstFilled(wanted.filter((entry) => !isDiagonal(entry)).slice(0, 1), wanted);
  }
  return wanted;
}

function firstFilled(...lists: Entry[][]): Entry[] {
  return lists.find((list) => list.length > 0) ?? [];
}

/** The first port's reflection and its strongest paths. An amplifier shows all four, and a batch its main path. */
function usualEntries(entries: readonly Entry[], fileCount: number): Entry[] {
  const driven = entries.filter(({ col }) => col === entries[0].col);
  const ranked = strongestPaths(driven).slice(0, USUAL_PATHS);
  const paths = ranked.filter(({ power }) => power >= NEGLIGIBLE_POWER * ranked[0].power);
  if (fileCount > FEW_FILES) return firstFilled(paths, driven).slice(0, 1);
  if (entries.length < 4) return [...entries];
  if (fileCount === 1 && isOneWayTwoPort(entries)) return [...entries].sort((first, second) => first.col - second.col);
  return [...driven.filter(isDiagonal), ...paths];
}

function strongestPaths(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry) => !isDiagonal(entry)).sort((first, second) => second.power - first.power);
}

function isOneWayTwoPort(entries: readonly Entry[]): boolean {
  const paths = strongestPaths(entries);
  return entries.length === 4 && paths.length === 2 && paths[0].power > ONE_WAY_RATIO * paths[1].power;
}

/** The cells after a click on one of them. The last one that is drawn stays. */
export function toggled(drawn: readonly Cell[], cell: Cell): readonly Cell[] {
  const others = drawn.filter((other) => !isSameCell(other, cell));
  if (others.length === drawn.length) return [...drawn, cell];
  return others.length > 0 ? others : drawn;
}
