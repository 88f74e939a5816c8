import { checkOptions, optionalOneOf, wholeNumber } from "../messages/arguments.ts";
import { rangeError, typeError } from "../messages/errors.ts";
import { option, phrase } from "../messages/phrase.ts";
import type { ComputeOptions } from "../network/convert.ts";
import { findModeFault, parseModes } from "../network/modes.ts";
import { chosenScaling } from "../network/normalize.ts";
import type { HybridScaling } from "../network/types.ts";
import { type Limits, resolveLimits } from "./limits.ts";

/** Options of the reader. A conforming file needs none. */
export interface ReadOptions extends ComputeOptions {
  /** The name for messages, whose extension is a hint to the port count. By default, the path. */
  readonly name?: string;
  /** The number of ports, where the content leaves it in doubt. */
  readonly ports?: number;
  /** The option line for a file that has none, such as `"# MHz S RI R 50"`. */
  readonly optionLine?: string;
  /** How Y, Z, H and G are stored, for a file that goes against its version. Xyce writes version 1 in ohms. */
  readonly storedAs?: "normalized" | "unnormalized";
  /**
   * The mode of each row of the matrix, for mixed-mode data in a file with no `[Mixed-Mode Order]`, such as
   * `["D1,2", "D3,4", "C1,2", "C3,4"]`. The file's R is that of the single-ended ports: the modes get 2R and R/2.
   */
  readonly modes?: readonly string[];
  /** The convention of version 1.1 H and G with unequal references. The default is `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
  /** The decimal mark of a file that also separates thousands. The other mark is then passed over. */
  readonly decimalMark?: "." | ",";
  /** Bounds on the file, in place of the defaults. */
  readonly limits?: Limits;
}

/** The options once they are checked, with every limit filled in. */
export type ReadSettings = ReadOptions & { readonly limits: Required<Limits> };

export const READ_OPTION_NAMES: readonly (keyof ReadOptions)[] = [
  "name",
  "ports",
  "optionLine",
  "storedAs",
  "modes",
  "hybridScaling",
  "decimalMark",
  "limits",
];

/** Checks the options. It throws for a value that is wrong whatever the file holds. */
export function resolveReadOptions(options: ReadOptions): ReadSettings {
  checkOptions(options, READ_OPTION_NAMES);
  const { ports, storedAs, modes, decimalMark } = options;
  return {
    name: options.name,
    ports: ports === undefined ? undefined : wholeNumber("ports", ports, 1),
    optionLine: options.optionLine,
    storedAs: optionalOneOf("storedAs", storedAs, ["normalized", "unnormalized"] as const),
    modes: modes === undefined ? undefined : checkedModes(modes),
    hybridScaling: chosenScaling(options),
    decimalMark: optionalOneOf("decimalMark", decimalMark, [".", ","] as const),
    limits: resolveLimits(options.limits),
    onWarning: options.onWarning,
    onProgress: options.onProgress,
  };
}

function checkedModes(modes: readonly string[]): readonly string[] {
  const isListOfText = Array.isArray(modes) && modes.every((mode) => typeof mode === "string");
  if (!isListOfText || modes.length === 0) {
    const message = 'modes must be a list of descriptors, such as ["D1,2", "D3,4", "C1,2", "C3,4"]';
    throw typeError("invalid-argument", message, { option: "modes" });
  }
  const fault = findModeFault(parseModes(modes), modes.length);
  if (fault) {
    throw rangeError(
      "invalid-argument",
      phrase`Cannot use ${option("modes")}: it needs every mode of every port, and ${fault}`,
    );
  }
  return modes;
}
