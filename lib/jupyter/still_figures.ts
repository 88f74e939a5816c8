import { stillFormOf } from "../notebook/live_html.ts";
import { sourceLines } from "./starter.ts";

/** The little of a notebook that is used here. It may store a text as a list of its lines. */
interface Notebook {
  readonly cells: readonly { readonly outputs?: readonly { readonly data?: Record<string, string | string[]> }[] }[];
}

/** Gives a notebook's JSON with each live output in its still form, which holds no code. */
export function withStillFigures(json: string): string {
  const notebook: Notebook = JSON.parse(json);
  for (const { data } of notebook.cells.flatMap(({ outputs = [] }) => outputs)) {
    if (!data?.["text/html"]) continue;
    const html = [data["text/html"]].flat().join("");
    const still = stillFormOf(html);
    // Every viewer typesets the formulas of Markdown, but not every one those of HTML.
    if (still !== html && data["text/markdown"]) delete data["text/html"];
    else data["text/html"] = sourceLines(still);
  }
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
