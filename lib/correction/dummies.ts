// A dummy is the pads without the device: open, or shorted.
import { indices } from "../matrix/indices.ts";
import { mean } from "../matrix/statistics.ts";
import { rangeError } from "../messages/errors.ts";
import { formatHertz, plural } from "../messages/format.ts";
import { either, phrase } from "../messages/phrase.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { type ComputeOptions, scattering } from "../network/convert.ts";
import { haveSameModes } from "../network/modes.ts";
import { matrixAt } from "../network/network.ts";
import { referTo } from "../network/renormalize.ts";
import { describeModes } from "../network/summarize.ts";
import { requireSameSweep } from "../network/sweep.ts";
import type { Network } from "../network/types.ts";

/** An S network on the references of the measurement. */
export interface Dummy {
  readonly name: "open" | "short";
  readonly network: Network;
}

const IDEAL_REFLECTION = { open: 1, short: -1 };

/** A dummy whose reflection has a real part this far on the wrong side of zero looks like the other dummy. */
const WRONG_SIDE = 0.5;

/** Refuses a dummy that does not fit the measurement, and puts any other on its references. */
export function matchDummy(name: Dummy["name"], dummy: Network, measured: Network, options: ComputeOptions): Dummy {
  const network = scattering(dummy, options);
  if (network.ports !== measured.ports) {
    const counts = `the ${name} has ${plural(network.ports, "port")}, and the measurement has ${measured.ports}`;
    throw rangeError("wrong-port-count", `Cannot de-embed: ${counts}; measure both on the same ports`, {
      option: name,
    });
  }
  if (!haveSameModes(network, measured)) {
    const modes = `the ${name} is ${describeModes(network)}, and the measurement is ${describeModes(measured)}`;
    throw rangeError("mode-mismatch", `Cannot de-embed: ${modes}; bring both to the same modes`, { option: name });
  }
  requireSameSweep(measured, network, "de-embed");
  return { name, network: referTo(network, { references: measured.references }, options) };
}

/** Warns if the open looks like a short, or the reverse. It judges at the lowest frequency, where pads matter least. */
export function warnOfSwappedDummies(dummies: readonly Dummy[], options: WarningOptions): void {
  const { frequencies } = dummies[0].network;
  const point = frequencies.findIndex((_, at) => dummies.every(({ network }) => !matrixAt(network, at).hasNaN()));
  if (point < 0) return;

  // The likeness is 1 for an ideal dummy, and −1 for the other kind.
  const likenesses = dummies.map(({ name, network }) => IDEAL_REFLECTION[name] * meanReflection(network, point));
  const areSwapped = dummies.length === 2 && likenesses[0] + likenesses[1] < 0;
  const wrong = dummies.find((_, position) => likenesses[position] < -WRONG_SIDE);
  if (!areSwapped && !wrong) return;

  const isBoth = areSwapped && (!wrong || likenesses.every((likeness) => likeness < 0));
  const fact = isBoth ? "the open and the short look swapped" : describeWrongKind(wrong!);
  const remedy = either("Check what was given as open and as short.", "Check the files after --open and --short.");
  warn(options, "swapped-dummies", phrase`At ${formatHertz(frequencies[point])} ${fact}. ${remedy}`);
}

function describeWrongKind({ name }: Dummy): string {
  return name === "open" ? "the open looks like a short" : "the short looks like an open";
}

/** The real part of the reflection, as a mean over the ports. */
function meanReflection(network: Network, point: number): number {
  const { ports } = network;
  const { pairs } = matrixAt(network, point);
  return mean(indices(ports).map((port) => pairs[2 * (port * ports + port)]));
}
