// What each standard of a calibration kit truly is, from a data file or from the coefficients on the maker's sheet.
import { showValue } from "../../messages/arguments.ts";
import { typeError } from "../../messages/errors.ts";
import { quote } from "../../messages/escape.ts";
import { isPlainObject } from "../../network/checks.ts";
import type { ComputeOptions } from "../../network/convert.ts";
import { isNetwork } from "../../network/network.ts";
import type { Network } from "../../network/types.ts";
import { checkCoefficients } from "./kit_checks.ts";
import { definitionOnSweep } from "./kit_data.ts";
import { modelReflection, modelThru, type StandardCoefficients, type TerminationKind } from "./kit_model.ts";

export type { StandardCoefficients, TerminationKind };

/** The definitions of the standards, each as data or as coefficients. One that is left out is ideal and flush. */
export interface Kit<Data = Network> {
  /** A one-port, or an offset with `inductance`. */
  readonly short?: Data | StandardCoefficients;
  /** A one-port, or an offset with `capacitance`. */
  readonly open?: Data | StandardCoefficients;
  /** A one-port, or an offset that ends in the reference resistance. */
  readonly load?: Data | StandardCoefficients;
  /** A two-port, an offset, or `"unknown"` for any reciprocal thru. */
  readonly thru?: Data | StandardCoefficients | "unknown";
}

const STANDARDS = ["short", "open", "load", "thru"];

/** Refuses what is not a kit, and a misspelt standard, which would otherwise be taken as ideal. */
export function checkKit(kit: unknown): void {
  if (kit === undefined) return;
  if (!isPlainObject(kit) || isNetwork(kit)) {
    const message = `kit must be an object such as { short, open, load, thru }, but is ${showValue(kit)}`;
    throw typeError("invalid-argument", message, { option: "kit" });
  }
  const unknown = Object.keys(kit).find((key) => !STANDARDS.includes(key));
  if (unknown === undefined) return;
  const message = `A kit has no standard ${quote(unknown)}; its standards are ${STANDARDS.join(", ")}`;
  throw typeError("invalid-argument", message, { option: "kit" });
}

/** The true reflection of a standard on `reference` ohms, as a re, im pair for each frequency. */
export function reflectionOfStandard(
  kind: TerminationKind,
  definition: Network | StandardCoefficients | undefined,
  frequencies: Float64Array,
  reference: number,
  options: ComputeOptions = {},
): Float64Array {
  if (isNetwork(definition)) return definitionOnSweep(kind, definition, frequencies, [reference], options);
  if (definition !== undefined) checkCoefficients(kind, definition, frequencies);
  return modelReflection(kind, definition ?? {}, frequencies, reference);
}

/** The true S of the thru between the two `references`, laid out as the values of a Network. */
export function matrixOfThru(
  definition: Network | StandardCoefficients | undefined,
  frequencies: Float64Array,
  references: readonly number[],
  options: ComputeOptions = {},
): Float64Array {
  if (isNetwork(definition)) return definitionOnSweep("thru", definition, frequencies, references, options);
  if (definition !== undefined) checkCoefficients("thru", definition, frequencies);
  return modelThru(definition ?? {}, frequencies, references);
}
