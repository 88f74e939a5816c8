import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import { solveLoop } from "../matrix/solve_loop.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, formatList } from "../messages/format.ts";
import { withProgress } from "../messages/progress.ts";
import { warn } from "../messages/warnings.ts";
import type { ComputeOptions } from "./convert.ts";
import { matrixAt, seal } from "./network.ts";
import { modeAt, otherThan, pick, type Port, type PortFields, portFields } from "./ports.ts";
import { inWaves, referTo } from "./renormalize.ts";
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
    throw rangeError(
      "mode-mismatch",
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
  operation: { task: string; failure: (point: number) => string },
  options: ComputeOptions,
  compute: (point: number, result: Matrix) => void,
): Network {
  const { frequencies, comments, origin } = template;
  const { ports } = fields;
  const failed: number[] = [];
  const values = new Float64Array(2 * ports * ports * frequencies.length);
  withProgress({ task: operation.task, count: frequencies.length, cost: 2000 + 4 * ports ** 3 }, options, (point) => {
    const result = matrixAt({ ports, values }, point);
    compute(point, result);
    if (result.hasNaN()) failed.push(point);
  });
  if (failed.length > 0) {
    const places = formatList(failed, (point) => formatHertz(frequencies[point]));
    warn(options, "no-result", `The result is NaN at ${places}: ${operation.failure(failed[0])}.`);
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
  const a = inWaves(left.network, undefined, options);
  // Always a new object, so that a network joined to itself has ports of two owners.
  const b = matchReferences(inWaves(right.network, undefined, options), right.joined, pick(a, left.joined), options);
  const freeOfA = otherThan(a, left.joined);
  const freeOfB = otherThan(b, right.joined);
  const count = freeOfA.length + freeOfB.length;
  if (count === 0) throw rangeError("wrong-port-count", "Cannot join every port: none would be left; leave one free");
  const [placesOfA, placesOfB] = places ?? [indices(freeOfA.length), indices(freeOfB.length, freeOfA.length)];
  const ports: Port[] = [];
  freeOfA.forEach((index, k) => ports[placesOfA[k]] = [a, index]);
  freeOfB.forEach((index, k) => ports[placesOfB[k]] = [b, index]);

  const joint = indices(left.joined.length);
  const identity = Matrix.identity(joint.length);
  const failure = (point: number) =>
    matrixAt(a, point).hasNaN() || matrixAt(b, point).hasNaN()
      ? "a source holds NaN there"
      : "the joint resonates without loss";
  const operation = { task: "Joining networks", failure };
  const joined = computeScattering(a, portFields(ports), operation, options, (point, result) => {
    const A = blocksOf(matrixAt(a, point), freeOfA, left.joined);
    const B = blocksOf(matrixAt(b, point), freeOfB, right.joined);
    // The unknowns are the waves that enter A at the joint. The free ports drive them, and see them.
    const drive = new Matrix(joint.length, count);
    drive.setBlock(joint, placesOfA, B.atJoint.times(A.toJoint));
    drive.setBlock(joint, placesOfB, B.toJoint);
    const view = new Matrix(count, joint.length);
    view.setBlock(placesOfA, joint, A.fromJoint);
    view.setBlock(placesOfB, joint, B.fromJoint.times(A.atJoint));
    const loop = identity.minus(B.atJoint.times(A.atJoint));
    // What reaches the free ports without ever entering A at the joint.
    result.setBlock(placesOfA, placesOfA, A.free);
    result.setBlock(placesOfB, placesOfB, B.free);
    result.setBlock(placesOfB, placesOfA, B.fromJoint.times(A.toJoint));
    result.pairs.set(result.plus(solveLoop(view, loop, drive)).pairs);
  });
  return inWaves(joined, left.network.waves ?? right.network.waves, options);
}

/** An S matrix in four parts, by where a wave enters and where it leaves. */
function blocksOf(matrix: Matrix, free: readonly number[], joined: readonly number[]) {
  return {
    free: matrix.block(free, free),
    toJoint: matrix.block(joined, free),
    fromJoint: matrix.block(free, joined),
    atJoint: matrix.block(joined, joined),
  };
}
