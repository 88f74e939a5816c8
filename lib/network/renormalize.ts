import { checkOptions } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { changeBasis, type ComputeOptions } from "./convert.ts";
import { checkedReferences } from "./create_network.ts";
import { findModeFault, modeReferences, parseModes } from "./modes.ts";
import { derive, type PortReferences } from "./network.ts";
import { moveNoiseReference } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import { isWaveKind } from "./parameters.ts";
import type { Network } from "./types.ts";

/**
 * Refers the same device to other resistances, in ohms: one for all ports, or one for each.
 * The main module's `renormalize` has the full text.
 */
export function renormalize(network: Network, ohms: number | readonly number[], options: ComputeOptions = {}): Network {
  const source = denormalize(network);
  checkOptions(options, []);
  const references = newReferences(source, ohms);
  const noise = source.noise && moveNoiseReference(source.noise, references[0]);
  return derive(referTo(source, { references }, options), { noise });
}

/** In mixed mode, one number is the single-ended R. Each mode then gets its own multiple of it. */
function newReferences(network: Network, ohms: number | readonly number[]): number[] {
  if (typeof ohms !== "number" || !network.modes) return checkedReferences(ohms, network.ports);
  const modes = parseModes(network.modes);
  if (findModeFault(modes, network.ports)) {
    throw rangeError(
      "mode-mismatch",
      `Cannot tell whether ${ohms} Ω is meant for the modes or for their single-ended ports; ` +
        "give a list, with one for each mode",
    );
  }
  return modeReferences(modes, checkedReferences(ohms, network.ports));
}

/** An un-normalized network on other references, which may be a field solver's. */
export function referTo(network: Network, target: PortReferences, options: ComputeOptions): Network {
  const { parameter } = network;
  const { references, portImpedances, waves } = target;
  const areResistances = !portImpedances && !network.portImpedances;
  const isUnchanged = areResistances && references.every((ohms, port) => ohms === network.references[port]);
  if (isUnchanged || !isWaveKind(parameter)) return derive(network, { references, portImpedances, waves });
  return changeBasis(network, { parameter, references, portImpedances, waves }, options);
}

/**
 * The same S network in another definition of the waves. Ports are joined in the plain one, because a power wave that
 * leaves one port is not the wave that enters the next.
 */
export function inWaves(network: Network, waves: Network["waves"], options: ComputeOptions): Network {
  if (!network.portImpedances || network.waves === waves) return network;
  return referTo(network, { ...network, waves }, options);
}
