import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import { checkOptions } from "../messages/arguments.ts";
import { typeError } from "../messages/errors.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { computeScattering, matchReferences } from "./join.ts";
import { matrixAt } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { asKindOf, otherThan, pick, type Port, portFields, requireSameGrid } from "./ports.ts";
import { inWaves } from "./renormalize.ts";
import { type ChainOptions, sidesOf } from "./sides.ts";
import type { Network } from "./types.ts";

/** Options of `deembed`: one fixture or both, each the way round that `cascade(left, device, right)` takes it. */
export interface DeembedOptions<Fixture = Network> extends ChainOptions {
  /** The fixture whose right side faces the device. */
  readonly left?: Fixture;
  /** The fixture whose left side faces the device. */
  readonly right?: Fixture;
}

/**
 * Undoes `cascade(left, device, right)`: T = T_left⁻¹ T_measured T_right⁻¹, computed in S, so that the device need not
 * transmit. Its ports get the references of the fixtures' inner ports. With `left` alone it may be a one-port.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { deembed, parseNetwork } from "@kzk/touchstone/core";
 *
 * const left = parseNetwork("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0");
 * assert.equal(deembed(parseNetwork("# GHz S RI R 50\n1 0.1 0"), { left }).values[0], 0.4);
 * ```
 */
export function deembed(network: Network, options: DeembedOptions): Network {
  if (!options?.left && !options?.right) {
    throw typeError("invalid-argument", "Give a fixture to remove, as in deembed(source, { left, right })");
  }
  checkOptions(options, ["left", "right", "portOrder"]);
  const prepare = (source: Network) => inWaves(scattering(source, options), undefined, options);
  const left = options.left && prepare(options.left);
  const right = options.right && prepare(options.right);
  const fixtures = [left, right].filter((fixture) => fixture !== undefined);
  let device = prepare(network);
  const isOneSided = left !== undefined && !right && 2 * device.ports === left.ports;
  const chain = isOneSided ? fixtures : [device, ...fixtures];
  const sides = sidesOf(chain, "de-embed", options);
  const [input, output] = isOneSided ? [indices(device.ports), []] : sides[0];
  for (const fixture of fixtures) requireSameGrid(device, fixture, "de-embed");
  dropNoise([device], "deembed", options);
  if (left) {
    const [outer, inner] = sides[chain.indexOf(left)];
    device = peel(device, input, { network: left, name: "left", outer, inner }, options);
  }
  if (right) {
    const [inner, outer] = sides[chain.indexOf(right)];
    device = peel(device, output, { network: right, name: "right", outer, inner }, options);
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
function peel(measured: Network, near: readonly number[], fixture: Fixture, options: ComputeOptions): Network {
  const { outer, inner } = fixture;
  const matched = matchReferences(fixture.network, outer, pick(measured, near), options);
  const far = otherThan(measured, near);
  const ports = indices(measured.ports).map((index): Port =>
    near.includes(index) ? [matched, inner[near.indexOf(index)]] : [measured, index]
  );
  const fields = { ...portFields(ports), modes: measured.modes };
  const identity = Matrix.identity(near.length);
  const operation = { task: "De-embedding", failure: (point: number) => causeOfFailure(measured, fixture, point) };
  return computeScattering(measured, fields, operation, options, (point, result) => {
    const M = matrixAt(measured, point);
    const F = matrixAt(matched, point);
    const undoOutward = F.block(outer, inner).inverse();
    const undoInward = F.block(inner, outer).inverse();
    const innerMatch = F.block(inner, inner);
    // The reflection at the device, still with the echoes between it and the fixture.
    const withEchoes = undoOutward.times(M.block(near, near).minus(F.block(outer, outer))).times(undoInward);
    const undoEchoes = identity.plus(withEchoes.times(innerMatch)).inverse();
    const reflection = undoEchoes.times(withEchoes);
    const leaving = undoOutward.times(M.block(near, far));
    const onward = M.block(far, near).times(undoInward).times(identity.minus(innerMatch.times(reflection)));
    result.setBlock(near, near, reflection);
    result.setBlock(near, far, undoEchoes.times(leaving));
    result.setBlock(far, near, onward);
    result.setBlock(far, far, M.block(far, far).minus(onward.times(innerMatch).times(leaving)));
  });
}

function causeOfFailure(measured: Network, { network, name, outer, inner }: Fixture, point: number): string {
  const matrix = matrixAt(network, point);
  if (matrix.hasNaN() || matrixAt(measured, point).hasNaN()) return "a source holds NaN there";
  const isBlockedInward = matrix.block(inner, outer).inverse().hasNaN();
  const isBlockedOutward = matrix.block(outer, inner).inverse().hasNaN();
  if (isBlockedInward && isBlockedOutward) return `the ${name} fixture passes no signal`;
  if (isBlockedInward || isBlockedOutward) {
    return `the ${name} fixture passes signal one way only, as an amplifier does, and so hides the device's reflection. ` +
      "Only a fixture that passes both ways can be removed";
  }
  return `no device behind the ${name} fixture could give this measurement`;
}
