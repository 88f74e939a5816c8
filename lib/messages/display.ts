import { escapeCellText, printable } from "./escape.ts";

/** The forms of one output, by media type. */
export type MediaBundle = Record<string, string> & { "text/plain": string };

/** `console.log` calls this method, in Deno and in Node. */
export const INSPECT: symbol = Symbol.for("nodejs.util.inspect.custom");

/** Makes `target` show as `render()` in a notebook, without adding a field that would be copied or compared. */
export function withDisplay<T extends object>(target: T, render: () => MediaBundle | Promise<MediaBundle>): T {
  return Object.defineProperty(target, Symbol.for("Jupyter.display"), { value: render, configurable: true });
}

/** An HTML table in which every cell is text. */
export function htmlTable(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  escape: (text: string) => string = escapeCellText,
): string {
  function tableRow(tag: string, cells: readonly string[]): string {
    const content = cells.map((cell) => `<${tag}>${escape(cell)}</${tag}>`).join("");
    return `<tr>${content}</tr>`;
  }
  const head = headings.length > 0 ? `<thead>${tableRow("th", headings)}</thead>` : "";
  const body = rows.map((row) => tableRow("td", row)).join("\n");
  return `<table>${head}<tbody>\n${body}\n</tbody></table>`;
}

/** Aligned columns for a terminal. */
export function textTable(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(printable));
  const widthOf = (col: number) => cells.reduce((widest, row) => Math.max(widest, row[col].length), 0);
  const widths = (cells[0] ?? []).map((_, col) => widthOf(col));
  const padded = cells.map((row) => row.map((cell, col) => cell.padEnd(widths[col])));
  return padded.map((row) => row.join("  ").trimEnd()).join("\n");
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
