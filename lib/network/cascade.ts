import { checkOptions } from "../messages/arguments.ts";
import { cascadeNoise } from "./cascade_noise.ts";
import { scattering } from "./convert.ts";
import { join } from "./join.ts";
import { derive, isNetwork } from "./network.ts";
import { asKindOf, requireSameGrid } from "./ports.ts";
import { type ChainOptions, sidesOf } from "./sides.ts";
import type { Network } from "./types.ts";

/** Options of `cascade`. */
export interface CascadeOptions extends ChainOptions {
  /** In kelvin, of the passive stages that have no noise data. Without it 290 K is taken, with a warning. */
  readonly temperature?: number;
}

/** Splits `a, b, …, options?`. Anything but a plain object is left among the sources, to be refused by name. */
export function splitOptions<T>(items: readonly unknown[]): [T[], CascadeOptions] {
  const last = items[items.length - 1];
  const isOptions = Object.prototype.toString.call(last) === "[object Object]" && !isNetwork(last);
  return isOptions ? [items.slice(0, -1) as T[], last as CascadeOptions] : [items as T[], {}];
}

/**
 * Chains two-ports or 2n-ports from left to right, whatever their references: S₂₁ = A₂₁ B₂₁ / (1 − A₂₂ B₁₁).
 * The noise of two-ports is carried through, as C = C_A + A C_B Aᴴ on chain matrices. Options may follow the networks.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cascade, parseNetwork } from "@kzk/touchstone/core";
 *
 * const pad = parseNetwork("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0");
 * assert.equal(cascade(pad, pad).values[4], 0.25);
 * ```
 */
export function cascade(first: Network, ...rest: Network[] | [...Network[], CascadeOptions]): Network {
  const [others, options] = splitOptions<Network>(rest);
  checkOptions(options, ["portOrder", "temperature"]);
  const stages = [first, ...others].map((stage) => scattering(stage, options));
  const sides = sidesOf(stages, "cascade", options);
  for (const stage of stages) requireSameGrid(first, stage, "cascade");
  // The chain keeps the port order of its first stage.
  const [left, right] = sides[0];
  const chain = stages.reduce((soFar, stage, k) => {
    const [input, output] = sides[k];
    const outputPlaces = output.toSorted((a, b) => a - b).map((index) => right[output.indexOf(index)]);
    const inputPlaces = left.toSorted((a, b) => a - b);
    const places = [inputPlaces, outputPlaces] as const;
    return join({ network: soFar, joined: right }, { network: stage, joined: input }, options, places);
  });
  const sameModes = stages.every(({ modes }) => String(modes) === String(first.modes));
  const noise = stages.length === 1 ? first.noise : cascadeNoise(stages, options);
  return asKindOf(first, derive(chain, { noise, modes: sameModes ? first.modes : chain.modes }), options);
}
