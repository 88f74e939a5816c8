import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import { withDisplay } from "../../messages/display.ts";
import type { MatrixOptions } from "../../plot/both_forms.ts";
import { buildExplanation, type Explanation } from "../../plot/explanation.ts";
import { soleNetwork } from "../sources.ts";

/**
 * Works out Zᵁ = kZk, step by step, with a network's own numbers at one frequency; likewise for Y, H and G.
 *
 * @param source A Network, or a frame of the whole matrices of one file.
 * @param options The frequency, the kind of matrix, and the scaling of H and G.
 * @returns The steps as Markdown and as LaTeX. A cell shows them typeset.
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
export function explainNormalization(source: Source, options: MatrixOptions = {}): Explanation {
  checkOptions(options, ["frequency", "parameter", "hybridScaling"]);
  const explanation = buildExplanation(soleNetwork(source), options);
  const { markdown, latex } = explanation;
  const bundle = { "text/markdown": markdown, "text/latex": `$$${latex}$$`, "text/plain": markdown };
  return Object.freeze(withDisplay(explanation, () => bundle));
}
