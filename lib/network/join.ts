import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import { solveLoop } from "../matrix/solve_loop.ts";
import { rangeError } from "../messages/errors.ts";
import { computeScattering, type Operation } from "./compute_scattering.ts";
import type { ComputeOptions } from "./convert.ts";
import { type JoinedPart, joinOnePort } from "./join_one_port.ts";
import { matchReferences } from "./match_references.ts";
import { matrixAt } from "./network.ts";
import { otherThan } from "./port_index.ts";
import { pick, type Port, portFields } from "./ports.ts";
import { inWaves } from "./renormalize.ts";
import type { Network } from "./types.ts";

/** One S network, and the matrix indices at which it is joined. */
export interface Side {
  readonly network: Network;
  readonly joined: readonly number[];
  /** The matrix index that each of its free ports gets in the result. Give it for both sides, or for neither. */
  readonly places?: readonly number[];
}

/** Joins two S networks on one grid. By default the result has the free ports of `left`, and then those of `right`. */
export function join(left: Side, right: Side, options: ComputeOptions): Network {
  const leftNetwork = inWaves(left.network, undefined, options);
  const unmatched = inWaves(right.network, undefined, options);
  // This is always a new object. So when a network is joined to itself, the ports of the two copies can be told apart.
  const rightNetwork = matchReferences(unmatched, right.joined, pick(leftNetwork, left.joined), options);
  const a = partOf(leftNetwork, left, 0);
  const b = partOf(rightNetwork, right, a.free.length);

  const ports: Port[] = [];
  for (const [network, { free, places }] of [[leftNetwork, a], [rightNetwork, b]] as const) {
    for (const [position, index] of free.entries()) {
      ports[places[position]] = [network, index];
    }
  }
  if (ports.length === 0) {
    throw rangeError("wrong-port-count", "Cannot join every port: none would be left; leave one free");
  }
  const joined = computeScattering(leftNetwork, portFields(ports), joining(a, b), options);
  return inWaves(joined, left.network.waves ?? right.network.waves, options);
}

function partOf(network: Network, { joined, places }: Side, firstPlace: number): JoinedPart {
  const { ports, values } = network;
  const free = otherThan(network, joined);
  return { ports, values, joined, free, places: places ?? indices(free.length, firstPlace) };
}

function joining(a: JoinedPart, b: JoinedPart): Operation {
  const hasOneJoint = a.joined.length === 1;
  return {
    task: "Joining networks",
    compute(point, result) {
      const isDone = hasOneJoint && joinOnePort(a, b, point, result.pairs) && !result.hasNaN();
      if (!isDone) joinManyPorts(a, b, point, result);
    },
    causeOfFailure(point) {
      const sourceHasNaN = matrixAt(a, point).hasNaN() || matrixAt(b, point).hasNaN();
      return sourceHasNaN ? "a source holds NaN there" : "the joint resonates without loss";
    },
  };
}

/** The general case: any number of joints, which may form a loop with no loss. */
function joinManyPorts(a: JoinedPart, b: JoinedPart, point: number, result: Matrix): void {
  const A = blocksAt(a, point);
  const B = blocksAt(b, point);
  const joints = indices(a.joined.length);

  // The unknowns are the waves that enter A at the joints. The free ports drive them, and see them.
  const drive = new Matrix(joints.length, result.cols);
  drive.setBlock(joints, a.places, B.atJoint.times(A.toJoint));
  drive.setBlock(joints, b.places, B.toJoint);
  const view = new Matrix(result.rows, joints.length);
  view.setBlock(a.places, joints, A.fromJoint);
  view.setBlock(b.places, joints, B.fromJoint.times(A.atJoint));
  const loop = Matrix.identity(joints.length).minus(B.atJoint.times(A.atJoint));

  // What reaches the free ports without ever entering A at a joint.
  const direct = new Matrix(result.rows, result.cols);
  direct.setBlock(a.places, a.places, A.free);
  direct.setBlock(b.places, b.places, B.free);
  direct.setBlock(b.places, a.places, B.fromJoint.times(A.toJoint));

  result.pairs.set(direct.plus(solveLoop(view, loop, drive)).pairs);
}

/** An S matrix in four parts, by where a wave enters and where it leaves. */
function blocksAt(part: JoinedPart, point: number): Record<"free" | "toJoint" | "fromJoint" | "atJoint", Matrix> {
  const { free, joined } = part;
  const matrix = matrixAt(part, point);
  return {
    free: matrix.block(free, free),
    toJoint: matrix.block(joined, free),
    fromJoint: matrix.block(free, joined),
    atJoint: matrix.block(joined, joined),
  };
}
