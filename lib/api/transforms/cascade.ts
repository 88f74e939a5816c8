import { ownFrame } from "../../frame/own_frame.ts";
import { isFrame, type Source } from "../../frame/polars.ts";
import { cascade as cascadeNetwork, type CascadeOptions, splitOptions } from "../../network/cascade.ts";
import { type SameKind, transform } from "../for_each_file.ts";
import { batchOf } from "../sources.ts";

/**
 * Chains two-ports or 2n-ports from left to right, whatever their references in ohms:
 * S₂₁ = A₂₁ B₂₁ / (1 − A₂₂ B₁₁). The noise of two-port Networks is carried through, as C = C_A + A C_B Aᴴ on chain
 * matrices. Options may follow the sources.
 *
 * The last source may be a load: a one-port after two-ports, or an n-port after 2n-ports. The result is then what the
 * input sees: Γ = A₁₁ + A₁₂ A₂₁ Γ_L / (1 − A₂₂ Γ_L).
 *
 * @param first The leftmost source. The result has its kind of parameter.
 * @param rest The others from left to right, then the options.
 * @returns A frame if `first` is a frame or any source holds several files, and a Network otherwise. The declared type
 * follows `first` alone, so before a batch a type-checked program passes `toFrame(first)`.
 * @throws {RangeError} If the frequencies differ, or the port counts do not fit.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cascade, parseTouchstone } from "@kzk/touchstone";
 *
 * const pad = parseTouchstone("# GHz S DB R 50\n1 -300 0 -3 0 -3 0 -300 0");
 * assert.equal(cascade(pad, pad).getColumn("db").get(2).toFixed(6), "-6.000000");
 * ```
 */
export function cascade<T extends Source>(first: T, ...rest: Source[] | [...Source[], CascadeOptions]): SameKind<T> {
  const [others, options] = splitOptions<Source>(rest);
  const stages = [first, ...others].map((stage) => isFrame(stage) ? ownFrame(stage) : stage);
  // A batch may stand anywhere in a chain, as between two fixtures or after a matching network.
  const batch = stages.find((stage) => isFrame(stage) && batchOf(stage).datasets.length > 1);
  const leader = batch ?? stages[0];
  return transform(leader as T, options, (network, own, partner) => {
    const [head, ...tail] = stages.map((stage) => stage === leader ? network : partner(stage));
    return cascadeNetwork(head, ...tail, own);
  });
}
