import { basename, dirname } from "node:path";
import { aboutFile, type WarningOptions } from "../../messages/warnings.ts";
import { type MarkdownOptions, renderMarkdown } from "../../report/markdown.ts";
import { type Cell, joinLines, type Notebook } from "../notebook_format.ts";
import { embedImages } from "./embed_images.ts";
import { type Highlight, loadHighlighter } from "./highlight.ts";
import { renderOutput } from "./render_output.ts";
import { wholePage } from "./whole_page.ts";

export interface PageOptions extends WarningOptions {
  /** Leaves out the code of every cell, and keeps its outputs. */
  readonly hideCode?: boolean;
}

type CellOptions = PageOptions & MarkdownOptions & { readonly highlight: Highlight };

/**
 * Gives a notebook and its outputs as one page that makes no request.
 *
 * @param path The notebook's file, which gives the page its title and says where its images are.
 */
export async function notebookPage(json: string, path: string, options: PageOptions = {}): Promise<string> {
  const { cells }: Notebook = JSON.parse(json);
  const cellOptions: CellOptions = {
    ...aboutFile(options, path),
    rawHtml: "keep",
    macros: {},
    highlight: await loadHighlighter(),
  };

  const parts: string[] = [];
  for (const cell of cells) {
    let html = await renderSource(cell, cellOptions);
    for (const output of cell.outputs ?? []) {
      const content = await renderOutput(output, cellOptions);
      // A progress bar leaves an empty output, but only on a slow run. The page must not depend on that.
      if (content !== "") html += `<div class="output">${content}</div>`;
    }
    parts.push(embedImages(html, cell, dirname(path), cellOptions));
  }
  return await wholePage(basename(path, ".ipynb"), parts.join("\n"));
}

async function renderSource(cell: Cell, options: CellOptions): Promise<string> {
  const source = joinLines(cell.source).trimEnd();
  if (source === "" || cell.metadata?.jupyter?.source_hidden) return "";

  switch (cell.cell_type) {
    case "markdown":
      return `<div class="text">${withHeadingIds(await renderMarkdown(source, options))}</div>`;
    case "code":
      return options.hideCode ? "" : `<pre class="source">${options.highlight(source, "typescript")}</pre>`;
    case "raw": {
      // As in Jupyter, a raw cell goes in as it is, unless it is meant for another format.
      const isForPages = (cell.metadata?.raw_mimetype || "text/html") === "text/html";
      return isForPages ? source : "";
    }
  }
}

/** Names each heading as Jupyter does, so that a link such as `#Formula-card` leads to it. */
function withHeadingIds(html: string): string {
  return html.replace(/<(h[1-6])>(.*?)<\/\1>/g, (_, tag: string, content: string) => {
    const id = content.replace(/<[^<>]*>|"/g, "").replaceAll(" ", "-");
    return `<${tag} id="${id}">${content}</${tag}>`;
  });
}
