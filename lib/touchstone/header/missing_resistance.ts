import type { Diagnostics } from "../diagnostics.ts";
import type { Layout } from "./layout.ts";
import { NO_RESISTANCE } from "./option_line.ts";

/**
 * Judges an option line that ends in R with no number, as scikit-rf writes it above port impedances. The file can be
 * read only if something else gives the references, and nothing in it is normalized to that R.
 */
export function checkMissingResistance(
  layout: Layout,
  file: { readonly commentsGiveReferences: boolean; readonly hasNoise: boolean },
  diagnostics: Diagnostics,
): void {
  const { options, declared, valuesNormalized } = layout;
  if (options.bareRColumn === undefined) return;
  const place = { line: options.line, column: options.bareRColumn };
  const needsResistance = file.hasNoise || (valuesNormalized && options.parameter !== "S");
  const hasOtherReferences = file.commentsGiveReferences || declared.references !== undefined;
  if (needsResistance || !hasOtherReferences) return diagnostics.report("bad-option", place, NO_RESISTANCE);

  const source = file.commentsGiveReferences ? "the Port Impedance comments" : "[Reference]";
  const cause = `R has no number, so the references were taken from ${source}`;
  diagnostics.report("missing-resistance", place, cause);
}
