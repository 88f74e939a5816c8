import { rangeError } from "../messages/errors.ts";
import { formatHertz } from "../messages/format.ts";
import { checkedFrequencies, checkedReferences } from "../network/create_network.ts";
import { entryNamer } from "../network/entry_names.ts";
import { isHybrid, needsTwoPorts, requireTwoPort, seal } from "../network/network.ts";
import type { HybridScaling, Network } from "../network/types.ts";
import { unguardName } from "./csv_text.ts";
import { comparePoints, doubledRow, type FileRows, kindsIn, sortByPoint } from "./file_rows.ts";
import { readModes, readPortNames, readWaves } from "./port_labels.ts";
import type { Rows } from "./rows.ts";

/** What `references` holds where a field solver's impedances take its place. */
export const NOMINAL_REFERENCE = 50;

/** Gives the Network of one file's rows, which must be whole matrices, in any order. It keeps their form. */
export function assembleNetwork(file: FileRows): Network {
  const { rows } = file;
  const kinds = kindsIn(file);
  const { parameter, normalized } = kinds[0];
  if (kinds.some((kind) => kind.parameter !== parameter || kind.normalized !== normalized)) {
    throw rangeError(
      "mixed-rows",
      "The frame mixes kinds of parameter, or normalized and un-normalized rows; filter it to one first",
    );
  }
  const ports = kinds.reduce((most, kind) => Math.max(most, kind.row + 1, kind.col + 1, kind.ports), 0);
  if (needsTwoPorts(parameter) && ports > 2) requireTwoPort({ ports }, `take these rows as ${parameter}`);
  const modes = readModes(kinds, ports);
  const portNames = readPortNames(kinds, ports);
  const { frequencies, ordered } = arrangeMatrices(file, ports, entryNamer({ parameter, modes }));

  const values = new Float64Array(2 * ordered.length);
  for (let slot = 0; slot < ordered.length; slot++) {
    values[2 * slot] = rows.pairs[2 * ordered[slot]];
    values[2 * slot + 1] = rows.pairs[2 * ordered[slot] + 1];
  }
  const { references, portImpedances } = readReferences(rows, ordered, ports);
  return seal({
    parameter,
    ports,
    frequencies,
    values,
    normalized,
    hybridScaling: normalized ? readScaling(rows, ordered) : undefined,
    references,
    portImpedances,
    waves: portImpedances && readWaves(kinds),
    modes,
    portNames: file.mayBeFromCsv ? portNames?.map(unguardName) : portNames,
    comments: [],
  });
}

/** Orders the rows by point, row and column, and checks that each entry is there once at each point. */
function arrangeMatrices(
  file: FileRows,
  ports: number,
  nameOf: (row: number, col: number) => string,
): { frequencies: Float64Array; ordered: Uint32Array } {
  const { rows, frequency } = file;
  const ordered = sortByPoint(file, file.members).slice();
  const entryOf = (member: number) => rows.kind(member).row * ports + rows.kind(member).col;
  const nameOfEntry = (entry: number) => nameOf(Math.floor(entry / ports), entry % ports);
  const frequencies: number[] = [];
  let end = 0;
  for (let start = 0; start < ordered.length; start = end) {
    let isInOrder = entryOf(ordered[start]) === 0;
    for (end = start + 1; end < ordered.length && comparePoints(file, ordered[start], ordered[end]) === 0; end++) {
      isInOrder &&= entryOf(ordered[end]) === end - start;
    }
    const atFrequency = frequency[ordered[start]];
    frequencies.push(atFrequency);
    if (isInOrder && end - start === ports * ports) continue;
    // This also refuses a frequency that is NaN, whose rows would otherwise each seem to be a point.
    checkedFrequencies("The column frequency", [atFrequency]);
    const matrix = ordered.subarray(start, end).sort((a, b) => entryOf(a) - entryOf(b));
    requireEachOnce(Array.from(matrix, entryOf), ports, atFrequency, nameOfEntry);
  }
  return { frequencies: checkedFrequencies("The column frequency", frequencies), ordered };
}

/** Checks that the sorted entries of one point are 0 to ports² − 1. */
function requireEachOnce(entries: number[], ports: number, frequency: number, nameOf: (entry: number) => string): void {
  const fault = entries.findIndex((entry, position) => entry !== position);
  if (fault > 0 && entries[fault] < fault) throw doubledRow(nameOf(entries[fault]), frequency);
  if (fault < 0 && entries.length === ports * ports) return;
  const missing = nameOf(fault < 0 ? entries.length : fault);
  throw rangeError(
    "missing-row",
    `The frame lacks ${missing} at ${formatHertz(frequency)}, and this needs whole matrices; ` +
      "filter after this step, or use selectPorts for fewer ports",
  );
}

/** The references of whole matrices in order. A field solver's are given anew at each point. */
function readReferences(
  rows: Rows,
  ordered: Uint32Array,
  ports: number,
): Pick<Network, "references" | "portImpedances"> {
  const { rRow, rCol, xRow } = rows;
  const entries = ports * ports;
  const isFromSolver = xRow !== undefined && ordered.some((member) => rows.hasSolverImpedances(member));
  /** The frame's row that holds the first entry of a matrix row at a point. */
  const leader = (point: number, port: number) => ordered[(isFromSolver ? point * entries : 0) + port * ports];

  for (let slot = 0; slot < ordered.length; slot++) {
    const member = ordered[slot];
    const point = Math.floor(slot / entries);
    const { row, col } = rows.kind(member);
    if (!Object.is(rRow[member], rRow[leader(point, row)])) throw severalReferences(row);
    if (!Object.is(rCol[member], rRow[leader(point, col)])) throw severalReferences(col);
  }
  if (!isFromSolver) {
    const references = Array.from({ length: ports }, (_, port) => rRow[leader(0, port)]);
    return { references: checkedReferences(references, ports) };
  }
  const portImpedances = new Float64Array(2 * ordered.length / ports);
  for (let pair = 0; pair < portImpedances.length / 2; pair++) {
    const member = leader(Math.floor(pair / ports), pair % ports);
    portImpedances[2 * pair] = rRow[member];
    portImpedances[2 * pair + 1] = xRow[member];
  }
  return { references: checkedReferences(NOMINAL_REFERENCE, ports), portImpedances };
}

function severalReferences(port: number): RangeError {
  return rangeError(
    "stale-column",
    `The columns r_row and r_col give port ${port + 1} more than one reference; use renormalize to change references`,
  );
}

/** Checks the scale of each normalized row, and gives the convention of H or G. */
function readScaling(rows: Rows, ordered: Uint32Array): HybridScaling | undefined {
  for (const member of ordered) rows.scale(member);
  // Only an entry off the diagonal shows the convention.
  const offDiagonal = ordered.find((member) => rows.kind(member).row !== rows.kind(member).col);
  if (offDiagonal === undefined || !isHybrid(rows.kind(offDiagonal).parameter)) return undefined;
  return rows.scalingOf(offDiagonal);
}
