import { formatList, formatNumber, formatRange, plural } from "../messages/format.ts";
import type { Network } from "./types.ts";

const MOST_LISTED_PORTS = 12;

/** What a network holds, as pairs of a label and a value. */
export function summarize(network: Network): [string, string][] {
  const { origin, frequencies, noise, portNames } = network;
  const rows: [string, string | undefined][] = [
    ["File", origin?.name],
    ["Version", origin && `${origin.version} (${origin.format}, ${origin.frequencyUnit})`],
    ["Ports", String(network.ports)],
    ["Parameter", describeParameter(network)],
    ["Modes", network.modes?.join(" ")],
    ["References", describeReferences(network)],
    ["Port names", portNames && formatList(portNames, (name) => name || "(none)", MOST_LISTED_PORTS)],
    ["Range", formatRange(frequencies)],
    ["Points", String(frequencies.length)],
    ["Noise", noise ? `${plural(noise.frequencies.length, "point")}, ${formatRange(noise.frequencies)}` : "none"],
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}

function describeParameter({ parameter, normalized, hybridScaling }: Network): string {
  if (parameter === "S" || parameter === "T") return parameter;
  if (!normalized) return `${parameter}, un-normalized`;
  return hybridScaling ? `${parameter}, normalized (${hybridScaling})` : `${parameter}, normalized`;
}

function describeReferences({ references, portImpedances, waves }: Network): string {
  if (!portImpedances) return `${formatList(references, formatNumber, MOST_LISTED_PORTS)} Ω`;
  const description = "a field solver's port impedances, point by point";
  return waves === "power" ? `${description}, with power waves` : description;
}
