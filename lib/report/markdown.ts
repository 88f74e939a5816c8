// From Markdown with formulas to HTML. The packages are loaded for the first text.
import { createHash } from "node:crypto";
import { loadMarkdownIt } from "../files/lazy_packages.ts";
import { escapeMarkup, quote } from "../messages/escape.ts";
import { warn, type WarningOptions } from "../messages/warnings.ts";
import { replaceFormulas } from "./find_formulas.ts";
import { type Formula, type FormulaOptions, typeset } from "./formulas.ts";

export interface MarkdownOptions extends FormulaOptions {
  /** With `"escape"`, HTML in the text stays text, and so does any image that is not in a `data:` URL. */
  readonly rawHtml: "keep" | "escape";
  /** Gives a block of code as HTML, or "" to leave it plain. */
  readonly highlight?: (code: string, language: string) => string;
}

/** The parts of HTML where MathML cannot stand: code, drawings, other MathML, and the inside of any tag. */
const VERBATIM_HTML = new RegExp(
  `(${["code", "pre", "script", "style", "svg", "textarea", "math"].map(wholeElement).join("|")}|<[^<>]*>)`,
);

/** The class with which HTML tells Jupyter that it holds no formulas. */
const NO_FORMULAS_CLASS = "mathjax_ignore";

function wholeElement(tag: string): string {
  return String.raw`<${tag}\b[^]*?</${tag}>`;
}

/** Gives Markdown as HTML, with its formulas as MathML. The page needs `formulaStyle` for them. */
export async function renderMarkdown(text: string, options: MarkdownOptions): Promise<string> {
  const parser = await createParser(options);
  const { marked, putBack } = setFormulasAside(text.replace(/\r\n?/g, "\n"), options);
  return await putBack(parser.render(marked));
}

/** Typesets the formulas in the text of some HTML. As in Jupyter, none runs across a tag. */
export async function typesetHtml(html: string, options: FormulaOptions): Promise<string> {
  if (html.includes(NO_FORMULAS_CLASS)) return html;

  const parts = html.split(VERBATIM_HTML);
  for (let index = 0; index < parts.length; index += 2) {
    if (!/[$\\]/.test(parts[index])) continue;
    const { marked, putBack } = setFormulasAside(parts[index], options, unescapeMarkup);
    parts[index] = await putBack(marked);
  }
  return parts.join("");
}

function unescapeMarkup(html: string): string {
  return html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&#39;", "'").replaceAll("&amp;", "&");
}

/** Puts a plain word in place of each formula. `putBack` takes HTML with those words, and typesets the formulas. */
function setFormulasAside(text: string, options: FormulaOptions, decode = (tex: string) => tex) {
  // The hash keeps the markers apart from the text's own words.
  const marker = `formula${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
  const markers = new RegExp(`${marker}n(\\d+)x`, "g");
  const formulas: Formula[] = [];
  const marked = replaceFormulas(text, ({ source, tex, isDisplayed }) => {
    formulas.push({ source: decode(source), tex: decode(tex), isDisplayed });
    return `${marker}n${formulas.length - 1}x`;
  });

  function withSources(part: string): string {
    return part.replace(markers, (_, index) => escapeLines(formulas[index].source));
  }

  async function withMathml(part: string): Promise<string> {
    const pieces = part.split(markers);
    for (let index = 1; index < pieces.length; index += 2) {
      pieces[index] = await typeset(formulas[Number(pieces[index])], options);
    }
    return pieces.join("");
  }

  async function putBack(html: string): Promise<string> {
    let result = "";
    for (const [index, part] of html.split(VERBATIM_HTML).entries()) {
      const isVerbatim = index % 2 === 1;
      result += isVerbatim ? withSources(part) : await withMathml(part);
    }
    return result;
  }

  return { marked, putBack };
}

/** Text of several lines, for HTML. */
export function escapeLines(text: string): string {
  return text.replace(/[^\n\t]+/g, escapeMarkup);
}

async function createParser(options: MarkdownOptions) {
  const { default: markdownIt } = await loadMarkdownIt();
  const parser = markdownIt({ html: options.rawHtml === "keep", linkify: true, highlight: options.highlight });
  // Without this, a file name such as setup.py would be taken for a site.
  parser.linkify.set({ fuzzyLink: false });

  if (options.rawHtml === "escape") {
    const renderImage = parser.renderer.rules.image!;
    parser.renderer.rules.image = (tokens, index, ...rest) => {
      const address = String(tokens[index].attrGet("src"));
      if (address.startsWith("data:")) return renderImage(tokens, index, ...rest);
      return imageAsText(address, tokens[index].content, options);
    };
  }
  return parser;
}

function imageAsText(address: string, description: string, options: WarningOptions): string {
  const message = `The image ${quote(address)} is left out, because the page must make no request. ` +
    "Give it as a data: URL.";
  warn(options, "image-left-out", message);
  return escapeMarkup(`[${description || address}]`);
}
