import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import { computeScattering, type Operation } from "./compute_scattering.ts";
import { asKindOf, type ComputeOptions, scattering } from "./convert.ts";
import { matchReferences } from "./match_references.ts";
import { matrixAt } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { otherThan } from "./port_index.ts";
import { pick, portFields } from "./ports.ts";
import { inWaves } from "./renormalize.ts";
import { type ChainOptions, sidesOf } from "./sides.ts";
import { requireSameSweep } from "./sweep.ts";
import type { Network } from "./types.ts";

interface FixtureOptions extends ChainOptions {
  readonly left?: Network;
  readonly right?: Network;
}

/** Removes fixtures from a Network, which undoes `cascade(left, device, right)`. */
export function removeFixtures(network: Network, options: FixtureOptions): Network {
  const prepare = (source: Network) => inWaves(scattering(source, options), undefined, options);
  const left = options.left && prepare(options.left);
  const right = options.right && prepare(options.right);
  const fixtures = [left, right].filter((fixture) => fixture !== undefined);
  let device = prepare(network);

  // A device with no right side, such as a one-port, has half as many ports as its fixture.
  const isOneSided = left !== undefined && !right && 2 * device.ports === left.ports;
  const chain = isOneSided ? fixtures : [device, ...fixtures];
  const sides = sidesOf(chain, "de-embed", options);
  const [input, output] = isOneSided ? [indices(device.ports), []] : sides[0];
  for (const fixture of fixtures) {
    requireSameSweep(device, fixture, "de-embed");
  }
  dropNoise([device], "deembed", options);

  if (left) {
    const [outer, inner] = sides[chain.indexOf(left)];
    device = removeFixture(device, input, { network: left, name: "left", outer, inner }, options);
  }
  if (right) {
    const [inner, outer] = sides[chain.indexOf(right)];
    device = removeFixture(device, output, { network: right, name: "right", outer, inner }, options);
  }
  const waves = network.waves ?? options.left?.waves ?? options.right?.waves;
  return asKindOf(network, inWaves(device, waves, options), options);
}

/** An S network to remove. Its `outer` ports face the analyser, and its `inner` ports the device. */
interface Fixture {
  readonly network: Network;
  readonly name: "left" | "right";
  readonly outer: readonly number[];
  readonly inner: readonly number[];
}

/** Removes a fixture from the ports `near` of a measurement. */
function removeFixture(measured: Network, near: readonly number[], fixture: Fixture, options: ComputeOptions): Network {
  const network = matchReferences(fixture.network, fixture.outer, pick(measured, near), options);
  const far = otherThan(measured, near);
  const ports = pick(measured, indices(measured.ports));
  for (const [position, index] of near.entries()) {
    ports[index] = [network, fixture.inner[position]];
  }
  const fields = { ...portFields(ports), modes: measured.modes };
  const layout = { near, far, outer: fixture.outer, inner: fixture.inner };
  const operation: Operation = {
    task: "De-embedding",
    compute: (point, result) => solveForDevice(matrixAt(measured, point), matrixAt(network, point), layout, result),
    causeOfFailure: (point) => causeOfFailure(measured, fixture, point),
  };
  return computeScattering(measured, fields, operation, options);
}

/** The measurement's matrix indices with and without the fixture, and the fixture's own on each of its sides. */
type Layout = Record<"near" | "far" | "outer" | "inner", readonly number[]>;

/** Writes the S matrix of the device that gives the measurement M when it is behind the fixture F. */
function solveForDevice(M: Matrix, F: Matrix, { near, far, outer, inner }: Layout, device: Matrix): void {
  const E = Matrix.identity(near.length);
  const undoOutward = F.block(outer, inner).inverse();
  const undoInward = F.block(inner, outer).inverse();
  const innerMatch = F.block(inner, inner);

  // The reflection at the device, still with the echoes between it and the fixture.
  const beyondFixture = M.block(near, near).minus(F.block(outer, outer));
  const withEchoes = undoOutward.times(beyondFixture).times(undoInward);
  const undoEchoes = E.plus(withEchoes.times(innerMatch)).inverse();
  const reflection = undoEchoes.times(withEchoes);

  const leaving = undoOutward.times(M.block(near, far));
  const onward = M.block(far, near).times(undoInward).times(E.minus(innerMatch.times(reflection)));
  const farEcho = onward.times(innerMatch).times(leaving);
  device.setBlock(near, near, reflection);
  device.setBlock(near, far, undoEchoes.times(leaving));
  device.setBlock(far, near, onward);
  device.setBlock(far, far, M.block(far, far).minus(farEcho));
}

function causeOfFailure(measured: Network, { network, name, outer, inner }: Fixture, point: number): string {
  const matrix = matrixAt(network, point);
  if (matrix.hasNaN() || matrixAt(measured, point).hasNaN()) return "a source holds NaN there";
  const isBlockedInward = matrix.block(inner, outer).inverse().hasNaN();
  const isBlockedOutward = matrix.block(outer, inner).inverse().hasNaN();
  if (isBlockedInward && isBlockedOutward) return `the ${name} fixture passes no signal`;
  if (isBlockedInward || isBlockedOutward) {
    return `the ${name} fixture passes signal one way only, as an amplifier does, ` +
      "and so hides the device's reflection. Only a fixture that passes both ways can be removed";
  }
  return `no device behind the ${name} fixture could give this measurement`;
}
