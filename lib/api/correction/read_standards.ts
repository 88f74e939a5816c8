// From the sources that a user gives for a calibration to named standards.
import { requireKeys, type Standard, standardOf } from "../../correction/calibration/standards.ts";
import type { SwitchTerms } from "../../correction/calibration/switch_terms.ts";
import type { Source } from "../../frame/polars.ts";
import { showValue } from "../../messages/arguments.ts";
import { rangeError, typeError } from "../../messages/errors.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { batchOf, isSource } from "../sources.ts";

/** The standard that the user gave under `key`, which must be one file. */
export function readStandard(key: string, source: unknown, options: ComputeOptions): Standard {
  if (source === undefined) throw typeError("invalid-argument", `The standard ${key} is missing; give its raw sweep`);
  if (!isSource(source)) {
    const found = source instanceof Promise ? "a Promise; await it" : `${showValue(source)}; use readTouchstone`;
    throw typeError("not-a-source", `The standard ${key} must be a frame or a Network, but is ${found}`);
  }
  const { datasets } = batchOf(source);
  if (datasets.length > 1) {
    throw rangeError("several-files", `The standard ${key} holds ${datasets.length} files; filter it to one`);
  }
  return standardOf(key, datasets[0].network(), options);
}

/** The option `switchTerms`, with each of its sources as a standard. */
export function readSwitchTerms(
  input: SwitchTerms<Source> | undefined,
  options: ComputeOptions,
): SwitchTerms<Standard> | undefined {
  if (input === undefined) return undefined;
  if (isSource(input) || input instanceof Promise) return readStandard("switchTerms", input, options);
  requireKeys("switchTerms", input, ["forward", "reverse"]);
  return {
    forward: readStandard("switchTerms.forward", input.forward, options),
    reverse: readStandard("switchTerms.reverse", input.reverse, options),
  };
}
