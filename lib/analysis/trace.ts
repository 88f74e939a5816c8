import type { Complex } from "../matrix/complex.ts";
import { indices } from "../matrix/indices.ts";
import { entryPairs } from "../matrix/resample.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import { entryNamer } from "../network/entry_names.ts";
import { impedanceAt } from "../network/network.ts";
import { type EntryPlace, scaleMatrix } from "../network/scale.ts";
import type { Network } from "../network/types.ts";

/** One entry of a matrix against frequency. A plot or a one-entry analysis needs no more, so any rows of a frame will do. */
export interface Trace extends EntryPlace {
  readonly entry: string;
  readonly normalized: boolean;
  readonly scale: number;
  /** Whether the references are a field solver's, so that `rRow`, `rCol` and `scale` say nothing. */
  readonly solverImpedances: boolean;
  /** Only where S is of power waves: the impedance of the row's port at a point. */
  readonly powerReference?: (point: number) => Complex;
  /** Ascending. */
  readonly frequencies: Float64Array;
  /** As re, im pairs. Made on demand, since a figure shows few of a large matrix's entries. */
  pairs(): Float64Array;
}

/** Which entries to use. */
export interface EntryOptions {
  /** An entry's name such as `"S21"`, or a list of them. The source is converted if it is of another kind. */
  readonly entry?: string | readonly string[];
}

export function tracesOf(network: Network): Trace[] {
  const { parameter, ports, frequencies, normalized, references, values } = network;
  const name = entryNamer(network);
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
      entry: name(row, col),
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
export function pickTraces(traces: readonly Trace[], entry: EntryOptions["entry"]): Trace[] {
  if (entry === undefined) return [...traces];
  // "s2_1" and "S21" name the same entry.
  const plain = (name: string) => String(name).toUpperCase().replace(/^(\D+\d)_(\d)$/, "$1$2");
  return [entry].flat().flatMap((name) => {
    const found = traces.filter((trace) => plain(trace.entry) === plain(name));
    if (found.length > 0) return found;
    const known = formatList(traces, (trace) => trace.entry, 16);
    const message = `There is no entry ${quote(String(name))}; the entries are ${known}`;
    throw rangeError("no-such-entry", message, { option: "entry" });
  });
}

/** One real number for each point of a trace. */
export function mapTrace(trace: Trace, value: (re: number, im: number) => number): Float64Array {
  const pairs = trace.pairs();
  return trace.frequencies.map((_, k) => value(pairs[2 * k], pairs[2 * k + 1]));
}

export const isReflection = ({ parameter, row, col }: Trace): boolean => parameter === "S" && row === col;

/** The reflections among S traces. If entries were named, all of them have to be. `what` completes "Cannot …". */
export function reflectionsOf(traces: readonly Trace[], { entry }: EntryOptions, what: string): Trace[] {
  const reflections = traces.filter(isReflection);
  const other = traces.find((trace) => !isReflection(trace));
  if (!other || (entry === undefined && reflections.length > 0)) return reflections;
  const message = `Cannot ${what} of ${other.entry}: it needs a reflection, such as S11`;
  throw rangeError("wrong-entry", message, { option: "entry" });
}
