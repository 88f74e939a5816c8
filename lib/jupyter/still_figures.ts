import { stillFormOf } from "../notebook/live_html.ts";
import { joinLines, type Notebook, sourceLines } from "./notebook_format.ts";

/** Gives a notebook's JSON with each live output in its still form, which holds no code. */
export function withStillFigures(json: string): string {
  const notebook: Notebook = JSON.parse(json);
  for (const output of notebook.cells.flatMap(({ outputs = [] }) => outputs)) {
    if (!("data" in output) || !output.data["text/html"]) continue;
    const { data } = output;
    const html = joinLines(data["text/html"]);
    const still = stillFormOf(html);
    // Every viewer typesets the formulas of Markdown, but not every one those of HTML.
    if (still !== html && data["text/markdown"]) delete data["text/html"];
    else data["text/html"] = sourceLines(still);
  }
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
