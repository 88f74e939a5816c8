import { checkOptions, optionalOneOf } from "../messages/arguments.ts";
import { derive, isHybrid, isWaveKind, portImpedanceError, requireNetwork } from "./network.ts";
import { applyScales, scaleMatrix } from "./scale.ts";
import { HYBRID_SCALINGS, type HybridScaling, type Network } from "./types.ts";

/** Options of `normalize`. */
export interface NormalizeOptions {
  /** The convention for H and G. By default, the one that the source already has, or else `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
}

export function chosenScaling(options: NormalizeOptions): HybridScaling | undefined {
  return optionalOneOf("hybridScaling", options.hybridScaling, HYBRID_SCALINGS);
}

/**
 * Makes the values dimensionless: zᵢⱼ = zᵘᵢⱼ / √(rᵢrⱼ) and yᵢⱼ = yᵘᵢⱼ √(rᵢrⱼ). S and T come back as they are.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { normalize, parseNetwork } from "@kzk/touchstone/core";
 *
 * assert.equal(normalize(parseNetwork("# MHz Z RI R 50\n1 1.5 0")).values[0], 1.5);
 * ```
 */
export function normalize(network: Network, options: NormalizeOptions = {}): Network {
  requireNetwork(network);
  checkOptions(options, ["hybridScaling"]);
  const { parameter, references } = network;
  const scaling = chosenScaling(options) ?? network.hybridScaling ?? "diagonal";
  if (isWaveKind(parameter)) return network;
  if (network.portImpedances) throw portImpedanceError("normalize");
  const hybridScaling = isHybrid(parameter) ? scaling : undefined;
  if (network.normalized && hybridScaling === network.hybridScaling) return network;
  const values = applyScales(
    denormalize(network).values.slice(),
    scaleMatrix(parameter, references, scaling),
    "divide",
  );
  return derive(network, { values, normalized: true, hybridScaling });
}

/**
 * Gives the values in ohms and siemens: Zᵁ = kZk, with k = diag(√r₁ … √rₙ).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { denormalize, normalize, parseNetwork } from "@kzk/touchstone/core";
 *
 * assert.equal(denormalize(normalize(parseNetwork("# MHz Z RI R 50\n1 1.5 0"))).values[0], 75);
 * ```
 */
export function denormalize(network: Network): Network {
  requireNetwork(network);
  if (!network.normalized) return network;
  const scales = scaleMatrix(network.parameter, network.references, network.hybridScaling ?? "diagonal");
  const values = applyScales(network.values.slice(), scales, "multiply");
  return derive(network, { values, normalized: false, hybridScaling: undefined });
}
