import { checkOptions, optionalOneOf } from "../messages/arguments.ts";
import { portImpedanceError, requireNetwork } from "./checks.ts";
import { derive } from "./network.ts";
import { HYBRID_SCALINGS, isHybrid, isWaveKind } from "./parameters.ts";
import { applyScales, scaleMatrix } from "./scale.ts";
import type { HybridScaling, Network } from "./types.ts";

/** Options of `normalize`. */
export interface NormalizeOptions {
  /** The convention for H and G. By default, the one that the source already has, or else `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
}

/** The option `hybridScaling`, checked. */
export function chosenScaling(options: NormalizeOptions): HybridScaling | undefined {
  return optionalOneOf("hybridScaling", options.hybridScaling, HYBRID_SCALINGS);
}

/**
 * Makes the values of a Network dimensionless. S and T come back as they are.
 * The main module's `normalize` has the full text.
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
  const scales = scaleMatrix(parameter, references, scaling);
  const values = applyScales(denormalize(network).values.slice(), scales, "divide");
  return derive(network, { values, normalized: true, hybridScaling });
}

/**
 * Gives the values of a Network in ohms and siemens.
 * The main module's `denormalize` has the full text.
 */
export function denormalize(network: Network): Network {
  requireNetwork(network);
  if (!network.normalized) return network;
  const scales = scaleMatrix(network.parameter, network.references, network.hybridScaling ?? "diagonal");
  const values = applyScales(network.values.slice(), scales, "multiply");
  return derive(network, { values, normalized: false, hybridScaling: undefined });
}
