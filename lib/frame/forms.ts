import { checkOptions } from "../display/arguments.ts";
import * as conversion from "../network/convert.ts";
import { isNetwork } from "../network/network.ts";
import * as normalization from "../network/normalize.ts";
import type { Parameter } from "../network/types.ts";
import { type SameKind, transform } from "./adapter.ts";
import type { Source } from "./polars.ts";
import { rescale } from "./rescale.ts";

/**
 * Gives another kind of matrix, in ohms and siemens. From S to Z it is Zᵁ = k (E + S)(E − S)⁻¹ k, with k = diag(√rᵢ).
 * Where the result does not exist, as Z of an ideal thru, it is NaN, and one warning names the frequencies.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, readTouchstone } from "@kzk/touchstone";
 *
 * const z = convert(await readTouchstone("fixtures/pad_50_75.s2p"), "Z");
 * assert.equal(z.getColumn("re").get(0).toFixed(3), "86.603");
 * ```
 */
export function convert<T extends Source>(
  source: T,
  parameter: Parameter,
  options: conversion.ComputeOptions = {},
): SameKind<T> {
  return transform(source, options, (network, own) => conversion.convert(network, parameter, own));
}

/**
 * Makes the values dimensionless: zᵢⱼ = zᵘᵢⱼ / √(rᵢrⱼ) and yᵢⱼ = yᵘᵢⱼ √(rᵢrⱼ). S and T come back as they are.
 * A frame may be any subset of rows, and keeps every column.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { convert, normalize, readTouchstone } from "@kzk/touchstone";
 *
 * const z = normalize(convert(await readTouchstone("fixtures/pad_50_75.s2p"), "Z"));
 * assert.equal(z.getColumn("re").get(0).toFixed(9), Math.sqrt(3).toFixed(9));
 * ```
 */
export function normalize<T extends Source>(source: T, options: normalization.NormalizeOptions = {}): SameKind<T> {
  if (isNetwork(source)) return normalization.normalize(source, options) as SameKind<T>;
  checkOptions(options, ["hybridScaling"]);
  return rescale(source, true, normalization.chosenScaling(options)) as SameKind<T>;
}

/**
 * Gives the values in ohms and siemens: Zᵁ = kZk, or zᵘᵢⱼ = zᵢⱼ √(rᵢrⱼ). A frame may be any subset of rows, and keeps
 * every column.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { denormalize, normalize, parseTouchstone } from "@kzk/touchstone";
 *
 * const z = normalize(parseTouchstone("# MHz Z RI R 50\n1 1.5 0"));
 * assert.equal(denormalize(z).getColumn("re").get(0), 75);
 * ```
 */
export function denormalize<T extends Source>(source: T): SameKind<T> {
  return (isNetwork(source) ? normalization.denormalize(source) : rescale(source, false)) as SameKind<T>;
}
