/** The CSS of a notebook's page. */
export const STYLE = `
body { margin: 0; color: #1f2328; background: #fff; font: 16px/1.55 system-ui, sans-serif; }
main { max-width: 60rem; margin: 0 auto; padding: 1rem 1rem 4rem; }
h1, h2, h3, h4 { margin: 1.5em 0 0.5em; line-height: 1.25; break-after: avoid; }
h1 { margin-top: 0.7em; font-size: clamp(1.5rem, 6vw, 2rem); }
a { color: #0757ba; }
img { max-width: 100%; }
pre, code { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
pre { margin: 0.6rem 0; padding: 0.6rem 0.8rem; overflow-x: auto; font-size: 0.82rem; line-height: 1.45; }
.bad-formula { color: #b3261e; }

.text { overflow-wrap: break-word; }
.text svg { max-width: 100%; height: auto; }
.text :not(pre) > code { padding: 0.1em 0.25em; border-radius: 3px; background: #f3f4f6; font-size: 0.87em; }
.text pre, .source { border-radius: 6px; background: #f5f6f8; }
.text blockquote { margin: 1em 0; padding: 0 1em; border-left: 3px solid #d0d7de; }
.text details { margin: 0.8em 0; padding: 0.4em 0.8em; border: 1px solid #d0d7de; border-radius: 6px; }
.text table { display: block; margin: 1em 0; overflow-x: auto; }
summary { cursor: pointer; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 0.25em 0.7em; border-bottom: 1px solid #d8dee4; }
.text th { text-align: left; }
.text td math { flex-wrap: nowrap; }

.output { margin: 0.6rem 0; overflow-x: auto; }
.output table { font-size: 0.85rem; }
.output th, .output td { text-align: right; }
.stdout, .stderr { margin: 0; }
.stderr { border-left: 3px solid #d1242f; background: #fff5f5; white-space: pre-wrap; }

.hljs-keyword, .hljs-literal { color: #b5202c; }
.hljs-string, .hljs-regexp { color: #0a5c36; }
.hljs-number, .hljs-attr, .hljs-built_in { color: #0550ae; }
.hljs-title { color: #6639ba; }
.hljs-comment { color: #59636e; }
.hljs-subst { color: #1f2328; }

@media screen and (max-width: 600px) {
  .text table, .output table { font-size: 0.8rem; }
  th, td { padding: 0.25em 0.4em; }
  .source { white-space: pre-wrap; overflow-wrap: anywhere; }
}

@page { margin: 16mm; }
@media print {
  body { font-size: 10.5pt; }
  main { max-width: none; padding: 0; }
  pre { font-size: 8pt; white-space: pre-wrap; overflow-wrap: anywhere; }
  .output, .text table { overflow: visible; }
  .output table, .formula > math { zoom: var(--print-zoom, 1); }
  .output table { font-size: 0.75rem; }
  .source, .text pre { print-color-adjust: exact; }
  .source, .output:has(table), .touchstone-live, img, svg, tr { break-inside: avoid; }
  .touchstone-toolbar { display: none !important; }
  summary { break-after: avoid; }
}
`;
