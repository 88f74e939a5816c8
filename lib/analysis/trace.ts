import { type Complex, magnitudes } from "../matrix/complex.ts";
import { entryPairs } from "../matrix/entry_pairs.ts";
import { indices } from "../matrix/indices.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { entryNamer } from "../network/entry_names.ts";
import { impedanceAt } from "../network/network.ts";
import { type EntryPlace, scaleMatrix } from "../network/scale.ts";
import type { Network } from "../network/types.ts";

const MOST_LISTED_ENTRIES = 16;
/** The start of a name such as SDD11. */
const MODE_ENTRY = /^[SYZ][SDC]{2}\d/;

/** One entry of a matrix against frequency. Work on traces needs no whole matrices, so any rows of a frame will do. */
export interface Trace extends EntryPlace {
  readonly entry: string;
  /** The names of the ports of its row and its column, if they have any. */
  readonly rowName?: string;
  readonly colName?: string;
  readonly normalized: boolean;
  readonly scale: number;
  /** Whether the references are a field solver's, so that `rRow`, `rCol` and `scale` say nothing. */
  readonly solverImpedances: boolean;
  /** Only where S is of power waves: the impedance of the row's port at a point. */
  readonly powerReference?: (point: number) => Complex;
  /** Ascending. */
  readonly frequencies: Float64Array;
  /** Only for a time response: the entries that the source has in the same column, this one included. */
  readonly column?: readonly Trace[];
  /** As re, im pairs. Made on demand, since a figure shows few of a large matrix's entries. */
  pairs(): Float64Array;
}

/** Which entries to use. */
export interface EntryOptions {
  /** An entry's name such as `"S21"`, or a list of them. The source is converted if it is of another kind. */
  readonly entry?: string | readonly string[];
}

/** A trace for each entry, row by row. */
export function tracesOf(network: Network): Trace[] {
  const { parameter, ports, frequencies, normalized, references, values } = network;
  const nameOf = entryNamer(network);
  const scales = scaleMatrix(parameter, references, network.hybridScaling ?? "diagonal");
  return indices(ports * ports).map((index) => {
    const row = Math.floor(index / ports);
    const col = index % ports;
    return {
      parameter,
      row,
      col,
      rRow: references[row],
      rCol: references[col],
      entry: nameOf(row, col),
      rowName: network.portNames?.[row],
      colName: network.portNames?.[col],
      normalized,
      scale: scales[index],
      solverImpedances: network.portImpedances !== undefined,
      powerReference: network.waves === "power" ? (point: number) => impedanceAt(network, point, row) : undefined,
      frequencies,
      pairs: () => entryPairs(values, ports * ports, index),
    };
  });
}

/** The traces with these names, in this order; all of them if none is named. */
export function pickTraces<T extends Pick<Trace, "entry">>(traces: readonly T[], entry: EntryOptions["entry"]): T[] {
  if (entry === undefined) return [...traces];
  if (Array.isArray(entry) && entry.length === 0) {
    const message = 'The list of entries is empty; name at least one, such as "S11", or leave the option out';
    throw rangeError("invalid-argument", message, { option: "entry" });
  }
  const names = traces.map((trace) => standardName(trace.entry));
  return [entry].flat().map(String).flatMap((name) => {
    const wanted = standardName(name);
    const found = traces.filter((_, position) => names[position] === wanted);
    if (found.length > 0) return found;
    const known = formatList(traces, (trace) => trace.entry, MOST_LISTED_ENTRIES);
    const message = `There is no entry ${quote(name)}; the entries are ${known}`;
    const needsModes = MODE_ENTRY.test(wanted) && !names.some((own) => MODE_ENTRY.test(own));
    const convert = either("toMixedMode", "touchstone view");
    const words = needsModes ? phrase`${message}. Convert to mixed mode with ${convert}` : message;
    throw rangeError("no-such-entry", words, { option: "entry" });
  });
}

/** Whether a trace is the entry of this name, however the name is spelt. */
export function isNamed(trace: Trace, name: string): boolean {
  return standardName(trace.entry) === standardName(name);
}

/** "s2_1" and "S21" name the same entry. */
function standardName(name: string): string {
  return name.toUpperCase().replace(/^(\D+\d)_(\d)$/, "$1$2");
}

/** One real number for each point of a trace. */
export function mapTrace(trace: Trace, value: (re: number, im: number) => number): Float64Array {
  const pairs = trace.pairs();
  const values = new Float64Array(trace.frequencies.length);
  for (let point = 0; point < values.length; point++) {
    values[point] = value(pairs[2 * point], pairs[2 * point + 1]);
  }
  return values;
}

export const isReflection = ({ parameter, row, col }: Trace): boolean => parameter === "S" && row === col;

/** The reflections among S traces. If entries were named, all of them have to be. `what` completes "Cannot …". */
export function reflectionsOf(traces: readonly Trace[], { entry }: EntryOptions, what: string): Trace[] {
  const reflections = traces.filter(isReflection);
  const other = traces.find((trace) => !isReflection(trace));
  if (!other) return reflections;
  if (entry === undefined && reflections.length > 0) return reflections;
  const message = `Cannot ${what} of ${other.entry}: it needs a reflection, such as S11`;
  throw rangeError("wrong-entry", message, { option: "entry" });
}

export function magnitudesOf(trace: Trace): Float64Array {
  return magnitudes(trace.pairs());
}
