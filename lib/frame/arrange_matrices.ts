import { rangeError } from "../messages/errors.ts";
import { formatHertz } from "../messages/format.ts";
import { checkedFrequencies } from "../network/create_network.ts";
import { comparePoints, doubledRow, type FileRows, sortByPoint } from "./file_rows.ts";

/** Orders the rows by point, row and column, and checks that each entry is there once at each point. */
export function arrangeMatrices(
  file: FileRows,
  ports: number,
  nameOf: (row: number, col: number) => string,
): { frequencies: Float64Array; ordered: Uint32Array } {
  const inOrder = frequenciesIfInOrder(file, ports);
  if (inOrder) return { frequencies: checkedFrequencies("The column frequency", inOrder), ordered: file.members };

  const { rows, frequency } = file;
  const ordered = sortByPoint(file, file.members).slice();
  const entryOf = (member: number) => rows.kind(member).row * ports + rows.kind(member).col;
  const nameOfEntry = (entry: number) => nameOf(Math.floor(entry / ports), entry % ports);
  const frequencies: number[] = [];
  let end = 0;
  for (let start = 0; start < ordered.length; start = end) {
    end = start + 1;
    while (end < ordered.length && comparePoints(file, ordered[start], ordered[end]) === 0) end++;
    const atFrequency = frequency[ordered[start]];
    frequencies.push(atFrequency);
    // Each row whose frequency is NaN would seem to be a point with one entry.
    if (Number.isNaN(atFrequency)) break;
    const matrix = ordered.subarray(start, end).sort((a, b) => entryOf(a) - entryOf(b));
    requireEachOnce(Array.from(matrix, entryOf), ports, atFrequency, nameOfEntry);
  }
  return { frequencies: checkedFrequencies("The column frequency", frequencies), ordered };
}

/** The frequencies of rows that are whole matrices in order already, as nearly all are; or else `undefined`. */
function frequenciesIfInOrder(file: FileRows, ports: number): Float64Array | undefined {
  const { rows: { kinds, kindOf }, frequency, repeat, members } = file;
  const entries = ports * ports;
  if (repeat || members.length % entries !== 0) return undefined;
  const frequencies = new Float64Array(members.length / entries);
  let slot = 0;
  for (let point = 0; point < frequencies.length; point++) {
    frequencies[point] = frequency[members[slot]];
    if (point > 0 && !(frequencies[point] > frequencies[point - 1])) return undefined;
    for (let entry = 0; entry < entries; entry++, slot++) {
      const { row, col } = kinds[kindOf[members[slot]]];
      if (row * ports + col !== entry || frequency[members[slot]] !== frequencies[point]) return undefined;
    }
  }
  return frequencies;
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
