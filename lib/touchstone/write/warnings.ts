// Warnings about a file that is valid, but that may not mean to another tool what the user expects.
import { allEqual } from "../../matrix/statistics.ts";
import { either, phrase } from "../../messages/phrase.ts";
import { warn, type WarningOptions } from "../../messages/warnings.ts";
import { isHybrid } from "../../network/parameters.ts";
import { formatOhms } from "../../network/summarize.ts";
import type { HybridScaling, Network } from "../../network/types.ts";
import { allStayAt } from "../comments/port_impedances.ts";
import { HYBRID_SCALING_ADVICE } from "../vocabulary.ts";

export function warnOfLostModes(options: WarningOptions): void {
  warn(
    options,
    "mixed-mode-converted",
    "Version 1 cannot hold mixed-mode data, so it was converted to single-ended. Write version 2.0 to keep the modes.",
  );
}

/** For a network that is written normalized. */
export function warnOfHybridScaling(network: Network, scaling: HybridScaling, options: WarningOptions): void {
  const { parameter, references } = network;
  if (!isHybrid(parameter) || allEqual(references)) return;
  const cause = `Tools disagree on how ${parameter} is normalized to unequal references`;
  warn(options, "hybrid-scaling", phrase`${cause}; the "${scaling}" convention was used. ${HYBRID_SCALING_ADVICE}`);
}

/** Y, Z, H and G mean the same on any reference, so only S can be misread. */
export function warnOfPortImpedances(network: Network, options: WarningOptions): void {
  const { parameter, references, portImpedances } = network;
  if (parameter !== "S" || !portImpedances) return;
  if (allStayAt(portImpedances, references)) return;

  const cause = "Touchstone cannot hold port impedances that are complex or vary with frequency, " +
    "so they were written as comments";
  const risk = `Most other tools will misread this S as referred to ${formatOhms(references)}`;
  const remedy = either("Call renormalize first,", "Add --reference 50");
  warn(options, "impedances-in-comments", phrase`${cause}. ${risk}. ${remedy} to refer the data to fixed resistances.`);
}
