import { type Cell, maskError, type MaskTable } from "./cells.ts";

const EXAMPLE = '[{ "entry": "S21", "bound": "lower", "value": -3, "from": "2.4GHz", "to": "2.5GHz" }]';

/** A string, a bracket, a bare value or the end of a line. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}\n]|[^\s,:[\]{}"]+/g;

/** One of these completes any valid beginning of a list of limits. */
const ENDINGS = ["", "[]", "]", "{}]", "}]", '"": 0 }]', ": 0 }]", "0 }]"];

/** Reads a mask that is a JSON list of limit lines. The text is scanned, since `JSON.parse` hides a doubled key. */
export function jsonTable(text: string): MaskTable {
  requireJson(text);
  const rows: Cell[][] = [];
  let line = 1;
  let depth = 0;
  let heading: string | undefined;

  for (const [token] of text.matchAll(TOKEN)) {
    if (token === "\n") {
      line++;
    } else if (token === "]" || token === "}") {
      if (token === "}" && rows.at(-1)!.length === 0) throw maskError(line, "This limit is empty; remove it");
      depth--;
    } else if (token === "[" && depth === 0) {
      depth++;
    } else if (token === "{" && depth === 1) {
      depth++;
      rows.push([]);
    } else if (token === "[" || token === "{" || depth < 2) {
      throw maskError(line, `A mask is a list of limits, whose fields are numbers or text; write it as ${EXAMPLE}`);
    } else if (heading === undefined) {
      heading = JSON.parse(token);
    } else {
      rows.at(-1)!.push({ heading, text: String(JSON.parse(token) ?? "").trim(), line });
      heading = undefined;
    }
  }
  return { rows, decimalMark: "." };
}

function requireJson(text: string): void {
  if (isJson(text)) return;
  // JSON.parse does not always name the line. It is the first after which no ending makes the text valid.
  const lines = text.trimEnd().split("\n");
  const canBeCompleted = (start: string) => ENDINGS.some((ending) => isJson(start + ending));
  let line = 1;
  while (line < lines.length && canBeCompleted(lines.slice(0, line).join("\n"))) line++;
  throw maskError(line, `This is not valid JSON; check its commas, quotes and brackets against ${EXAMPLE}`);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
