// The operations of lib/network, for a frame as well as a Network. Each gives back the kind of its first source.
import * as core from "../core.ts";
import { splitOptions } from "../network/cascade.ts";
import { isNetwork } from "../network/network.ts";
import { type SameKind, transform } from "./adapter.ts";
import { ownFrame } from "./own_frame.ts";
import { holdsSeveralFiles, isFrame, type Source } from "./polars.ts";

const isSource = (value: unknown): value is Source => isNetwork(value) || isFrame(value);

/**
 * Refers the same device to other resistances, in ohms: one for all ports, or a list. On one port,
 * Γ′ = (Γ − ρ) / (1 − ρΓ) with ρ = (r′ − r) / (r′ + r). Z and Y do not change; Γopt moves with port 1; a field solver's
 * impedances are removed. In mixed mode one number is the single-ended R, and a list has one for each mode.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseTouchstone, renormalize } from "@kzk/touchstone";
 *
 * const load = parseTouchstone("# MHz S RI R 50\n1 0 0");
 * assert.equal(renormalize(load, 75).getColumn("re").get(0).toFixed(6), "-0.200000");
 * ```
 */
export function renormalize<T extends Source>(
  source: T,
  ohms: number | readonly number[],
  options: core.ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => core.renormalize(network, ohms, own));
}

/**
 * Gives differential and common modes, in the order all D, all C, then the ports in no pair: Sₘₘ = W S Wᵀ, where the
 * rows of W are (1, ∓1)/√2. Each pair is `[plus, minus]`. A differential mode refers to 2R ohms and a common mode to R/2.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, toMixedMode } from "@kzk/touchstone";
 *
 * const pair = toMixedMode(await readTouchstone("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.equal(pair.getColumn("entry").get(4), "SDD21");
 * ```
 */
export function toMixedMode<T extends Source>(
  source: T,
  pairs: readonly (readonly number[])[],
  options: core.ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => core.toMixedMode(network, pairs, own));
}

/**
 * Undoes `toMixedMode`: S = Wᵀ Sₘₘ W, on R ohms at each port. A single-ended source keeps its ports.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, toMixedMode, toSingleEnded } from "@kzk/touchstone";
 *
 * const pair = toMixedMode(await readTouchstone("fixtures/coupled_pair.s4p"), [[1, 3], [2, 4]]);
 * assert.equal(toSingleEnded(pair).getColumn("entry").get(4), "S21");
 * ```
 */
export function toSingleEnded<T extends Source>(source: T, options: core.ComputeOptions = {}): SameKind<T> {
  return transform(source, options, core.toSingleEnded);
}

/**
 * Keeps some ports, counted from 1, in the order given. Every other port is ended in its reference: S′ᵢⱼ = S[pᵢ][pⱼ],
 * which has no unit.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readTouchstone, selectPorts } from "@kzk/touchstone";
 *
 * const turned = selectPorts(await readTouchstone("fixtures/pad_50_75.s2p"), [2, 1]);
 * assert.equal(turned.getColumn("r_row").get(0), 75);
 * ```
 */
export function selectPorts<T extends Source>(
  source: T,
  ports: readonly number[],
  options: core.ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => core.selectPorts(network, ports, own));
}

/**
 * Gives the source at other frequencies: a list in Hz, or those of another source. By default
 * N(f) = Nₖ + (Nₖ₊₁ − Nₖ)(f − fₖ) / (fₖ₊₁ − fₖ), in the source's own kind. A frequency outside the data is refused.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { interpolate, parseTouchstone } from "@kzk/touchstone";
 *
 * assert.equal(interpolate(parseTouchstone("# GHz RI\n1 0 0\n3 0.5 0"), [2e9]).getColumn("re").get(0), 0.25);
 * ```
 */
export function interpolate<T extends Source>(
  source: T,
  frequencies: ArrayLike<number> | Source,
  options: core.InterpolateOptions = {},
): SameKind<T> {
  return transform(
    source,
    options,
    (network, own, partner) =>
      core.interpolate(network, isSource(frequencies) ? partner(frequencies).frequencies : frequencies, own),
  );
}

/**
 * Chains two-ports or 2n-ports from left to right, whatever their references in ohms:
 * S₂₁ = A₂₁ B₂₁ / (1 − A₂₂ B₁₁). The noise of two-port Networks is carried through, as C = C_A + A C_B Aᴴ on chain
 * matrices. Options may follow the sources.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { cascade, parseTouchstone } from "@kzk/touchstone";
 *
 * const pad = parseTouchstone("# GHz S DB R 50\n1 -300 0 -3 0 -3 0 -300 0");
 * assert.equal(cascade(pad, pad).getColumn("db").get(2).toFixed(6), "-6.000000");
 * ```
 */
