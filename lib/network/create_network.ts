import { checkOptions, oneOf, showValue } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import { requireTwoPort } from "./checks.ts";
import { formatMode, parseModes } from "./modes.ts";
import { seal } from "./network.ts";
import { chosenScaling, denormalize } from "./normalize.ts";
import { needsTwoPorts, PARAMETERS } from "./parameters.ts";
import type { HybridScaling, Network, Noise, Origin, Parameter } from "./types.ts";

/** What `createNetwork` takes. The fields mean what those of a Network do, so `{ ...network, values }` will do. */
export interface NetworkInit {
  /** The kind of matrix. */
  readonly parameter: Parameter;
  /** In Hz, ascending. */
  readonly frequencies: ArrayLike<number>;
  /** By point, then row, then column, then re and im. Their number gives the number of ports. */
  readonly values: ArrayLike<number>;
  /** In ohms: one for all ports, or one for each. The default is 50. */
  readonly references?: number | ArrayLike<number>;
  /** Whether `values` are normalized. The result never is. */
  readonly normalized?: boolean;
  /** The convention of normalized H and G `values`. */
  readonly hybridScaling?: HybridScaling;
  /** Mixed-mode descriptors, in matrix order. */
  readonly modes?: readonly string[];
  /** The noise parameters of a two-port. */
  readonly noise?: { readonly [Field in keyof Noise]: Field extends "reference" ? number : ArrayLike<number> };
  /** One name for each port. */
  readonly portNames?: readonly string[];
  /** Lines of text, which the writer keeps. */
  readonly comments?: readonly string[];
  /** Complex impedances in place of `references`: by point, then port, then re and im. */
  readonly portImpedances?: ArrayLike<number>;
  /** `"power"` if S and T on the `portImpedances` are of power waves. */
  readonly waves?: "power";
  /** The writer's defaults. */
  readonly origin?: Origin;
}

const FIELDS = [
  "parameter",
  "frequencies",
  "values",
  "references",
  "normalized",
  "hybridScaling",
  "modes",
  "noise",
  "portNames",
  "comments",
  "portImpedances",
  "waves",
  "origin",
  "ports",
];

/**
 * Builds a Network from numbers, which are checked and copied.
 *
 * @param init The fields of the Network. `parameter`, `frequencies` and `values` are required.
 * @returns An un-normalized Network that shares no array with `init`.
 * @throws {RangeError} If a list has the wrong length, the frequencies do not ascend, or a reference is not positive.
 * @throws {TypeError} If a list of numbers is nested, or holds something else.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { createNetwork } from "@kzk/touchstone/core";
 *
 * const load = createNetwork({ parameter: "Z", frequencies: [1e9], values: [75, -10], references: [50] });
 * assert.equal(load.ports, 1);
 * ```
 */
export function createNetwork(init: NetworkInit): Network {
  checkOptions(init, FIELDS);
  const parameter = oneOf("parameter", init.parameter, PARAMETERS);
  const frequencies = checkedFrequencies("frequencies", init.frequencies);
  const values = copyNumbers("values", init.values);
  const ports = countPorts(values.length, frequencies.length);
  if (needsTwoPorts(parameter)) requireTwoPort({ ports }, `create ${parameter} parameters`);
  const { modes, portNames, portImpedances, noise } = init;
  if (noise) requireTwoPort({ ports }, "attach noise data");
  return denormalize(seal({
    parameter,
    ports,
    frequencies,
    values,
    normalized: init.normalized === true,
    hybridScaling: init.normalized ? chosenScaling(init) : undefined,
    references: checkedReferences(init.references ?? 50, ports),
    modes: modes && parseModes(withLength("modes", modes, ports)).map(formatMode),
    noise: noise && checkedNoise(noise),
    portNames: portNames && withLength("portNames", portNames, ports).map(String),
    comments: [init.comments ?? []].flat().map(String),
    portImpedances: portImpedances && copyNumbers("portImpedances", portImpedances, 2 * ports * frequencies.length),
    waves: init.waves === undefined ? undefined : oneOf("waves", init.waves, ["power"] as const),
    origin: init.origin && { ...init.origin },
  }));
}

function countPorts(numbers: number, points: number): number {
  const ports = Math.sqrt(numbers / (2 * points));
  if (Number.isInteger(ports) && ports >= 1) return ports;
  throw rangeError(
    "invalid-argument",
    `values must hold 2·n² numbers (re and im of each entry) for each of ${plural(points, "point")}, ` +
      `but holds ${numbers}`,
    { option: "values" },
  );
}

/** The list itself, which must have this length. */
function withLength<T extends ArrayLike<unknown>>(name: string, list: T, length: number): T {
  if (list.length === length) return list;
  const message = `${name} must hold ${plural(length, "item")}, but holds ${list.length}`;
  throw rangeError("invalid-argument", message, { option: name });
}

function copyNumbers(name: string, list: ArrayLike<number>, length?: number): Float64Array {
  const isArrayOfNumbers = Array.isArray(list) && list.every((item) => typeof item === "number");
  if (!isArrayOfNumbers && !ArrayBuffer.isView(list)) {
    throw typeError("invalid-argument", `${name} must be a flat array of numbers`, { option: name });
  }
  return Float64Array.from(withLength(name, list, length ?? list.length));
}

/** A copy of a list of frequencies that is not empty, and ascends from 0 or more. */
export function checkedFrequencies(name: string, list: ArrayLike<number>): Float64Array {
  const frequencies = copyNumbers(name, list);
  if (frequencies.length === 0) {
    throw rangeError("invalid-argument", `${name} is empty; give at least one frequency`, { option: name });
  }
  let previous = 0;
  for (let point = 0; point < frequencies.length; point++) {
    const frequency = frequencies[point];
    if (!Number.isFinite(frequency) || frequency < previous) {
      const message = `${name} must be finite and ascend from 0 Hz or more, but item ${point + 1} is ${frequency}`;
      throw rangeError("invalid-argument", message, { option: name });
    }
    previous = frequency;
  }
  return frequencies;
}

/** One positive resistance for each port, from one for all or a list. */
export function checkedReferences(references: number | ArrayLike<number>, ports: number): number[] {
  const isList = Array.isArray(references) || ArrayBuffer.isView(references);
  const list = isList
    ? Array.from(references as ArrayLike<number>)
    : new Array<number>(ports).fill(references as number);
  if (list.length !== ports) {
    throw rangeError(
      "invalid-argument",
      `Got ${plural(list.length, "reference")} for ${plural(ports, "port")}; give one number, or one for each port`,
    );
  }
  const bad = list.findIndex((ohms) => !Number.isFinite(ohms) || ohms <= 0);
  if (bad < 0) return list;
  throw rangeError(
    "invalid-argument",
    `A reference must be a positive number of ohms, but that of port ${bad + 1} is ${showValue(list[bad])}`,
  );
}

function checkedNoise(noise: NonNullable<NetworkInit["noise"]>): Noise {
  const frequencies = checkedFrequencies("noise.frequencies", noise.frequencies);
  const points = frequencies.length;
  return {
    frequencies,
    nfMinDb: copyNumbers("noise.nfMinDb", noise.nfMinDb, points),
    gammaOpt: copyNumbers("noise.gammaOpt", noise.gammaOpt, 2 * points),
    rn: copyNumbers("noise.rn", noise.rn, points),
    reference: checkedReferences(noise.reference, 1)[0],
  };
}
