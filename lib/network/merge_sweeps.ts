import { entryPairs, setEntryPairs } from "../matrix/entry_pairs.ts";
import { checkOptions } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { portImpedanceError, requireTwoPort } from "./checks.ts";
import { asKindOf, type ComputeOptions, scattering } from "./convert.ts";
import { derive } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { formatOhms } from "./summarize.ts";
import { requireSameSweep } from "./sweep.ts";
import { ENTRIES, S11, S12, S21, S22 } from "./two_port_entries.ts";
import type { Network } from "./types.ts";

/**
 * Makes a two-port of the two sweeps of a one-path analyser, between which the device was turned round.
 * The main module's `mergeSweeps` has the full text.
 */
export function mergeSweeps(forward: Network, reverse: Network, options: ComputeOptions = {}): Network {
  checkOptions(options, []);
  const [forwardS, reverseS] = [forward, reverse].map((sweep) => scattering(sweep, options));
  for (const sweep of [forwardS, reverseS]) {
    requireTwoPort(sweep, "merge sweeps");
    if (sweep.portImpedances) throw portImpedanceError("merge sweeps");
  }
  requireSameSweep(forwardS, reverseS, "merge");
  requireMirroredReferences(forwardS.references, reverseS.references);

  // The device was turned round, so the reverse sweep's S11 and S21 are its S22 and S12.
  const values = forwardS.values.slice();
  setEntryPairs(values, ENTRIES, S22, entryPairs(reverseS.values, ENTRIES, S11));
  setEntryPairs(values, ENTRIES, S12, entryPairs(reverseS.values, ENTRIES, S21));
  const noise = dropNoise([forwardS, reverseS], "mergeSweeps", options);
  return asKindOf(forward, derive(forwardS, { values, noise }), options);
}

function requireMirroredReferences(forward: readonly number[], reverse: readonly number[]): void {
  if (forward[0] === reverse[1] && forward[1] === reverse[0]) return;
  throw rangeError(
    "reference-mismatch",
    `Cannot merge sweeps on ${formatOhms(forward)} and on ${formatOhms(reverse)}: ` +
      "each port of the device must see the same reference in both",
  );
}
