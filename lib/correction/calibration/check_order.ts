// Whether the short and the open of a port are swapped.
import { rangeError } from "../../messages/errors.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import type { PortTerms } from "./calibration.ts";
import { orderByKit } from "./kit_imprint.ts";
import { signAtDc } from "./polarity.ts";
import type { PortStandards } from "./port_terms.ts";
import type { Standard } from "./standards.ts";

const REMEDY = "exchange them, or pass checkPolarity: false if you are sure of them";

/**
 * Some analysers invert every raw reading, so a tracking of 180° at DC proves no swap by itself.
 * The kit's shape or the sign of a thru can settle it. With neither, it gives a warning.
 */
export function checkOrder(
  { short, open }: PortStandards<Standard>,
  terms: PortTerms,
  truths: PortStandards<Float64Array>,
  transmission: Float64Array | undefined,
  options: WarningOptions,
): void {
  const { frequencies } = short.network;
  const finding = `The standards ${short.name} and ${open.name} look swapped`;
  const refusal = (cause: string) => {
    return rangeError("wrong-standard", `${finding}: ${cause}; ${REMEDY}`, { option: "checkPolarity" });
  };

  const order = orderByKit(frequencies, terms.sourceMatch, truths);
  if (order === "right") return;
  if (order === "swapped") throw refusal("each fits the kit's definition of the other");

  const reflectionSign = signAtDc(frequencies, terms.reflectionTracking);
  const thruSign = transmission && signAtDc(frequencies, transmission);
  const cause = "towards DC, the short reads as an open and the open as a short";
  if (reflectionSign === -1 && thruSign === 1) throw refusal(cause);
  if (reflectionSign === -1 && thruSign === undefined) {
    warn(options, "swapped-standards", `${finding}: ${cause}. Some analysers invert their readings, so ${REMEDY}.`);
  }
  if (reflectionSign === 1 && thruSign === -1) {
    warn(options, "swapped-standards", `${finding}: towards DC, their sign is not that of the thru; ${REMEDY}.`);
  }
}
