import { checkOptions } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { type ComputeOptions, scattering } from "./convert.ts";
import { derive, formatOhms, portImpedanceError, requireTwoPort } from "./network.ts";
import { dropNoise } from "./noise.ts";
import { asKindOf, requireSameGrid } from "./ports.ts";
import type { Network } from "./types.ts";

/**
 * Makes a two-port of the two sweeps of a one-path analyser, between which the device was turned round:
 * S₁₁ = F₁₁, S₂₁ = F₂₁, S₂₂ = R₁₁ and S₁₂ = R₂₁. It applies no error correction.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { mergeSweeps, parseNetwork } from "@kzk/touchstone/core";
 *
 * const [forward, reverse] = ["0.1 0 0.9", "0.2 0 0.8"].map((data) => parseNetwork(`# RI\n1 ${data} 0 0 0 0 0`));
 * assert.deepEqual([...mergeSweeps(forward, reverse).values], [0.1, 0, 0.8, 0, 0.9, 0, 0.2, 0]);
 * ```
 */
export function mergeSweeps(forward: Network, reverse: Network, options: ComputeOptions = {}): Network {
  checkOptions(options, []);
  const [there, back] = [forward, reverse].map((sweep) => scattering(sweep, options));
  for (const sweep of [there, back]) {
    requireTwoPort(sweep, "merge sweeps");
    if (sweep.portImpedances) throw portImpedanceError("merge sweeps");
  }
  requireSameGrid(there, back, "merge");
  if (there.references.some((r, port) => r !== back.references[1 - port])) {
    throw rangeError(
      "reference-mismatch",
      `Cannot merge sweeps on ${formatOhms(there.references)} and on ${
        formatOhms(back.references)
      }: each port of the device must see the same reference in both`,
    );
  }
  // Entries 1 and 3 (S12 and S22) come from entries 2 and 0 of the reverse sweep.
  const values = there.values.map((value, k) => k & 2 ? back.values[k ^ 6] : value);
  return asKindOf(forward, derive(there, { values, noise: dropNoise([there, back], "mergeSweeps", options) }), options);
}
