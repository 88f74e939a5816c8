import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { createExplanation, type ExplanationOptions } from "../../notebook/explanation.ts";
import type { Explanation } from "../../plot/explanation.ts";
import { soleNetwork } from "../sources.ts";

/**
 * Works out Zᵁ = kZk, step by step, with a network's own numbers at one frequency; likewise for Y, H and G.
 *
 * In a cell or a page, each reference and the frequency have a slider, and the matrices and files follow them.
 *
 * @param source A Network, or a frame of the whole matrices of one file.
 * @param options The frequency, the kind of matrix, the scaling of H and G, and `live`.
 * @returns The steps as Markdown and as LaTeX. A cell shows them typeset where it has no sliders.
 * @throws {RangeError} If the source holds several files, the frequency is outside the sweep, or `parameter` is S or T.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { explainNormalization, readTouchstone } from "@kzk/touchstone";
 *
 * const { latex } = explainNormalization(await readTouchstone("fixtures/pad_50_75.s2p"), { frequency: 1e9 });
 * assert.ok(latex.includes("1.414 \\times 61.24"));
 * ```
 */
export function explainNormalization(source: Source, options: ExplanationOptions = {}): Explanation {
  checkOptions(options, ["frequency", "parameter", "hybridScaling", "live"]);
  return createExplanation(soleNetwork(source), options);
}
