import { htmlTable } from "../messages/display.ts";
import { escapeMarkup } from "../messages/escape.ts";

const STYLE = `
:root { color-scheme: light }
body {
  font: 15px/1.45 system-ui, sans-serif;
  color: #1b1f24;
  background: #fff;
  max-width: 960px;
  margin: 2em auto;
  padding: 0 1em;
}
h2 { border-bottom: 1px solid #cfd5dc; margin-top: 2em; overflow-wrap: anywhere }
h2, h3 { break-after: avoid }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: .6em 0 }
th, td {
  text-align: left;
  vertical-align: top;
  padding: .2em 1.2em .2em 0;
  border-bottom: 1px solid #e4e8ec;
}
td:last-child { overflow-wrap: anywhere }
pre {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  font-size: 12px;
  background: #f5f7f9;
  padding: .8em;
}
figure { margin: 1em 0 }
figure, tr { break-inside: avoid }
figure > svg { max-width: 100%; height: auto }
@page { margin: 16mm }
@media print {
  body { font-size: 10pt; margin: 0; max-width: none }
  figure > svg { max-height: 115mm }
  section + section { break-before: page }
}
`;

/** The page may run no script, and may fetch nothing. */
const SECURITY_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** An element that holds `text`, escaped. */
export function tag(name: string, text: string): string {
  return `<${name}>${escapeMarkup(text)}</${name}>`;
}

/** A table whose cells are text. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return htmlTable(headings, rows, escapeMarkup);
}

/** A whole page. `title` is text, and `body` is pieces of HTML. */
export function page(title: string, body: readonly string[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${SECURITY_POLICY}">
<link rel="icon" href="data:,">
${tag("title", title)}
<style>${STYLE}</style>
</head>
<body>
${tag("h1", title)}
${body.join("\n")}
</body>
</html>
`;
}
