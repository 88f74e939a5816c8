import { htmlPage } from "../../messages/html_page.ts";
import { NO_REQUEST_POLICY, withCodeOnce } from "../../notebook/live_html.ts";
import { formulaStyle } from "../../report/formulas.ts";
import { STYLE } from "./style.ts";

/** The width between the margins of A4 or Letter paper, in pixels. */
const PAPER_WIDTH = 660;

/** Paper cannot unfold or scroll. So while the page is printed, all is unfolded, and what is too wide is made small. */
const PREPARE_FOR_PRINT = `addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  for (const details of folded) details.open = true;
  for (const element of document.querySelectorAll(".output table, .formula > math")) {
    element.style.width = "min-content";
    element.style.setProperty("--print-zoom", Math.min(1, ${PAPER_WIDTH} / element.scrollWidth));
    element.style.width = "";
  }
  addEventListener("afterprint", () => {
    for (const details of folded) details.open = false;
  }, { once: true });
});`;

/** Gives one file that holds `body` and all that it needs. The page is forbidden to make any request. */
export async function wholePage(title: string, body: string): Promise<string> {
  const head = `<style>${STYLE}${await formulaStyle(body)}</style>\n<script>${PREPARE_FOR_PRINT}</script>`;
  return htmlPage({ title, policy: NO_REQUEST_POLICY, head, body: `<main>\n${withCodeOnce(body)}\n</main>` });
}
