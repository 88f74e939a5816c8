// From TeX to MathML, which a browser typesets with no script. The packages are loaded for the first formula.
import type { Buffer } from "node:buffer";
import { loadTemml, readMathFont, readTemmlFile } from "../files/lazy_packages.ts";
import { escapeMarkup, quote } from "../messages/escape.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";

/** A formula in a text. */
export interface Formula {
  /** As it was written, with its delimiters. */
  readonly source: string;
  readonly tex: string;
  /** Whether it stands on a line of its own. */
  readonly isDisplayed: boolean;
}

export interface FormulaOptions extends WarningOptions {
  /** The macros that earlier formulas defined. Give one object, empty at first, for all the texts of a page. */
  readonly macros?: Record<string, string>;
}

const DEFINITION = /\\(newcommand|renewcommand|providecommand|def)\b/;

const STYLE = `
math { font-family: "STIX Two Math", math; font-size: 1.08em; }
/* In a line of text, Chromium lets the bar of a root touch the letters under it. */
msqrt > * { padding-top: 0.14em; }
.formula { display: block; margin: 0.6em 0; padding: 0.25em 0; overflow: auto hidden; break-inside: avoid; }
.formula > math { min-width: max-content; }
@media print { .formula { overflow: visible; } }
`;

/** Gives a formula as MathML. Bad TeX is given as text, with a warning. */
export async function typeset(formula: Formula, options: FormulaOptions): Promise<string> {
  const { default: temml } = await loadTemml();
  const settings = { displayMode: formula.isDisplayed, macros: options.macros, throwOnError: true };
  try {
    const mathml = temml.renderToString(formula.tex, settings);
    if (options.macros && DEFINITION.test(formula.tex)) {
      // Temml forgets a definition at the end of its formula, and Jupyter does not.
      Object.assign(options.macros, temml.definePreamble(formula.tex, settings));
    }
    return formula.isDisplayed ? `<span class="formula">${mathml}</span>` : mathml;
  } catch (error) {
    const [cause] = (error as Error).message.trim().split(/ at position | at end of input|\n/);
    const message = `The formula ${quote(formula.source)} is shown as text: ${cause}. ` +
      "Correct its TeX, or write \\$ for a dollar sign.";
    warn(options, "bad-formula", message);
    return `<code class="bad-formula">${escapeMarkup(formula.source.replace(/\s+/g, " "))}</code>`;
  }
}

/**
 * Gives the CSS that the formulas in `html` need, or nothing if there are none. It holds a font of 540 kB, because
 * brackets and roots stretch only in a maths font, and many machines have none.
 */
export async function formulaStyle(html: string): Promise<string> {
  if (!html.includes("<math")) return "";

  const mathFont = fontUrl(await readMathFont());
  const scriptFont = fontUrl(await readTemmlFile("Temml.woff2"));
  const temmlStyle = await readTemmlFile("Temml-Local.css");
  return [
    temmlStyle.toString().replace("url('Temml.woff2')", scriptFont),
    `@font-face { font-family: "STIX Two Math"; src: ${mathFont} format("woff2"); }`,
    STYLE,
  ].join("\n");
}

function fontUrl(bytes: Buffer): string {
  return `url(data:font/woff2;base64,${bytes.toString("base64")})`;
}
