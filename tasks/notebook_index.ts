import { basename } from "node:path";
import { type Cell, joinLines } from "../lib/jupyter/notebook_format.ts";
import { wholePage } from "../lib/jupyter/page/whole_page.ts";
import { renderMarkdown } from "../lib/report/markdown.ts";

const TITLE = "Touchstone notebooks";

export const pageNameOf = (notebookPath: string): string => `${basename(notebookPath, ".ipynb")}.html`;

/** Gives a page that links to the page of each notebook, by its first heading. */
export async function indexPage(notebookPaths: readonly string[]): Promise<string> {
  const links = notebookPaths.map((path) => `- [${headingOf(path)}](${pageNameOf(path)})`);
  const html = await renderMarkdown([`# ${TITLE}`, ...links].join("\n\n"), { rawHtml: "keep" });
  return await wholePage(TITLE, `<div class="text">${html}</div>`);
}

function headingOf(path: string): string {
  const { cells }: { cells: Cell[] } = JSON.parse(Deno.readTextFileSync(path));
  const texts = cells.filter((cell) => cell.cell_type === "markdown").map((cell) => joinLines(cell.source));
  return /^# (.+)/m.exec(texts.join("\n"))?.[1] ?? basename(path, ".ipynb");
}
