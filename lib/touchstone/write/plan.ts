import { checkOptions, oneOf, optionalOneOf, wholeNumber } from "../../messages/arguments.ts";
import { warn } from "../../messages/warnings.ts";
import { type ComputeOptions, reporting } from "../../network/convert.ts";
import { singleEndedReferences, toSingleEnded } from "../../network/mixed_mode.ts";
import { findModeFault, parseModes, singleEndedNames } from "../../network/modes.ts";
import { allEqual, derive, formatOhms, isHybrid } from "../../network/network.ts";
import { moveNoiseReference } from "../../network/noise.ts";
import { chosenScaling, denormalize } from "../../network/normalize.ts";
import { scaleMatrix } from "../../network/scale.ts";
import type { Format, FrequencyUnit, HybridScaling, Network, Version } from "../../network/types.ts";
import { findModeComments } from "../comments/mode_comments.ts";
import { staysAt } from "../comments/port_impedances.ts";
import {
  FILE_PARAMETERS,
  FORMATS,
  FREQUENCY_UNITS,
  HYBRID_SCALING_ADVICE,
  isVersion1,
  MATRIX_FORMATS,
  type MatrixFormat,
  VERSIONS,
} from "../vocabulary.ts";
import { SAFE_DIGITS } from "./byte_writer.ts";
import { requireWritable } from "./writable.ts";

