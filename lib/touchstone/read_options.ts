import { checkOptions, optionalOneOf, wholeNumber } from "../display/arguments.ts";
import type { ComputeOptions } from "../network/convert.ts";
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
  /** The convention of version 1.1 H and G with unequal references. The default is `"diagonal"`. */
  readonly hybridScaling?: HybridScaling;
  /** The decimal mark of a file that also separates thousands. The other mark is then passed over. */
  readonly decimalMark?: "." | ",";
  /** Bounds on the file, in place of the defaults. */
  readonly limits?: Limits;
}

export type ReadSettings = ReadOptions & { readonly limits: Required<Limits> };

export function resolveReadOptions(options: ReadOptions): ReadSettings {
  checkOptions(options, ["name", "ports", "optionLine", "storedAs", "hybridScaling", "decimalMark", "limits"]);
  return {
    ...options,
    ports: options.ports === undefined ? undefined : wholeNumber("ports", options.ports, 1),
    storedAs: optionalOneOf("storedAs", options.storedAs, ["normalized", "unnormalized"] as const),
    hybridScaling: chosenScaling(options),
    decimalMark: optionalOneOf("decimalMark", options.decimalMark, [".", ","] as const),
    limits: resolveLimits(options.limits),
  };
}
