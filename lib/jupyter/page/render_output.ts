import { Buffer } from "node:buffer";
import { replaceFormulas } from "../../report/find_formulas.ts";
import { typeset } from "../../report/formulas.ts";
import { type MarkdownOptions, renderMarkdown, typesetHtml } from "../../report/markdown.ts";
import { type Bundle, joinLines, type Output } from "../notebook_format.ts";
import { renderTerminalText } from "./terminal_text.ts";

const IMAGE_TYPES = ["image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp"];

/** Gives one output of a cell as HTML. */
export function renderOutput(output: Output, options: MarkdownOptions): Promise<string> {
  switch (output.output_type) {
    case "stream":
      return renderTerminalText(joinLines(output.text), output.name);
    case "error":
      return renderTerminalText(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`, "stderr");
    default:
      return renderBundle(output.data, options);
  }
}

/** Shows the richest form that a page can hold. */
async function renderBundle(data: Bundle, options: MarkdownOptions): Promise<string> {
  if (data["text/html"]) return await typesetHtml(joinLines(data["text/html"]), options);
  if (data["text/markdown"]) return await renderMarkdown(joinLines(data["text/markdown"]), options);
  if (data["text/latex"]) return await renderLatex(joinLines(data["text/latex"]), options);

  const image = imageUrlOf(data);
  if (image) return `<img src="${image}" alt="Output of the cell">`;
  if (data["application/javascript"]) return renderScript(joinLines(data["application/javascript"]));
  if (data["text/plain"]) return await renderTerminalText(joinLines(data["text/plain"]), "stdout");
  if (data["application/json"]) {
    return await renderTerminalText(JSON.stringify(data["application/json"], null, 2), "stdout");
  }
  return "";
}

/** The output is either text with formulas in it, or one formula with no delimiters. */
function renderLatex(latex: string, options: MarkdownOptions): Promise<string> {
  const hasDelimiters = replaceFormulas(latex, () => "") !== latex;
  if (hasDelimiters) return renderMarkdown(latex.trim(), { ...options, rawHtml: "escape" });
  return typeset({ source: latex, tex: latex, isDisplayed: true }, options);
}

/** As in Jupyter, the script knows its output as `element`. */
function renderScript(code: string): string {
  const safeCode = code.replace(/<\/(script)/gi, "<\\/$1");
  return `<script>((element) => {\n${safeCode}\n})(document.currentScript.parentElement)</script>`;
}

/** The image of an output or an attachment, if it has one, as a `data:` URL. */
export function imageUrlOf(data: Bundle): string | undefined {
  const type = IMAGE_TYPES.find((candidate) => data[candidate]);
  if (!type) return undefined;

  // Images are stored in base64, except that an output's SVG is stored as it is.
  const content = joinLines(data[type]);
  const bytes = Buffer.from(content, content.includes("<") ? "utf8" : "base64");
  return `data:${type};base64,${bytes.toString("base64")}`;
}