/** Options of the writer. */
export interface WriteOptions extends ComputeOptions {
  /** By default that of `origin`, if it can hold the data. Otherwise 1.0 for single-ended S on one reference, or 2.0. */
  readonly version?: Version;
  /** By default that of `origin`, or `"RI"`. */
  readonly format?: Format;
  /** By default that of `origin`, or `"Hz"`. */
  readonly frequencyUnit?: FrequencyUnit;
  /** One triangle of a symmetric matrix, in version 2. The default is `"full"`. */
  readonly matrix?: MatrixFormat;
  /** Significant digits of the values, 1 to 17. By default, RI values that need no arithmetic are exact, and others get 15. */
  readonly digits?: number;
  /** Significant digits of the frequencies, 1 to 17. By default they are exact. */
  readonly frequencyDigits?: number;
  /** The convention of version 1.1 H and G with unequal references. The default is the source's, or `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
}

/** Everything that is decided, and found to be possible, before the first byte is written. */
export interface WritePlan {
  /** Un-normalized, in the modes and with the frequencies that the file will have. */
  readonly network: Network;
  readonly version: Version;
  readonly format: Format;
  readonly frequencyUnit: FrequencyUnit;
  readonly matrix: MatrixFormat;
  /** 0 for as many as read back the same. */
  readonly digits: number;
  /** What each entry is divided by, in version 1. */
  readonly scales?: Float64Array;
  /** Those of the single-ended ports. */
  readonly references: readonly number[];
  readonly portNames?: readonly string[];
}

export function planWrite(source: Network, options: WriteOptions): WritePlan {
  checkOptions(options, ["version", "format", "frequencyUnit", "matrix", "digits", "frequencyDigits", "hybridScaling"]);
  let network = denormalize(source);
  const { parameter, origin } = network;
  if (!FILE_PARAMETERS.includes(parameter)) {
    throw new RangeError(
      `Cannot write ${parameter} parameters: Touchstone holds only S, Y, Z, H and G; convert to one of those first`,
    );
  }
  network = dropIncompleteModes(roundFrequencies(network, options.frequencyDigits), options);
  const matrix = oneOf("matrix", options.matrix ?? "full", MATRIX_FORMATS);
  const version = optionalOneOf("version", options.version, VERSIONS) ?? defaultVersion(network, matrix);
  const format = oneOf("format", options.format ?? origin?.format ?? "RI", FORMATS);
  const frequencyUnit = oneOf("frequencyUnit", options.frequencyUnit ?? origin?.frequencyUnit ?? "Hz", FREQUENCY_UNITS);
  const version1 = isVersion1(version), unmixed = version1 && network.modes !== undefined;
  if (unmixed) network = dropModeComments(toSingleEnded(network, reporting(options)));
  if (version1 && network.noise) {
    network = derive(network, { noise: moveNoiseReference(network.noise, network.references[0]) });
  }

  const modes = network.modes && parseModes(network.modes);
  const references = modes ? singleEndedReferences(network, "write mixed-mode data") : network.references;
  if (version === "1.0" && !allEqual(references)) {
    throw new RangeError(
      `Cannot write version 1.0: ports have different references (${
        formatOhms(references)
      }); write 1.1, or renormalize first`,
    );
  }
  if (version1 && matrix !== "full") {
    throw new RangeError(`Cannot write a triangle in version ${version}; write version 2.0, or the full matrix`);
  }
  const scaling = chosenScaling(options) ?? source.hybridScaling ?? "diagonal";
  const scales = version1 && parameter !== "S" ? scaleMatrix(parameter, references, scaling) : undefined;
  const computed = format !== "RI" || scales !== undefined || unmixed || source.normalized;
  const digits = options.digits === undefined
    ? (computed ? SAFE_DIGITS : 0)
    : wholeNumber("digits", options.digits, 1, 17);
  requireWritable(network, matrix, scales);

  if (unmixed) {
    warn(
      options,
      "mixed-mode-converted",
      "Version 1 cannot hold mixed-mode data, so it was converted to single-ended. Write version 2.0 to keep the modes.",
    );
  }
  if (scales && isHybrid(parameter) && !allEqual(references)) {
    const cause =
      `Tools disagree on how ${parameter} is normalized to unequal references; the "${scaling}" convention was used`;
    warn(options, "hybrid-scaling", `${cause}. ${HYBRID_SCALING_ADVICE}`);
  }
  warnOfPortImpedances(network, options);
  const portNames = modes && network.portNames ? singleEndedNames(modes, network.portNames) : network.portNames;
  return { network, version, format, frequencyUnit, matrix, digits, scales, references, portNames };
}

/** The format has no place for them. Y, Z, H and G mean the same on any reference, so only S can be misread. */
function warnOfPortImpedances({ parameter, ports, references, portImpedances }: Network, options: WriteOptions): void {
  if (parameter !== "S" || !portImpedances) return;
  if (references.every((ohms, port) => staysAt(portImpedances, ports, port, ohms))) return;
  warn(
    options,
    "impedances-in-comments",
    "Touchstone cannot hold port impedances that are complex or vary with frequency, so they were written as " +
      `comments. Most other tools will misread this S as referred to ${formatOhms(references)}. ` +
      "Call renormalize first, to refer the data to fixed resistances.",
  );
}

/** Comments that call the data mixed-mode are false once it is single-ended. */
function dropModeComments(network: Network): Network {
  const outdated = findModeComments(network.comments, network.ports);
  return derive(network, { comments: network.comments.filter((text) => !outdated.has(text)) });
}

function defaultVersion({ origin, modes, references, parameter }: Network, matrix: MatrixFormat): Version {
  const fitsVersion1 = !modes && matrix === "full", oneReference = allEqual(references);
  const holds = (version: Version) => !isVersion1(version) || (fitsVersion1 && (version === "1.1" || oneReference));
  if (origin && holds(origin.version)) return origin.version;
  return parameter === "S" && holds("1.0") ? "1.0" : "2.0";
}

function roundFrequencies(network: Network, digits: number | undefined): Network {
  if (digits === undefined) return network;
  wholeNumber("frequencyDigits", digits, 1, 17);
  const round = (list: Float64Array) => {
    const rounded = list.map((frequency) => Number(frequency.toPrecision(digits)));
    if (rounded.every((frequency, k) => frequency !== rounded[k - 1] || list[k] === list[k - 1])) return rounded;
    throw new RangeError(
      `Cannot write frequencies with ${digits} digits: two of them would become equal; allow more digits`,
    );
  };
  const { frequencies, noise } = network;
  return derive(network, {
    frequencies: round(frequencies),
    noise: noise && { ...noise, frequencies: round(noise.frequencies) },
  });
}

/** A file must list both modes of every pair. The differential ports alone are an ordinary network on 2R. */
function dropIncompleteModes(network: Network, options: WriteOptions): Network {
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
