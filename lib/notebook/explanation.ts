// How the explanation of normalization shows in a cell: with sliders, or typeset where scripts do not run.
import { knobsData } from "../browser/knobs/knobs_data.ts";
import { type MediaBundle, withDisplay } from "../messages/display.ts";
import { escapeMarkup } from "../messages/escape.ts";
import type { Network } from "../network/types.ts";
import type { MatrixOptions } from "../plot/both_forms.ts";
import { buildExplanation, type Explanation } from "../plot/explanation.ts";
import { liveHtml } from "./live_html.ts";

/** Options of `explainNormalization`. */
export interface ExplanationOptions extends MatrixOptions {
  /** With `false`, a cell shows the typeset product, with no sliders. The default is `true`. */
  readonly live?: boolean;
}

export function createExplanation(network: Network, options: ExplanationOptions): Explanation {
  const explanation = buildExplanation(network, options);
  return Object.freeze(withDisplay(explanation, () => mediaBundle(explanation, network, options)));
}

function mediaBundle(
  { markdown, latex }: Explanation,
  network: Network,
  options: ExplanationOptions,
): MediaBundle | Promise<MediaBundle> {
  const still = { "text/markdown": markdown, "text/latex": `$$${latex}$$`, "text/plain": markdown };
  const data = options.live === false ? undefined : knobsData(network, options);
  if (!data) return still;
  return liveHtml("knobs", stillHtml(markdown), data)
    .then((html) => ({ "text/html": html, ...still }))
    .catch(() => still);
}

/**
 * JupyterLab prefers HTML to Markdown even when it strips the scripts. It strips MathML too, but it typesets the TeX
 * that it finds in HTML. So the formulas stay TeX.
 */
function stillHtml(markdown: string): string {
  return markdown.split("\n\n")
    .map((paragraph) => escapeMarkup(paragraph).replace(/\*\*(.+?)\*\*/g, "<strong>$1</strong>"))
    .map((paragraph) => `<p>${paragraph}</p>`)
    .join("");
}
