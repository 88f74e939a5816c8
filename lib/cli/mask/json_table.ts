import { printable } from "../../messages/escape.ts";
import { type Cell, maskError, type MaskTable } from "./cells.ts";

const EXAMPLE = '[{ "entry": "S21", "bound": "lower", "value": -3, "from": "2.4GHz", "to": "2.5GHz" }]';

/** A string, a bracket, a bare value or the end of a line. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[[\]{}\n]|[^\s,:[\]{}"]+/g;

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
  const fault = syntaxFault(text);
  if (fault === undefined) return;
  // JSON.parse does not always name the line. It is the first with which the same fault appears.
  const lines = text.split("\n");
  const index = lines.findIndex((_, last) => syntaxFault(lines.slice(0, last + 1).join("\n")) === fault);
  throw maskError(index + 1, `This is not valid JSON (${printable(fault)}); write it as ${EXAMPLE}`);
}

/** What `JSON.parse` objects to, without its quotation of the text. */
function syntaxFault(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/, (\.\.\.)?".*/s, "");
  }
}
