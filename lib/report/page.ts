import { htmlTable } from "../messages/display.ts";
import { escapeMarkup } from "../messages/escape.ts";
import { htmlPage } from "../messages/html_page.ts";
import { NO_REQUEST_POLICY } from "../notebook/live_html.ts";
import { formulaStyle } from "./formulas.ts";
import { REPORT_STYLE } from "./report_style.ts";

/** A page that is not live may run no script, and may fetch nothing. */
const STILL_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** An element that holds `text`, escaped. */
export function tag(name: string, text: string): string {
  return `<${name}>${escapeMarkup(text)}</${name}>`;
}

/** The line that introduces a table. In print it stays with the table. */
export function caption(text: string): string {
  return `<p class="caption">${escapeMarkup(text)}</p>`;
}

/** A table whose cells are text. On a narrow screen it scrolls by itself. `kind` chooses its style. */
export function table(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  kind: "plain" | "values" | "files" | "findings" | "verdicts" | "frame" = "plain",
): string {
  return `<div class="table ${kind}">${htmlTable(headings, rows, escapeMarkup)}</div>`;
}

/** A whole page. `title` is text, and `body` is HTML. */
export async function page(title: string, body: string, { live }: { live?: boolean }): Promise<string> {
  const policy = live ? NO_REQUEST_POLICY : STILL_POLICY;
  const head = `<style>${await formulaStyle(body)}${REPORT_STYLE}</style>`;
  return htmlPage({ title, policy, head, body });
}
