import { escapeMarkup } from "../../messages/escape.ts";
import { NO_REQUEST_POLICY, withCodeOnce } from "../../notebook/live_html.ts";
import { formulaStyle } from "../../report/formulas.ts";
import { STYLE } from "./style.ts";

/** Paper cannot unfold, so all is unfolded while the page is printed. */
const UNFOLD_FOR_PRINT = `addEventListener("beforeprint", () => {
  const folded = document.querySelectorAll("details:not([open])");
  for (const details of folded) details.open = true;
  addEventListener("afterprint", () => {
    for (const details of folded) details.open = false;
  }, { once: true });
});`;

/** Gives one file that holds `body` and all that it needs. The page is forbidden to make any request. */
export async function wholePage(title: string, body: string): Promise<string> {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${NO_REQUEST_POLICY}">
<link rel="icon" href="data:,">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}${await formulaStyle(body)}</style>
<script>${UNFOLD_FOR_PRINT}</script>
</head>
<body>
<main>
${withCodeOnce(body)}
</main>
</body>
</html>
`;
}
