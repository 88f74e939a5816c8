// How the lines of a table are told apart: by their colour first, and then by their pattern or their symbol.
import { groupBy } from "../../matrix/group_by.ts";
import { indices } from "../../matrix/indices.ts";
import type { LegendItem } from "../chart.ts";
import { type CellValue, type Colouring, colourLegend, colourValues, MOST_CATEGORIES } from "../colouring.ts";
import { columnSubject } from "../column_subject.ts";
import { THIN_LINE } from "../files.ts";
import type { TableLine, TableLines } from "../table_lines.ts";
import { PATTERNS, type Stroke, SYMBOLS, type Theme } from "../theme.ts";

/** One column of one line. */
export interface Curve {
  readonly id: string;
  readonly line: TableLine;
  readonly column: string;
  /** What the figure calls the column. */
  readonly name: string;
  readonly y: Float64Array;
  /** Whether another column is drawn in the same panel. */
  readonly sharesPanel: boolean;
}

/** The look of some curves, in their order. */
export interface CurveStyles {
  readonly strokes: readonly Stroke[];
  readonly legend: readonly LegendItem[];
  readonly notes: readonly string[];
}

/** Gives each curve a stroke. The colour tells `colorBy`, or else the first key that has few enough values. */
export function styleCurves(table: TableLines, curves: readonly Curve[], theme: Theme, colorBy?: string): CurveStyles {
  const colourKey = colorBy ?? usualColourKey(table, curves);
  const colouring = colourCurves(curves, colourKey, theme);

  const patternKeys = keysForPatterns(table, colourKey);
  const looks = table.needsDots ? SYMBOLS.map((symbol) => ({ symbol })) : PATTERNS.map((dash) => ({ dash }));
  const { names, leftOut } = patternNames(curves, patternKeys, colourKey !== undefined, looks.length);
  const patterned = [...groupBy(indices(curves.length), (position) => names[position])];
  const lookByName = new Map(patterned.map(([name], position) => [name, looks[position % looks.length]]));

  const width = table.lines.length > MOST_CATEGORIES ? THIN_LINE : undefined;
  const strokes = colouring.colours.map((colour, position) => ({ colour, width, ...lookByName.get(names[position]) }));
  const colourItems = colourLegend(colouring, (position) => [curves[position].id])
    .map((item) => ({ ...item, stroke: { ...item.stroke, ...looks[0] } }));
  const patternItems = patterned.map(([name, members]) => ({
    label: name,
    stroke: { colour: theme.muted, ...lookByName.get(name) },
    seriesIds: members.map((position) => curves[position].id),
  }));

  const notes = [...colouring.notes];
  if (leftOut.length > 0) notes.push(`Each ${leftOut.join(" and ")} is drawn, but they are too many to tell apart.`);
  if (patterned.length > looks.length) notes.push("Some columns share a pattern.");
  const legend = [...colourItems, ...patterned.length > 1 ? patternItems : []];
  return { strokes, legend, notes };
}

function countValues({ lines }: TableLines, keys: readonly string[]): number {
  return new Set(lines.map(({ labels }) => JSON.stringify(keys.map((key) => labels[key])))).size;
}

/** With no key, the colour tells the column. */
function usualColourKey(table: TableLines, curves: readonly Curve[]): string | undefined {
  const fewValued = table.keys.find((key) => countValues(table, [key]) <= MOST_CATEGORIES);
  if (fewValued !== undefined) return fewValued;
  return curves.some(({ sharesPanel }) => sharesPanel) ? undefined : table.keys[0];
}

/** The keys that the colour does not tell. `file` is the last, since it is the first to be left out. */
function keysForPatterns(table: TableLines, colourKey: string | undefined): string[] {
  const others = table.keys.filter((key) => key !== colourKey && key !== "file");
  if (!table.keys.includes("file")) return others;
  // Files that are coloured by a column of theirs, such as a lot, need no pattern each.
  const hasColourForEachFile = colourKey !== undefined &&
    countValues(table, ["file", colourKey]) === countValues(table, ["file"]);
  return hasColourForEachFile ? others : [...others, "file"];
}

/** Colours by a key, or by the column if there is none. */
function colourCurves(curves: readonly Curve[], key: string | undefined, theme: Theme): Colouring {
  if (key !== undefined) return colourValues(curves.map(({ line }) => line.labels[key]), columnSubject(key), theme);
  return colourValues(curves.map(({ name }) => name), { name: "column", describe: String }, theme);
}

/** What the pattern of each curve stands for. Keys are left out, the last first, until there are patterns enough. */
function patternNames(
  curves: readonly Curve[],
  keys: readonly string[],
  tellsColumn: boolean,
  patternCount: number,
): { names: string[]; leftOut: string[] } {
  const namesColumn = tellsColumn && curves.some(({ sharesPanel }) => sharesPanel);
  for (let keyCount = keys.length;; keyCount--) {
    const names = curves.map((curve) => describeCurve(curve, keys.slice(0, keyCount), namesColumn));
    if (keyCount === 0 || new Set(names).size <= patternCount) return { names, leftOut: keys.slice(keyCount) };
  }
}

/** Such as "unit_07.s2p, S21, Delay". */
export function describeCurve({ line, name }: Curve, keys: readonly string[], namesColumn: boolean): string {
  const parts = keys.map((key) => describeLabel(key, line.labels[key]));
  return (namesColumn ? [...parts, name] : parts).join(", ");
}

function describeLabel(key: string, value: CellValue): string {
  return value === undefined ? `no ${key}` : columnSubject(key).describe(value);
}
