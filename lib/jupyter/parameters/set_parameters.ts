import { rangeError } from "../../messages/errors.ts";
import { printable, quote } from "../../messages/escape.ts";
import { type Cell, joinLines, type Notebook } from "../notebook_format.ts";
import { findParameters, type Parameter } from "./find_parameters.ts";
import { valueCode } from "./value_code.ts";

/** The tag of the cell that declares the parameters, as in papermill. */
const TAG = "parameters";
/** Cells have an id since version 4.5 of the notebook format. */
const FIRST_MINOR_VERSION_WITH_IDS = 5;

/** By the name of a parameter, its value as the user typed it. */
type Settings = ReadonlyMap<string, string>;

/**
 * A notebook's JSON, with `settings` in place of the defaults, and with a cell that shows them.
 *
 * Papermill adds a cell that assigns the values. Here each declaration itself is changed, so that it may be a `const`,
 * and so that a default which is computed from another parameter follows it.
 */
export function setParameters(json: string, settings: Settings, path: string): string {
  const notebook: Notebook = JSON.parse(json);
  const taggedCells = notebook.cells.filter((cell) => cell.cell_type === "code" && cell.metadata?.tags?.includes(TAG));
  if (taggedCells.length === 0) throw noCellError(path);

  const declaredNames = taggedCells.flatMap((cell) => parametersOf(cell, path)).map(({ name }) => name);
  const unknownName = [...settings.keys()].find((name) => !declaredNames.includes(name));
  if (unknownName !== undefined) throw unknownNameError(path, unknownName, declaredNames);

  for (const cell of taggedCells) cell.source = withValues(joinLines(cell.source), parametersOf(cell, path), settings);

  notebook.cells.splice(notebook.cells.indexOf(taggedCells[0]) + 1, 0, {
    cell_type: "markdown",
    id: notebook.nbformat_minor >= FIRST_MINOR_VERSION_WITH_IDS ? "injected-parameters" : undefined,
    metadata: { tags: ["injected-parameters"] },
    source: describeSettings(settings),
  });
  return JSON.stringify(notebook);
}

function parametersOf(cell: Cell, path: string): Parameter[] {
  try {
    return findParameters(joinLines(cell.source));
  } catch (cause) {
    if (!(cause instanceof SyntaxError)) throw cause;
    const message = `Correct the cell tagged "${TAG}" in ${printable(path)}: ${printable(cause.message)}`;
    throw rangeError("notebook-failed", message, { file: path, cause });
  }
}

function withValues(code: string, parameters: readonly Parameter[], settings: Settings): string {
  let result = code;
  // The last comes first, so that the places of the others stay right.
  for (const parameter of parameters.toReversed()) {
    const text = settings.get(parameter.name);
    if (text === undefined) continue;
    const equalsSign = parameter.hasDefault ? "" : " = ";
    result = result.slice(0, parameter.start) + equalsSign + valueCode(parameter, text) + result.slice(parameter.end);
  }
  return result;
}

/** Markdown with a block of code. Each line starts with a name, so no value can end the block. */
function describeSettings(settings: Settings): string {
  const lines = [...settings].map(([name, text]) => `${name} = ${printable(text)}`);
  return ["Parameters of this run:", "", "```", ...lines, "```"].join("\n");
}

function noCellError(path: string): Error {
  const message = `${printable(path)} has no code cell tagged "${TAG}", which --set needs. ` +
    "Declare the values in one cell, and add that tag in JupyterLab's Property Inspector";
  return rangeError("invalid-argument", message, { file: path });
}

function unknownNameError(path: string, name: string, declaredNames: readonly string[]): Error {
  const otherNames = declaredNames.length > 0 ? `, or set one of ${declaredNames.join(", ")}` : "";
  const message = `The cell tagged "${TAG}" in ${printable(path)} does not declare ${quote(name)}. ` +
    `Declare it there with const or let${otherNames}`;
  return rangeError("invalid-argument", message, { file: path });
}
