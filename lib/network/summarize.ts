import { formatList, formatNumber, formatRange, plural } from "../messages/format.ts";
import type { Network } from "./types.ts";

/** What a network holds, as pairs of a label and a value. */
export function summarize(network: Network): [string, string][] {
  const { origin, parameter, frequencies, noise, normalized, hybridScaling } = network;
  const form = normalized ? `, normalized${hybridScaling ? ` (${hybridScaling})` : ""}` : ", un-normalized";
  const waves = network.waves === "power" ? ", with power waves" : "";
  const references = network.portImpedances
    ? `a field solver's port impedances, point by point${waves}`
    : `${formatList(network.references, formatNumber, 12)} Ω`;
  const rows: [string, string | undefined][] = [
    ["File", origin?.name],
    ["Version", origin && `${origin.version} (${origin.format}, ${origin.frequencyUnit})`],
    ["Ports", String(network.ports)],
    ["Parameter", parameter + (parameter === "S" || parameter === "T" ? "" : form)],
    ["Modes", network.modes?.join(" ")],
    ["References", references],
    ["Port names", network.portNames && formatList(network.portNames, (name) => name || "(none)", 12)],
    ["Range", formatRange(frequencies)],
    ["Points", String(frequencies.length)],
    ["Noise", noise ? `${plural(noise.frequencies.length, "point")}, ${formatRange(noise.frequencies)}` : "none"],
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}
