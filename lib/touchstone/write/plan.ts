import { allEqual } from "../../matrix/statistics.ts";
import { checkOptions, oneOf, optionalOneOf, wholeNumber } from "../../messages/arguments.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { singleEndedReferences } from "../../network/mixed_mode.ts";
import { parseModes, singleEndedNames } from "../../network/modes.ts";
import { chosenScaling, denormalize } from "../../network/normalize.ts";
import { scaleMatrix } from "../../network/scale.ts";
import type { Format, FrequencyUnit, HybridScaling, Network, Version } from "../../network/types.ts";
import {
  FORMATS,
  FREQUENCY_UNITS,
  isVersion1,
  MATRIX_FORMATS,
  type MatrixFormat,
  MOST_DIGITS,
  VERSIONS,
} from "../vocabulary.ts";
import { EXACT_DIGITS, SAFE_DIGITS } from "./byte_writer.ts";
import { dropIncompleteModes, fitToVersion1, roundFrequencies } from "./fit_network.ts";
import { warnOfHybridScaling, warnOfLostModes, warnOfPortImpedances } from "./warnings.ts";
import { requireFileParameter, requireWritable } from "./writable.ts";

const OPTION_NAMES = ["version", "format", "frequencyUnit", "matrix", "digits", "frequencyDigits", "hybridScaling"];

/** Options of the writer. */
export interface WriteOptions extends ComputeOptions {
  /**
   * By default that of `origin`, if it can hold the data.
   * Otherwise 1.0 for single-ended S on one reference, and 2.0 for all else.
   */
  readonly version?: Version;
  /** By default that of `origin`, or `"RI"`. */
  readonly format?: Format;
  /** By default that of `origin`, or `"Hz"`. */
  readonly frequencyUnit?: FrequencyUnit;
  /** One triangle of a symmetric matrix, in version 2. The default is `"full"`. */
  readonly matrix?: MatrixFormat;
  /**
   * Significant digits of the values, 1 to 17.
   * By default, RI values that need no arithmetic are exact, and others get 15.
   */
  readonly digits?: number;
  /** Significant digits of the frequencies, 1 to 17. By default they are exact. */
  readonly frequencyDigits?: number;
  /** The convention of version 1.1 H and G with unequal references. The default is the source's, or `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
}

/** Every choice about a file. All are made and checked before the first byte is written. */
export interface WritePlan {
  /** Un-normalized, in the modes and with the frequencies that the file will have. */
  readonly network: Network;
  readonly version: Version;
  readonly format: Format;
  readonly frequencyUnit: FrequencyUnit;
  readonly matrix: MatrixFormat;
  /** The significant digits of each value, or `EXACT_DIGITS`. */
  readonly digits: number;
  /** What each entry is divided by, in version 1. */
  readonly scales?: Float64Array;
  /** The references of the single-ended ports, also for mixed-mode data. */
  readonly references: readonly number[];
  /** The names of the single-ended ports. */
  readonly portNames?: readonly string[];
}

type FileStyle = Pick<WritePlan, "version" | "format" | "frequencyUnit" | "matrix">;

/** Decides how `source` is written. It throws if no valid file can hold it, and warns of what may be misread. */
export function planWrite(source: Network, options: WriteOptions): WritePlan {
  checkOptions(options, OPTION_NAMES);
  const prepared = prepareNetwork(source, options);
  const style = chooseStyle(prepared, options);
  const network = isVersion1(style.version) ? fitToVersion1(prepared, options) : prepared;
  const losesModes = prepared.modes !== undefined && network.modes === undefined;
  const { references, portNames } = singleEndedPorts(network);

  const scaling = chosenScaling(options) ?? source.hybridScaling ?? "diagonal";
  const needsScaling = isVersion1(style.version) && network.parameter !== "S";
  const scales = needsScaling ? scaleMatrix(network.parameter, references, scaling) : undefined;

  // After arithmetic, the digits beyond the 15th are only rounding.
  const isComputed = style.format !== "RI" || needsScaling || losesModes || source.normalized;
  const defaultDigits = isComputed ? SAFE_DIGITS : EXACT_DIGITS;
  const digits = checkedDigits("digits", options.digits) ?? defaultDigits;

  const plan = { ...style, network, digits, scales, references, portNames };
  requireWritable(plan);
  if (losesModes) warnOfLostModes(options);
  if (needsScaling) warnOfHybridScaling(network, scaling, options);
  warnOfPortImpedances(network, options);
  return plan;
}

/** Makes the changes that every version needs. */
function prepareNetwork(source: Network, options: WriteOptions): Network {
  const network = denormalize(source);
  requireFileParameter(network);
  const digits = checkedDigits("frequencyDigits", options.frequencyDigits);
  const rounded = digits === undefined ? network : roundFrequencies(network, digits);
  return dropIncompleteModes(rounded, options);
}

function checkedDigits(optionName: string, digits: number | undefined): number | undefined {
  return digits === undefined ? undefined : wholeNumber(optionName, digits, 1, MOST_DIGITS);
}

function chooseStyle(network: Network, options: WriteOptions): FileStyle {
  const { origin } = network;
  const matrix = oneOf("matrix", options.matrix ?? "full", MATRIX_FORMATS);
  return {
    matrix,
    version: optionalOneOf("version", options.version, VERSIONS) ?? defaultVersion(network, matrix),
    format: oneOf("format", options.format ?? origin?.format ?? "RI", FORMATS),
    frequencyUnit: oneOf("frequencyUnit", options.frequencyUnit ?? origin?.frequencyUnit ?? "Hz", FREQUENCY_UNITS),
  };
}

function defaultVersion(network: Network, matrix: MatrixFormat): Version {
  const { origin, parameter } = network;
  if (origin && canHold(origin.version, network, matrix)) return origin.version;
  return parameter === "S" && canHold("1.0", network, matrix) ? "1.0" : "2.0";
}

function canHold(version: Version, { modes, references }: Network, matrix: MatrixFormat): boolean {
  if (!isVersion1(version)) return true;
  if (modes || matrix !== "full") return false;
  return version === "1.1" || allEqual(references);
}

/** A file gives the references and the names of the single-ended ports, also when its data is in modes. */
function singleEndedPorts(network: Network): Pick<WritePlan, "references" | "portNames"> {
  const { modes, references, portNames } = network;
  if (!modes) return { references, portNames };
  return {
    references: singleEndedReferences(network, "write mixed-mode data"),
    portNames: portNames && singleEndedNames(parseModes(modes), portNames),
  };
}
