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
    data["text/html"] = sourceLines(stillFormOf(html));
  }
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
