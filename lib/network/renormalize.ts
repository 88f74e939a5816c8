import { checkOptions } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { changeBasis, type ComputeOptions } from "./convert.ts";
import { checkedReferences } from "./create_network.ts";
import { findModeFault, parseModes, REFERENCE_RATIO } from "./modes.ts";
import { derive, isWaveKind, type PortReferences } from "./network.ts";
import { moveNoiseReference } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import type { Network } from "./types.ts";

/**
 * Refers the same device to other resistances, in ohms. On one port, Γ′ = (Γ − ρ) / (1 − ρΓ) with ρ = (r′ − r) / (r′ + r).
 * Z and Y do not change. In mixed mode one number is the single-ended R, and a list has one for each mode.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseNetwork, renormalize } from "@kzk/touchstone/core";
 *
 * assert.equal(renormalize(parseNetwork("# MHz S RI R 50\n1 0 0"), 75).values[0].toFixed(6), "-0.200000");
 * ```
 */
export function renormalize(network: Network, ohms: number | readonly number[], options: ComputeOptions = {}): Network {
  const source = denormalize(network);
  checkOptions(options, []);
  const modes = typeof ohms === "number" && source.modes ? parseModes(source.modes) : undefined;
  if (modes && findModeFault(modes, source.ports)) {
    throw rangeError(
      "mode-mismatch",
      `Cannot tell whether ${ohms} Ω is meant for the modes or for their single-ended ports; give a list, with one for each mode`,
    );
  }
  const references = checkedReferences(ohms, source.ports).map((r, k) =>
    modes ? r * REFERENCE_RATIO[modes[k].kind] : r
  );
  const noise = source.noise && moveNoiseReference(source.noise, references[0]);
  return derive(referTo(source, { references }, options), { noise });
}

/** An un-normalized network on other references, which may be a field solver's. */
export function referTo(network: Network, target: PortReferences, options: ComputeOptions): Network {
  const { parameter } = network;
  const { references, portImpedances, waves } = target;
  const unchanged = !portImpedances && !network.portImpedances &&
    references.every((r, k) => r === network.references[k]);
  if (unchanged || !isWaveKind(parameter)) return derive(network, { references, portImpedances, waves });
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
