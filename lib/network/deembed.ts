import { checkOptions } from "../display/arguments.ts";
import { indices } from "../matrix/indices.ts";
import { Matrix } from "../matrix/matrix.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { computeScattering, matchReferences } from "./join.ts";
import { matrixAt } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { asKindOf, otherThan, pick, type Port, portFields, requireSameGrid } from "./ports.ts";
import { type ChainOptions, type Sides, sidesOf } from "./sides.ts";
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
    throw new TypeError("Give a fixture to remove, as in deembed(source, { left, right })");
  }
  checkOptions(options, ["left", "right", "portOrder"]);
  const [left, right] = [options.left, options.right].map((fixture) => fixture && scattering(fixture, options));
  const fixtures = [left, right].filter((fixture) => fixture !== undefined);
  let device = scattering(network, options);
  const oneSided = left !== undefined && !right && 2 * device.ports === left.ports;
  const sides = sidesOf(oneSided ? fixtures : [device, ...fixtures], "de-embed", options);
  for (const fixture of fixtures) requireSameGrid(device, fixture, "de-embed");
  dropNoise([device], "deembed", options);
  if (left) device = peel(device, oneSided ? indices(device.ports) : sides[0], left, sides, options);
  if (right) device = peel(device, sides[1], right, [sides[1], sides[0]], options);
  return asKindOf(network, device, options);
}

/** Removes a fixture from the ports `e` of a measurement. The fixture's `outer` ports are those; its `inner` ones face the device. */
function peel(
  measured: Network,
  e: readonly number[],
  given: Network,
  [outer, inner]: Sides,
  options: ComputeOptions,
): Network {
  const fixture = matchReferences(given, outer, pick(measured, e), options), f = otherThan(measured, e);
  const ports = indices(measured.ports).map((index): Port =>
    e.includes(index) ? [fixture, inner[e.indexOf(index)]] : [measured, index]
  );
  const fields = { ...portFields(ports), modes: measured.modes }, identity = Matrix.identity(e.length);
  const operation = { task: "De-embedding", failure: "the fixture passes no signal" };
  return computeScattering(measured, fields, operation, options, (point, result) => {
    const M = matrixAt(measured, point), L = matrixAt(fixture, point), Lkk = L.block(inner, inner);
    const outward = L.block(outer, inner).inverse(), inward = L.block(inner, outer).inverse();
    const P = outward.times(M.block(e, e).minus(L.block(outer, outer))).times(inward);
    const Q = identity.plus(P.times(Lkk)).inverse(), Dkk = Q.times(P), leaving = outward.times(M.block(e, f));
    const Dfk = M.block(f, e).times(inward).times(identity.minus(Lkk.times(Dkk)));
    result.setBlock(e, e, Dkk);
    result.setBlock(e, f, Q.times(leaving));
    result.setBlock(f, e, Dfk);
    result.setBlock(f, f, M.block(f, f).minus(Dfk.times(Lkk).times(leaving)));
  });
}
