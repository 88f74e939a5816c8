import { groupBy } from "../../matrix/group_by.ts";
import { indices } from "../../matrix/indices.ts";
import { formatList, plural } from "../../messages/format.ts";
import { frequencyAxis } from "../axes.ts";
import type { Axis, AxisRange, Chart, LinePanel } from "../chart.ts";
import { type ColumnMeaning, meaningOf, takesPrefix } from "../column_units.ts";
import type { ColumnWords } from "../column_words.ts";
import { extent, padded } from "../extent.ts";
import { type FigureOptions, withUserText } from "../figure_options.ts";
import { group } from "../parts.ts";
import type { TableLines } from "../table_lines.ts";
import { themeOf } from "../theme.ts";
import { type Curve, describeCurve, styleCurves } from "./table_styles.ts";

/** Options of `plotTable`. `x` and `y` are Plot's scales, as in every figure. */
export interface TablePlotOptions extends FigureOptions {
  /** The column to draw, or a list of them. By default, those that hold numbers; of a network's frame, `db`. */
  readonly columns?: string | readonly string[];
  /** The column along the x axis. By default `frequency` or `time`, or else the first that names the rows. */
  readonly against?: string;
}

/** Panels that stand above each other share this margin, so that their axes line up. */
const STACKED_MARGIN_LEFT = 96;
const MOST_COLUMNS_IN_TITLE = 4;

/** The chart of `plotTable`: some columns against another, with a panel for each quantity and unit. */
export function tableChart(table: TableLines, words: ColumnWords, options: TablePlotOptions = {}): Chart {
  const theme = themeOf(options);
  const curvesByPanel = curvesOf(table, words);
  const isStacked = curvesByPanel.length > 1;
  const { width = 760, height = isStacked ? 220 : 380 } = options;
  const curves = curvesByPanel.flat();
  const { strokes, legend, notes } = styleCurves(table, curves, theme, options.colorBy);
  const strokeById = new Map(curves.map(({ id }, position) => [id, strokes[position]]));
  const xAxis = againstAxis(table, words);

  const body = curvesByPanel.map((members, row) => {
    const panel: LinePanel = {
      kind: "lines",
      id: `table-${row}`,
      width,
      height,
      marginLeft: isStacked ? STACKED_MARGIN_LEFT : undefined,
      x: xAxis,
      y: valueAxis(members, words),
      series: members.map((curve) => ({
        id: curve.id,
        label: describeCurve(curve, table.keys, true),
        stroke: strokeById.get(curve.id)!,
        x: curve.line.x,
        y: curve.y,
      })),
    };
    return group(0, row * height, [panel]);
  });

  return withUserText(options, {
    title: `${listColumns(table.columns, words)} against ${words.inSentence(table.against)}`,
    subtitle: table.file ?? countFiles(table),
    legend,
    notes: [...table.notes, ...notes],
    theme,
    width,
    bodyHeight: body.length * height,
    body,
  });
}

/** Such as "Inductance, Q and |Z|". */
function listColumns(columns: readonly string[], words: ColumnWords): string {
  const distinct = [...groupBy(columns, words.inSentence).values()].map(([first]) => first);
  const names = distinct.map((column, position) => position === 0 ? words.atStart(column) : words.inSentence(column));
  if (names.length === 1 || names.length > MOST_COLUMNS_IN_TITLE) {
    return formatList(names, String, MOST_COLUMNS_IN_TITLE);
  }
  return `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

/** The curves of each panel. */
function curvesOf({ columns, lines }: TableLines, words: ColumnWords): Curve[][] {
  const all = indices(columns.length).flatMap((place) =>
    lines.map((line, position) => ({ id: `${position}-${place}`, line, column: columns[place], y: line.values[place] }))
  );
  const byMeaning = groupBy(all, ({ column, line }) => JSON.stringify(meaningOf(column, line.entryUnit)));
  return [...byMeaning.values()].map((members) => {
    const sharesPanel = members.some(({ column }) => column !== members[0].column);
    return members.map((member) => ({ ...member, name: words.atStart(member.column), sharesPanel }));
  });
}

function againstAxis({ against, categories, lines, needsDots }: TableLines, words: ColumnWords): Axis {
  if (categories) {
    const range: AxisRange = { rule: "fixed", domain: [-0.5, categories.length - 0.5] };
    return { label: against, unit: "", format: "plain", scale: "linear", range, categories };
  }

  const sweeps = lines.map(({ x }) => x);
  if (against === "frequency" && !needsDots) return frequencyAxis(sweeps);
  const ends = extent(sweeps);
  // Dots need room at both ends, or the frame would cut them in half.
  const domain = needsDots || ends[0] === ends[1] ? padded(ends) : ends;
  return axisOf(words.atStart(against), meaningOf(against, lines[0].entryUnit), { rule: "fixed", domain });
}

function valueAxis(members: readonly Curve[], { isDifference }: ColumnWords): Axis {
  const { column, name, line, sharesPanel } = members[0];
  const meaning = meaningOf(column, line.entryUnit);
  const axis = axisOf(sharesPanel ? meaning.quantity : name, meaning, { rule: "padded" });
  // A difference lies about zero, and has no floor as a level has.
  if (isDifference && column === "db") return axis;
  if (column === "vswr") return { ...axis, range: { rule: "vswr" } };
  if (meaning.quantity === "Level" && meaning.unit.startsWith("dB")) return { ...axis, range: { rule: "decibels" } };

  // Positive values that span decades get a logarithmic axis.
  const isPositive = members.every(({ y }) => !y.some((value) => value <= 0));
  return isPositive ? { ...axis, scale: "auto" } : axis;
}

function axisOf(name: string, { unit }: ColumnMeaning, range: AxisRange): Axis {
  const label = unit ? `${name} (${unit})` : name;
  return { label, unit, format: takesPrefix(unit) ? "si" : "plain", scale: "linear", range };
}

function countFiles({ keys, lines }: TableLines): string | undefined {
  if (!keys.includes("file")) return undefined;
  return plural(new Set(lines.map(({ labels }) => labels.file)).size, "file");
}
