import { indices } from "../matrix/indices.ts";
import { rangeError } from "../messages/errors.ts";
import { either, phrase } from "../messages/phrase.ts";
import type { ComputeOptions } from "./convert.ts";
import { modeAt, type Port, portFields } from "./ports.ts";
import { referTo } from "./renormalize.ts";
import type { Network } from "./types.ts";

const KIND_NAMES = { S: "single-ended port", D: "differential mode", C: "common mode" };

/** The same S network, with each of its `joined` matrix indices referred to what its partner is referred to. */
export function matchReferences(
  network: Network,
  joined: readonly number[],
  partners: readonly Port[],
  options: ComputeOptions,
): Network {
  const ports = indices(network.ports).map((index): Port => [network, index]);
  joined.forEach((index, joint) => {
    requireSameMode(ports[index], partners[joint], joined.length === 1);
    ports[index] = partners[joint];
  });
  return referTo(network, portFields(ports), options);
}

function requireSameMode(port: Port, partner: Port, isOnlyJoint: boolean): void {
  const kind = modeAt(port).kind;
  const partnerKind = modeAt(partner).kind;
  if (kind === partnerKind) return;

  // A network with no modes may be a load on one mode, or differential data that was saved as plain ports on 2R.
  const [network, index] = port;
  const [partnerNetwork, partnerIndex] = partner;
  const oneHasNoModes = !network.modes || !partnerNetwork.modes;
  const hasSameReference = network.references[index] === partnerNetwork.references[partnerIndex];
  if (oneHasNoModes && (isOnlyJoint || hasSameReference)) return;

  const fact = `Cannot join a ${KIND_NAMES[partnerKind]} to a ${KIND_NAMES[kind]}`;
  const remedy = either("bring both to the same modes with toMixedMode", "give files with the same modes");
  throw rangeError("mode-mismatch", phrase`${fact}; ${remedy}, and check the order of the ports`);
}
