// From files to an explorer that shows in a cell and saves as a page. It loads no Polars.
import { Buffer } from "node:buffer";
import { boundData, CELL_BUDGET, PAGE_BUDGET } from "../browser/explorer/bound_data.ts";
import type { ExploredFile, ExplorerData } from "../browser/explorer/explored_file.ts";
import { sceneOf } from "../browser/explorer/scene.ts";
import { initialState } from "../browser/explorer/state.ts";
import { headlineOf, summaryOf } from "../browser/explorer/summary.ts";
import { writeOutput } from "../files/write_output.ts";
import { htmlTable, type MediaBundle, withDisplay } from "../messages/display.ts";
import { escapeCellText, escapeMarkup, printable } from "../messages/escape.ts";
import { plural } from "../messages/format.ts";
import { formatPlace, type WarningOptions } from "../messages/warnings.ts";
import { createFigure } from "./figure.ts";
import { liveHtml, livePage } from "./live_html.ts";

/** A page in which to look through networks. It shows in a notebook cell. */
export interface Explorer {
  /** Writes the explorer as one HTML page, which needs no network. It never replaces a Touchstone file. */
  save(path: string | URL): Promise<void>;
}

const STILL_WIDTH = 760;
const MOST_STILL_FILES = 8;

export function createExplorer(files: readonly ExploredFile[], options: WarningOptions): Explorer {
  async function save(path: string | URL): Promise<void> {
    await writeOutput(path, await explorerPage(files), { format: "HTML" }, options);
  }
  return Object.freeze(withDisplay({ save }, () => mediaBundle(files)));
}

/** The explorer as a whole page. */
export async function explorerPage(files: readonly ExploredFile[]): Promise<string> {
  const data = boundData(files, PAGE_BUDGET);
  return livePage(titleOf(files), await liveHtml("explorer", stillForm(data), data));
}

async function mediaBundle(files: readonly ExploredFile[]): Promise<MediaBundle> {
  const data = boundData(files, CELL_BUDGET);
  const still = stillForm(data);
  const html = await liveHtml("explorer", still, data).catch(() => still);
  return { "text/html": html, "text/plain": printable(titleOf(files)) };
}

function titleOf(files: readonly ExploredFile[]): string {
  if (files.length === 0) return "Touchstone explorer";
  return `Explorer: ${files.length === 1 ? files[0].name : plural(files.length, "file")}`;
}

/** What shows where scripts do not run: the summary, the first view with its warnings, and its line of code. */
function stillForm({ files, filesLeftOut }: ExplorerData): string {
  const paragraph = (text: string) => `<p>${escapeCellText(text)}</p>`;
  const listed = files.slice(0, MOST_STILL_FILES);
  const parts = listed.map((file) => paragraph(`${file.name}: ${file.refusal ?? headlineOf(file)}`));
  const unlisted = files.length + filesLeftOut - listed.length;
  if (unlisted > 0) parts.push(paragraph(`And ${plural(unlisted, "more file")}.`));

  const { chart, code, problem, warnings } = sceneOf(initialState(files), { width: STILL_WIDTH, theme: "light" });
  if (chart) {
    const address = `data:image/svg+xml;base64,${Buffer.from(createFigure(chart).svg).toString("base64")}`;
    parts.push(`<img alt="${escapeMarkup(chart.title)}" style="max-width:100%" src="${address}">`);
  }
  if (problem) parts.push(paragraph(problem));
  for (const warning of [...warnings, ...listed.flatMap((file) => file.warnings)]) {
    parts.push(paragraph(`Warning: ${formatPlace(warning)}${warning.message}`));
  }
  if (files.length === 1) parts.push(htmlTable([], summaryOf(files[0])));
  if (code) parts.push(`<p><code>${escapeCellText(code)}</code></p>`);
  parts.push(paragraph("The explorer's controls show where scripts may run, as in a trusted notebook."));
  return parts.join("");
}
