// A network, and its parts, in words.
import { printable } from "../messages/escape.ts";
import { formatList, formatNumber, formatRange, plural } from "../messages/format.ts";
import { isWaveKind } from "./parameters.ts";
import type { Network } from "./types.ts";

const MOST_LISTED_PORTS = 12;
const MOST_LISTED_BANDS = 4;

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
  if (isWaveKind(parameter)) return parameter;
  if (!normalized) return `${parameter}, un-normalized`;
  return hybridScaling ? `${parameter}, normalized (${hybridScaling})` : `${parameter}, normalized`;
}

function describeReferences({ references, portImpedances, waves }: Network): string {
  if (!portImpedances) return formatOhms(references, MOST_LISTED_PORTS);
  const description = "a field solver's port impedances, point by point";
  return waves === "power" ? `${description}, with power waves` : description;
}

/** `50, 75 Ω`. A long list is cut after `most` values: `50, 75 Ω and 6 more`. */
export function formatOhms(values: readonly number[], most = 6): string {
  const shown = `${formatList(values.slice(0, most), formatNumber, most)} Ω`;
  return values.length > most ? `${shown} and ${values.length - most} more` : shown;
}

/** Completes "The network is …". */
export function describeModes({ modes }: Pick<Network, "modes">): string {
  return modes ? `in the modes ${formatList(modes, printable)}` : "single-ended";
}

/** `26 points (1 GHz to 2 GHz)`. */
export function describePoints(frequencies: Float64Array): string {
  return `${plural(frequencies.length, "point")} (${formatRange(frequencies)})`;
}

/** Ascending points of a sweep, with neighbours joined: `1 GHz to 2 GHz, 5 GHz`. */
export function formatBands(frequencies: Float64Array, points: readonly number[]): string {
  const firsts = points.filter((point, position) => points[position - 1] !== point - 1);
  const lasts = points.filter((point, position) => points[position + 1] !== point + 1);
  const bands = firsts.map((first, band) => frequencies.subarray(first, lasts[band] + 1));
  return formatList(bands, formatRange, MOST_LISTED_BANDS);
}
