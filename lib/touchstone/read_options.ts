import { checkOptions, optionalOneOf, wholeNumber } from "../messages/arguments.ts";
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

export function resolveReadOptions(options: ReadOptions): ReadSettings {
  checkOptions(options, READ_OPTION_NAMES);
  return {
    ...options,
    ports: options.ports === undefined ? undefined : wholeNumber("ports", options.ports, 1),
    storedAs: optionalOneOf("storedAs", options.storedAs, ["normalized", "unnormalized"] as const),
    modes: options.modes === undefined ? undefined : checkedModes(options.modes),
    hybridScaling: chosenScaling(options),
    decimalMark: optionalOneOf("decimalMark", options.decimalMark, [".", ","] as const),
    limits: resolveLimits(options.limits),
  };
}

/** A fault that no file could put right is the caller's. */
function checkedModes(modes: readonly string[]): readonly string[] {
  if (!Array.isArray(modes) || modes.length === 0 || modes.some((mode) => typeof mode !== "string")) {
    throw new TypeError('modes must be a list of descriptors, such as ["D1,2", "D3,4", "C1,2", "C3,4"]');
  }
  const fault = findModeFault(parseModes(modes), modes.length);
  if (fault) throw new RangeError(`Cannot use the option modes: it needs every mode of every port, and ${fault}`);
  return modes;
}
