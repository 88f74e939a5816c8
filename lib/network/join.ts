import { formatHertz, formatList } from "../display/format.ts";
import { withProgress } from "../display/progress.ts";
import { warn } from "../display/warnings.ts";
import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import type { ComputeOptions } from "./convert.ts";
import { matrixAt, seal } from "./network.ts";
import { modeAt, otherThan, pick, type Port, type PortFields, portFields } from "./ports.ts";
import { referTo } from "./renormalize.ts";
import type { Network } from "./types.ts";

/** The same S network with the references of its ports `own` changed to those of `partners`. */
export function matchReferences(
  network: Network,
  own: readonly number[],
  partners: readonly Port[],
  options: ComputeOptions,
): Network {
  const kinds = { S: "single-ended port", D: "differential mode", C: "common mode" };
  own.forEach((index, k) => {
    const [mine, theirs] = [modeAt([network, index]).kind, modeAt(partners[k]).kind];
    const [other, at] = partners[k];
    // A network with no modes may be a load on one mode, or differential data that was saved as plain ports on 2R.
    const mayBeModal = !(network.modes && other.modes) &&
      (own.length === 1 || network.references[index] === other.references[at]);
    if (mine === theirs || mayBeModal) return;
    throw new RangeError(
      `Cannot join a ${kinds[theirs]} to a ${
        kinds[mine]
      }; bring both to the same modes with toMixedMode, and check the order of the ports`,
    );
  });
  const ports = indices(network.ports).map((index): Port => partners[own.indexOf(index)] ?? [network, index]);
  return referTo(network, portFields(ports), options);
}

/** A new S network, computed point by point. Where it does not exist it is NaN, and one warning says so. */
export function computeScattering(
  template: Network,
  fields: PortFields,
  operation: { task: string; failure: string },
  options: ComputeOptions,
  compute: (point: number, result: Matrix) => void,
): Network {
  const { frequencies, comments, origin } = template, { ports } = fields, failed: number[] = [];
  const values = new Float64Array(2 * ports * ports * frequencies.length);
  withProgress({ task: operation.task, count: frequencies.length, cost: 2000 + 4 * ports ** 3 }, options, (point) => {
    const result = matrixAt({ ports, values }, point);
    compute(point, result);
    if (result.pairs.some(Number.isNaN)) failed.push(frequencies[point]);
  });
  if (failed.length > 0) {
    warn(
      options,
      "no-result",
      `The result is NaN at ${formatList(failed, formatHertz)}: ${operation.failure}, or a source holds NaN there.`,
    );
  }
  return seal({ parameter: "S", frequencies, values, normalized: false, comments, origin, ...fields });
}

/** One S network, and the matrix indices at which it is joined. */
export interface Side {
  readonly network: Network;
  readonly joined: readonly number[];
}

/**
 * Joins two S networks on one grid. The result has the free ports of `left` and then those of `right`, or, with `places`,
 * has them at those matrix indices.
 */
export function join(
  left: Side,
  right: Side,
  options: ComputeOptions,
  places?: readonly [number[], number[]],
): Network {
  const a = left.network, k = left.joined, l = right.joined;
  // Always a new object, so that a network joined to itself has ports of two owners.
  const b = matchReferences(right.network, l, pick(a, k), options);
  const e = otherThan(a, k), f = otherThan(b, l);
  if (e.length + f.length === 0) throw new RangeError("Cannot join every port: none would be left; leave one free");
  const [toE, toF] = places ?? [indices(e.length), indices(f.length, e.length)], ports: Port[] = [];
  e.forEach((index, n) => ports[toE[n]] = [a, index]);
  f.forEach((index, n) => ports[toF[n]] = [b, index]);

  const identity = Matrix.identity(k.length);
  const operation = { task: "Joining networks", failure: "the joint resonates without loss" };
  return computeScattering(a, portFields(ports), operation, options, (point, result) => {
    const A = matrixAt(a, point), B = matrixAt(b, point);
    const Aek = A.block(e, k), Ake = A.block(k, e), Akk = A.block(k, k);
    const Bfl = B.block(f, l), Blf = B.block(l, f), Bll = B.block(l, l);
    // Two opens that face each other, as series capacitors at DC, trap a wave that no free port can see.
    const unseen = [Aek, Bfl].every(({ pairs }) => pairs.every((x) => x === 0));
    const loop = unseen ? identity : identity.minus(Bll.times(Akk)).inverse();
    // The waves that enter the left network at the joint, from the free ports of each side.
    const fromE = loop.times(Bll).times(Ake), fromF = loop.times(Blf);
    result.setBlock(toE, toE, A.block(e, e).plus(Aek.times(fromE)));
    result.setBlock(toE, toF, Aek.times(fromF));
    result.setBlock(toF, toE, Bfl.times(Ake.plus(Akk.times(fromE))));
    result.setBlock(toF, toF, B.block(f, f).plus(Bfl.times(Akk).times(fromF)));
  });
}
