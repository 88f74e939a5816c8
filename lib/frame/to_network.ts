import { formatHertz, formatList } from "../display/format.ts";
import { checkedFrequencies, checkedReferences } from "../network/create_network.ts";
import { entryNamer } from "../network/entry_names.ts";
import { isHybrid, isNetwork, needsTwoPorts, requireTwoPort, seal } from "../network/network.ts";
import { denormalize } from "../network/normalize.ts";
import type { Network } from "../network/types.ts";
import { ownFrame } from "./own_frame.ts";
import { type Frame, holdsSeveralFiles, isFrame, type Source } from "./polars.ts";
import { readModes, readPortNames } from "./port_labels.ts";
import { frequencyColumn, optionalNumberColumn } from "./read_columns.ts";
import { readWaves } from "./read_waves.ts";
import { Rows } from "./rows.ts";

/** What `references` holds where a field solver's impedances take its place. */
const NOMINAL_REFERENCE = 50;

/**
 * Gives the un-normalized Network of a frame that holds whole matrices of one file, in any order of rows.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { pl, readTouchstone, toNetwork } from "@kzk/touchstone";
 *
 * const band = (await readTouchstone("fixtures/bandpass.s2p")).filter(pl.col("frequency").gtEq(2.4e9));
 * assert.equal(toNetwork(band.sort("db")).frequencies[0], 2.4e9);
 * ```
 */
export function toNetwork(source: Source): Network {
  return denormalize(asNetwork(source));
}

/** As {@linkcode toNetwork}, but in the form that the source has. */
export function asNetwork(source: Source): Network {
  if (isNetwork(source)) return source;
  const frame = ownFrame(source);
  if (frame.height === 0) throw new RangeError("The frame has no rows; check the filter that made it");
  if (holdsSeveralFiles(frame)) {
    const files = formatList([...new Set(frame.getColumn("file").toArray())], String, 3);
    throw new RangeError(`The frame holds several files (${files}), and a Network is one; filter it to one file first`);
  }
  return assemble(frame, new Rows(frame));
}

function assemble(frame: Frame, rows: Rows): Network {
  const { count, row, col, pairs } = rows, parameter = rows.parameter(0), normalized = rows.normalized(0);
  const largest = (list?: Float64Array) => list?.reduce((most, value) => value > most ? value : most, 0) ?? 0;
  const ports = Math.max(largest(row), largest(col), largest(optionalNumberColumn(frame, "ports")));
  if (needsTwoPorts(parameter) && ports > 2) requireTwoPort({ ports }, `take these rows as ${parameter}`);
  const { frequencies, pointOf } = findPoints(frame), entries = ports * ports;

  for (let k = 0; k < count; k++) {
    if (rows.parameter(k) !== parameter || rows.normalized(k) !== normalized) {
      throw new RangeError(
        "The frame mixes kinds of parameter, or normalized and un-normalized rows; filter it to one first",
      );
    }
  }
  const modes = readModes(frame, ports);
  const name = entryNamer({ parameter, modes });
  const describe = (slot: number) =>
    `${name(Math.floor(slot / ports) % ports, slot % ports)} at ${
      formatHertz(frequencies[Math.floor(slot / entries)])
    }`;

  const slots = row.map((_, k) => pointOf[k] * entries + (row[k] - 1) * ports + col[k] - 1);
  requireEachOnce(slots, frequencies.length * entries, describe);
  const values = new Float64Array(2 * count);
  for (let k = 0; k < count; k++) {
    values[2 * slots[k]] = pairs[2 * k];
    values[2 * slots[k] + 1] = pairs[2 * k + 1];
  }
  const references = readReferences(rows, ports, pointOf, frequencies.length);
  // Reading a scale checks it, and only an entry off the diagonal shows the convention.
  for (let k = 0; normalized && k < count; k++) rows.scale(k);
  const offDiagonal = normalized && isHybrid(parameter) ? row.findIndex((index, k) => index !== col[k]) : -1;
  return seal({
    parameter,
    ports,
    frequencies,
    values,
    normalized,
    hybridScaling: offDiagonal < 0 ? undefined : rows.scalingOf(offDiagonal),
    ...references,
    waves: readWaves(frame),
    modes,
    portNames: readPortNames(frame, ports),
    comments: [],
  });
}

