// From Markdown with formulas to HTML. The packages are loaded for the first text.
import { createHash } from "node:crypto";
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

/** The parts of HTML where MathML cannot stand: code, drawings, and the inside of any tag. */
const VERBATIM_HTML =
  /(<(?:code|pre|script|style|svg|textarea)\b[^]*?<\/(?:code|pre|script|style|svg|textarea)>|<[^<>]*>)/;

/** Gives Markdown as HTML, with its formulas as MathML. The page needs `formulaStyle` for them. */
export async function renderMarkdown(text: string, options: MarkdownOptions): Promise<string> {
  // While the Markdown is read, a plain word stands for each formula. The hash keeps it apart from the text's words.
  const marker = `formula${createHash("sha256").update(text).digest("hex").slice(0, 16)}`;
  const formulas: Formula[] = [];
  const markdown = replaceFormulas(text.replace(/\r\n?/g, "\n"), (formula) => {
    formulas.push(formula);
    return `${marker}n${formulas.length - 1}x`;
  });

  const markers = new RegExp(`${marker}n(\\d+)x`, "g");
  const withSources = (part: string) => part.replace(markers, (_, index) => escapeLines(formulas[index].source));
  async function withMathml(part: string): Promise<string> {
    const pieces = part.split(markers);
    for (let index = 1; index < pieces.length; index += 2) {
      pieces[index] = await typeset(formulas[Number(pieces[index])], options);
    }
    return pieces.join("");
  }

  const parser = await createParser(options);
  let html = "";
  for (const [index, part] of parser.render(markdown).split(VERBATIM_HTML).entries()) {
    const isVerbatim = index % 2 === 1;
    html += isVerbatim ? withSources(part) : await withMathml(part);
  }
  return html;
}

/** Text of several lines, for HTML. */
export function escapeLines(text: string): string {
  return text.replace(/[^\n\t]+/g, escapeMarkup);
}

async function createParser(options: MarkdownOptions) {
  const { default: markdownIt } = await import("npm:markdown-it@15.0.3");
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
