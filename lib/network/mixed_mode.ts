import { checkOptions } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { warnOfPairedEnds } from "./check_pairs.ts";
import { portImpedanceError } from "./checks.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { withoutModeComments } from "./mode_comments.ts";
import { mixedModeValues, singleEndedValues } from "./mode_transform.ts";
import {
  findModeFault,
  findUnequalPair,
  formatMode,
  type Mode,
  modeNames,
  modeReferences,
  parseModes,
  portsOf,
  REFERENCE_RATIO,
  singleEndedNames,
} from "./modes.ts";
import { derive } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { denormalize } from "./normalize.ts";
import { needsTwoPorts } from "./parameters.ts";
import { isListOfPairs, otherThan, type PortId, portIndex, portIndices } from "./port_index.ts";
import { formatOhms } from "./summarize.ts";
import type { Network } from "./types.ts";

/**
 * Gives a Network in differential and common modes. Each pair is `[plus, minus]`.
 * The main module's `toMixedMode` has the full text.
 */
export function toMixedMode(
  network: Network,
  pairs: readonly (readonly PortId[])[],
  options: ComputeOptions = {},
): Network {
  const source = transformable(network, "form mixed modes", options);
  if (source.modes) {
    throw rangeError(
      "mode-mismatch",
      "Cannot form mixed modes: the network is mixed-mode already; call toSingleEnded first",
    );
  }
  const modes = modesFor(source, pairs);
  requireEqualReferences(modes, source.references);
  const mixed = derive(source, {
    values: mixedModeValues(source, modes),
    modes: modes.map(formatMode),
    references: modeReferences(modes, source.references),
    portNames: source.portNames && modeNames(modes, source.portNames),
    noise: dropNoise([source], "toMixedMode", options),
  });
  warnOfPairedEnds(source, mixed, options);
  return mixed;
}

/**
 * Undoes `toMixedMode`. A single-ended Network keeps its ports.
 * The main module's `toSingleEnded` has the full text.
 */
export function toSingleEnded(network: Network, options: ComputeOptions = {}): Network {
  if (!network?.modes) return denormalize(network);
  const what = "convert to single-ended";
  const source = transformable(network, what, options);
  const references = singleEndedReferences(source, what);
  const modes = parseModes(network.modes);
  return derive(source, {
    values: singleEndedValues(source, modes),
    modes: undefined,
    comments: withoutModeComments(source.comments, source.ports),
    references,
    portNames: source.portNames && singleEndedNames(modes, source.portNames),
    noise: dropNoise([source], "toSingleEnded", options),
  });
}

/** The references of the ports behind a whole set of modes. `what` completes "Cannot …". */
export function singleEndedReferences(network: Network, what: string): number[] {
  const modes = parseModes(network.modes!);
  const fault = findModeFault(modes, network.ports);
  if (fault) {
    throw rangeError("mode-mismatch", `Cannot ${what}: it needs every mode of every port, and ${fault}`);
  }
  const references: number[] = [];
  for (const [index, mode] of modes.entries()) {
    const ohms = network.references[index] / REFERENCE_RATIO[mode.kind];
    for (const port of portsOf(mode)) {
      references[port - 1] ??= ohms;
      if (references[port - 1] === ohms) continue;
      throw rangeError(
        "reference-mismatch",
        `Cannot ${what}: the two modes of ${formatMode(mode)} must refer to 2R and R/2; ` +
          "renormalize to one resistance first",
      );
    }
  }
  return references;
}

/** Un-normalized S, Y or Z: the kinds that have a mixed-mode form. */
function transformable(network: Network, what: string, options: ComputeOptions): Network {
  const source = denormalize(network);
  checkOptions(options, []);
  if (source.portImpedances) throw portImpedanceError(what);
  return needsTwoPorts(source.parameter) ? scattering(source, options) : source;
}

/** All differential modes, then all common modes, then the ports that are in no pair. */
function modesFor(network: Network, pairs: readonly (readonly PortId[])[]): Mode[] {
  if (!isListOfPairs(pairs)) {
    throw typeError("invalid-argument", "Pairs must be a list of [plus, minus] ports, such as [[1, 3], [2, 4]]");
  }
  const unpaired = otherThan(network, portIndices(network, pairs.flat()));
  const numbered = pairs.map((pair) => pair.map((port) => portIndex(network, port) + 1));
  return [
    ...numbered.map(([plus, minus]): Mode => ({ kind: "D", plus, minus })),
    ...numbered.map(([plus, minus]): Mode => ({ kind: "C", plus, minus })),
    ...unpaired.map((index): Mode => ({ kind: "S", plus: index + 1 })),
  ];
}

function requireEqualReferences(modes: readonly Mode[], references: readonly number[]): void {
  const unequal = findUnequalPair(modes, references);
  if (!unequal) return;
  const ohms = formatOhms(portsOf(unequal).map((port) => references[port - 1]));
  throw rangeError(
    "reference-mismatch",
    `Cannot pair ports ${unequal.plus} and ${unequal.minus}: their references differ (${ohms}); renormalize first`,
  );
}