export function cascade<T extends Source>(
  first: T,
  ...rest: Source[] | [...Source[], core.CascadeOptions]
): SameKind<T> {
  const [others, options] = splitOptions<Source>(rest);
  const stages = [first, ...others].map((stage) => isFrame(stage) ? ownFrame(stage) : stage);
  // A batch may stand anywhere in a chain of frames, as between two fixtures.
  const isBatch = (stage: Source) => isFrame(first) && isFrame(stage) && holdsSeveralFiles(stage);
  const leader = stages.find(isBatch) ?? stages[0];
  return transform(leader as T, options, (network, own, partner) => {
    const [head, ...tail] = stages.map((stage) => stage === leader ? network : partner(stage));
    return core.cascade(head, ...tail, own);
  });
}

/**
 * Undoes `cascade(left, device, right)`: T = T_left⁻¹ T_measured T_right⁻¹, computed in S, so that the device need not
 * transmit. Its ports get the references, in ohms, of the fixtures' inner ports. With `left` alone it may be a one-port.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { deembed, parseTouchstone } from "@kzk/touchstone";
 *
 * const left = parseTouchstone("# GHz S RI R 50\n1 0 0 0.5 0 0.5 0 0 0");
 * assert.equal(deembed(parseTouchstone("# GHz S RI R 50\n1 0.1 0"), { left }).getColumn("re").get(0), 0.4);
 * ```
 */
export function deembed<T extends Source>(source: T, options: core.DeembedOptions<Source>): SameKind<T> {
  return transform(
    source,
    { ...options },
    (network, own, partner) =>
      core.deembed(network, { ...own, left: own.left && partner(own.left), right: own.right && partner(own.right) }),
  );
}

/**
 * Wires ports of `a` to ports of `b`, whatever their references in ohms. The free ports of `a` come first, then those of
 * `b`. For one joint k–l, Sᵢⱼ = Aᵢⱼ + Aᵢₖ Bₗₗ Aₖⱼ / (1 − Aₖₖ Bₗₗ) between free ports of `a`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { connect, readTouchstone } from "@kzk/touchstone";
 *
 * const pad = await readTouchstone("fixtures/pad_50_75.s2p");
 * assert.equal(connect(pad, pad, { pairs: [[2, 2]] }).getColumn("db").get(2).toFixed(2), "-11.44");
 * ```
 */
export function connect<T extends Source>(a: T, b: Source, options: core.ConnectOptions): SameKind<T> {
  return transform(a, { ...options }, (network, own, partner) => core.connect(network, partner(b), own));
}

/**
 * Ends one port in an impedance, in ohms, or in a one-port, and gives the network of the other ports:
 * S′ᵢⱼ = Sᵢⱼ + Sᵢₖ Γ Sₖⱼ / (1 − Sₖₖ Γ).
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readTouchstone, terminate } from "@kzk/touchstone";
 *
 * const input = terminate(await readTouchstone("fixtures/pad_50_75.s2p"), { port: 2, load: 75 });
 * assert.equal(convert(input, "Z").getColumn("re").get(0).toFixed(6), "50.000000");
 * ```
 */
export function terminate<T extends Source>(source: T, options: core.TerminateOptions<Source>): SameKind<T> {
  return transform(
    source,
    { ...options },
    (network, own, partner) =>
      core.terminate(network, { ...own, load: isFrame(own.load) ? partner(own.load) : own.load }),
  );
}

/**
 * Makes a two-port of the two sweeps of a one-path analyser, between which the device was turned round:
 * S₁₁ = F₁₁, S₂₁ = F₂₁, S₂₂ = R₁₁ and S₁₂ = R₂₁, which have no unit. It applies no error correction.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { mergeSweeps, parseTouchstone } from "@kzk/touchstone";
 *
 * const [forward, reverse] = ["0.1 0 0.9", "0.2 0 0.8"].map((data) => parseTouchstone(`# RI\n1 ${data} 0 0 0 0 0`));
 * assert.deepEqual(mergeSweeps(forward, reverse).getColumn("re").toArray(), [0.1, 0.8, 0.9, 0.2]);
 * ```
 */
export function mergeSweeps<T extends Source>(
  forward: T,
  reverse: Source,
  options: core.ComputeOptions = {},
): SameKind<T> {
  return transform(forward, options, (network, own, partner) => core.mergeSweeps(network, partner(reverse), own));
}
