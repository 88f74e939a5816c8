import { escapeCellText, printable } from "./escape.ts";

/** The forms of one output, by media type. */
export type MediaBundle = Record<string, string> & { "text/plain": string };

/** Makes `target` show as `render()` in a notebook, without adding a field that would be copied or compared. */
export function withDisplay<T extends object>(target: T, render: () => MediaBundle): T {
  return Object.defineProperty(target, Symbol.for("Jupyter.display"), { value: render, configurable: true });
}

/** An HTML table in which every cell is text. */
export function htmlTable(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  escape: (text: string) => string = escapeCellText,
): string {
  const line = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join("")}</tr>`;
  const head = headings.length > 0 ? `<thead>${line("th", headings)}</thead>` : "";
  return `<table>${head}<tbody>\n${rows.map((row) => line("td", row)).join("\n")}\n</tbody></table>`;
}

/** Aligned columns for a terminal. */
export function textTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, k) => cells.reduce((most, row) => Math.max(most, row[k].length), 0));
  return cells.map((row) => row.map((cell, k) => cell.padEnd(widths[k])).join("  ").trimEnd()).join("\n");
}

/** A table under a line of text, for a notebook. */
export function tableBundle(
  caption: string,
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): MediaBundle {
  const table = rows.length > 0 ? htmlTable(headings, rows) : "";
  const lines = rows.length > 0 && headings.length > 0 ? [headings, ...rows] : rows;
  return {
    "text/html": `<p>${escapeCellText(caption)}</p>${table}`,
    "text/plain": `${printable(caption)}\n${textTable(lines)}`.trimEnd(),
  };
}
