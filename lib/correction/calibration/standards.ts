// The raw sweeps of a calibration, and the checks that every method makes of them.
import { entryPairs } from "../../matrix/entry_pairs.ts";
import { showValue } from "../../messages/arguments.ts";
import { rangeError, typeError } from "../../messages/errors.ts";
import { printable, quote } from "../../messages/escape.ts";
import { formatHertz, plural } from "../../messages/format.ts";
import { portImpedanceError } from "../../network/checks.ts";
import { type ComputeOptions, scattering } from "../../network/convert.ts";
import { describePoints } from "../../network/summarize.ts";
import { isNearlySameSweep } from "../../network/sweep.ts";
import type { Network } from "../../network/types.ts";

/** The raw sweep of one standard. */
export interface Standard {
  /** What a message calls it: its key and its file, as in `port1.short (short.s1p)`. */
  readonly name: string;
  /** As S. */
  readonly network: Network;
}

/** Names a raw sweep, and brings it to S. `key` is where the user gave it, such as `port1.short`. */
export function standardOf(key: string, network: Network, options: ComputeOptions): Standard {
  const file = network.origin?.name;
  const name = file === undefined ? key : `${key} (${printable(file)})`;
  if (network.portImpedances) throw portImpedanceError(`calibrate with ${name}`);
  if (network.modes) {
    throw rangeError("mode-mismatch", `The standard ${name} is in mixed mode; give the raw single-ended sweep`);
  }
  const standard = { name, network: scattering(network, options) };
  requireFinite(standard);
  return standard;
}

function requireFinite({ name, network }: Standard): void {
  const index = network.values.findIndex((value) => !Number.isFinite(value));
  if (index < 0) return;
  const point = Math.floor(index / (2 * network.ports ** 2));
  const place = formatHertz(network.frequencies[point]);
  throw rangeError("not-finite", `The standard ${name} has no finite value at ${place}; measure it again`);
}

/** One entry of a standard, as re, im pairs by point. The ports count from 1, so S21 is (2, 1). */
export function readingOf({ network }: Standard, toPort: number, fromPort: number): Float64Array {
  const { values, ports } = network;
  return entryPairs(values, ports * ports, (toPort - 1) * ports + fromPort - 1);
}

/** Refuses all but a plain object whose keys are among `known`. `name` is what a message calls the object. */
export function requireKeys(name: string, value: unknown, known: readonly string[]): void {
  const shape = `{ ${known.join(", ")} }`;
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw typeError("invalid-argument", `Give ${name} by name, as ${shape}; got ${showValue(value)}`);
  }
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw typeError("invalid-argument", `The key ${quote(unknown)} of ${name} is unknown; give ${shape}`);
}

export function requirePorts({ name, network }: Standard, allowed: readonly number[]): void {
  if (allowed.includes(network.ports)) return;
  throw rangeError(
    "wrong-port-count",
    `The standard ${name} has ${plural(network.ports, "port")}, but must have ${allowed.join(" or ")}; ` +
      "check the file, or pick its ports with selectPorts",
  );
}

/** Refuses standards that are not all on the frequencies of the first. */
export function requireOneSweep([first, ...others]: readonly Standard[]): void {
  const expected = first.network.frequencies;
  const other = others.find(({ network }) => !isNearlySameSweep(expected, network.frequencies));
  if (!other) return;
  const found = other.network.frequencies;
  const areEndsAlike = describePoints(found) === describePoints(expected);
  const difference = areEndsAlike ? "the same ends, but other points between them" : describePoints(found);
  throw rangeError(
    "sweep-mismatch",
    `The sweeps differ: ${first.name} has ${describePoints(expected)}, and ${other.name} has ${difference}; ` +
      "measure all standards with the same sweep",
  );
}

/** Refuses two standards that hold the same numbers. */
export function requireDistinct(standards: readonly Standard[]): void {
  for (const [index, standard] of standards.entries()) {
    const twin = standards.slice(0, index).find(({ network }) => haveSameValues(network, standard.network));
    if (!twin) continue;
    throw rangeError(
      "repeated-standard",
      `The standards ${twin.name} and ${standard.name} hold the same data, so one file was given twice; ` +
        "give each standard its own sweep",
    );
  }
}

function haveSameValues({ values: first }: Network, { values: second }: Network): boolean {
  return first.length === second.length && first.every((value, index) => value === second[index]);
}
