/** The style sheet of a report, for a desk, a phone and paper. */
export const REPORT_STYLE = `
:root { color-scheme: light }
body {
  font: 15px/1.5 system-ui, sans-serif;
  color: #1b1f24;
  background: #fff;
  max-width: 860px;
  margin: 2.5em auto;
  padding: 0 1em;
  overflow-wrap: break-word;
}
h1 { font-size: 1.9em; line-height: 1.2; border-bottom: 3px solid #24507a; padding-bottom: .35em }
h2 { font-size: 1.35em; border-bottom: 1px solid #cfd5dc; margin-top: 2em }
h3 { font-size: 1.05em; color: #24507a; margin: 1.6em 0 .4em }
h1, h2, h3, .caption { break-after: avoid }
p { margin: .6em 0 }
footer, .caption { font-size: .87em; color: #535c66 }
footer { border-top: 1px solid #cfd5dc; margin-top: 3em; padding-top: .6em }

.table, .prose { overflow-x: auto }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin: .6em 0 }
th, td {
  text-align: left;
  vertical-align: baseline;
  padding: .25em 1.2em .25em 0;
  border-bottom: 1px solid #e4e8ec;
}
th { border-bottom-color: #9aa4af }
th:last-child, td:last-child { padding-right: 0 }
.files table { width: 100% }
.files td:first-child { font-weight: 600; min-width: 9em; overflow-wrap: anywhere }
.files td:nth-child(2) { width: 12.5em }
.files td:last-child { font: 11px ui-monospace, monospace; color: #535c66; overflow-wrap: anywhere; width: 32.5ch }
.plain th, .values td { white-space: nowrap }
.findings td:last-child { overflow-wrap: anywhere }
.verdicts td:nth-child(2) { font-weight: 600; white-space: nowrap }
.frame { font-size: .9em; margin-bottom: 1.2em }
.warnings { border-left: 3px solid #b86e00; background: #fff8eb; margin: 0; padding: .5em .8em .5em 1.8em }
pre {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  font-size: 12px;
  background: #f5f7f9;
  padding: .8em;
}
figure { margin: 1em 0 }
figure, tr { break-inside: avoid }
figure > svg, img { max-width: 100%; height: auto }

@media screen and (max-width: 600px) {
  body { margin: 1em auto }
  h1 { font-size: 1.5em }
  table { font-size: 13px }
  .files thead { display: none }
  .files tr { display: block; padding: .4em 0; border-bottom: 1px solid #e4e8ec }
  .files td:nth-child(n) { display: block; width: auto; padding: 0; border: 0 }
  .frame td { white-space: nowrap }
}

@page {
  margin: 16mm;
  @bottom-right { content: counter(page) " / " counter(pages); font: 8pt system-ui, sans-serif }
}
@media print {
  body { font-size: 10pt; margin: 0; padding: 0; max-width: none }
  .table, .prose { overflow: visible }
  table:not(:has(tr:nth-child(21))) { break-inside: avoid }
  pre { orphans: 6; widows: 6 }
  .frame { font-size: 8pt }
  .frame td, .frame th { overflow-wrap: anywhere }
  th, td { padding-block: .1em }
  h1 { margin-block: 0 .4em }
  h2 { margin-top: 1.1em }
  h3 { margin-top: 1em }
  figure { zoom: .85; margin: .6em 0 }
  figure svg, figure img { max-height: 260mm; object-fit: contain }
  figure div:has(> button) { display: none !important }
  section + section, article + section { break-before: page }
  footer { margin-top: 1em; break-before: avoid }
}
`;