/** The distinct (frequency, repeat) keys in order, and which of them each row has. */
function findPoints(frame: Frame): { frequencies: Float64Array; pointOf: Float64Array } {
  const frequency = frequencyColumn(frame), repeat = optionalNumberColumn(frame, "repeat");
  const byFrequency = new Map<number, Map<number, number>>(), repeatOf = (k: number) => repeat?.[k] || 0;
  const startsRun = (k: number) => frequency[k] !== frequency[k - 1] || repeatOf(k) !== repeatOf(k - 1);
  for (let k = 0; k < frequency.length; k++) {
    if (startsRun(k)) byFrequency.set(frequency[k], (byFrequency.get(frequency[k]) ?? new Map()).set(repeatOf(k), 0));
  }
  const frequencies: number[] = [];
  for (const key of Float64Array.from(byFrequency.keys()).sort()) {
    const repeats = byFrequency.get(key)!;
    for (const index of [...repeats.keys()].sort((a, b) => a - b)) repeats.set(index, frequencies.push(key) - 1);
  }
  let point = 0;
  const pointOf = frequency.map((key, k) => startsRun(k) ? point = byFrequency.get(key)!.get(repeatOf(k))! : point);
  return { frequencies: checkedFrequencies("The column frequency", frequencies), pointOf };
}

function requireEachOnce(slots: Float64Array, expected: number, describe: (slot: number) => string): void {
  if (slots.length === expected && slots.every((slot, k) => slot === k)) return;
  const sorted = slots.slice().sort(), fault = sorted.findIndex((slot, k) => slot !== k);
  if (fault > 0 && sorted[fault] < fault) {
    throw new RangeError(
      `The frame has ${describe(sorted[fault])} twice; keep one row, or tell them apart with a file column`,
    );
  }
  if (fault < 0 && slots.length === expected) return;
  throw new RangeError(
    `The frame lacks ${
      describe(fault < 0 ? slots.length : fault)
    }, and this needs whole matrices; filter after this step, or use selectPorts for fewer ports`,
  );
}

function readReferences(
  rows: Rows,
  ports: number,
  pointOf: Float64Array,
  points: number,
): Pick<Network, "references" | "portImpedances"> {
  const { row, col, rRow, rCol, xRow } = rows,
    place = (k: number, index: number) => xRow ? pointOf[k] * ports + index - 1 : index - 1;
  const impedances = new Float64Array(2 * ports * (xRow ? points : 1));
  for (let k = 0; k < rows.count; k++) {
    impedances[2 * place(k, row[k])] = rRow[k];
    if (xRow) impedances[2 * place(k, row[k]) + 1] = xRow[k];
  }
  for (let k = 0; k < rows.count; k++) {
    const rowAgrees = Object.is(impedances[2 * place(k, row[k])], rRow[k]);
    if (rowAgrees && Object.is(impedances[2 * place(k, col[k])], rCol[k])) continue;
    throw new RangeError(
      `The columns r_row and r_col give port ${
        rowAgrees ? col[k] : row[k]
      } more than one reference; use renormalize to change references`,
    );
  }
  if (xRow) return { references: checkedReferences(NOMINAL_REFERENCE, ports), portImpedances: impedances };
  return { references: checkedReferences(impedances.filter((_, k) => k % 2 === 0), ports) };
}

export function requireNoiseSource(source: Source): asserts source is Network {
  if (isFrame(source)) {
    throw new TypeError("A frame holds no noise data; read the file with readNetwork, and pass that");
  }
}
