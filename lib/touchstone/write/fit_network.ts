// The changes that a network needs before a file can hold it.
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import { type ComputeOptions, reporting } from "../../network/convert.ts";
import { toSingleEnded } from "../../network/mixed_mode.ts";
import { findModeFault, parseModes } from "../../network/modes.ts";
import { derive } from "../../network/network.ts";
import { moveNoiseReference } from "../../network/noise.ts";
import type { Network } from "../../network/types.ts";
import { notWritable } from "./writable.ts";

/** Rounds the frequencies of the matrices and of the noise data to `digits` significant digits. */
export function roundFrequencies(network: Network, digits: number): Network {
  const { frequencies, noise } = network;
  return derive(network, {
    frequencies: roundSweep(frequencies, digits),
    noise: noise && { ...noise, frequencies: roundSweep(noise.frequencies, digits) },
  });
}

function roundSweep(frequencies: Float64Array, digits: number): Float64Array {
  const rounded = frequencies.map((frequency) => Number(frequency.toPrecision(digits)));
  const repeatsAt = (sweep: Float64Array, point: number) => sweep[point] === sweep[point - 1];
  const mergesPoints = rounded.some((_, point) => repeatsAt(rounded, point) && !repeatsAt(frequencies, point));
  if (!mergesPoints) return rounded;
  throw notWritable(
    `Cannot write frequencies with ${digits} digits: two of them would become equal; allow more digits`,
    "frequencyDigits",
  );
}

/** A file must list both modes of every pair. Fewer modes are written as ordinary ports, each on its own reference. */
export function dropIncompleteModes(network: Network, options: WarningOptions): Network {
  const { modes, ports, comments } = network;
  if (!modes || !findModeFault(parseModes(modes), ports)) return network;
  const list = modes.join(" ");
  warn(
    options,
    "modes-dropped",
    `The modes ${list} are not a whole set, so they were written as ordinary ports and named in a comment.`,
  );
  return derive(network, { modes: undefined, comments: [...comments, `The ports are the modes ${list}`] });
}

/** Version 1 has no modes, and its noise data refers to the reference of port 1. */
export function fitToVersion1(source: Network, options: ComputeOptions): Network {
  const network = source.modes ? toSingleEnded(source, reporting(options)) : source;
  if (!network.noise) return network;
  return derive(network, { noise: moveNoiseReference(network.noise, network.references[0]) });
}
