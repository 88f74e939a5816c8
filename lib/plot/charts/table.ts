import { groupBy } from "../../matrix/group_by.ts";
import { indices } from "../../matrix/indices.ts";
import { formatList, plural } from "../../messages/format.ts";
import { frequencyAxis } from "../axes.ts";
import type { Axis, AxisRange, Chart, LinePanel } from "../chart.ts";
import { type ColumnMeaning, meaningOf, takesPrefix } from "../column_units.ts";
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
export function tableChart(table: TableLines, options: TablePlotOptions = {}): Chart {
  const theme = themeOf(options);
  const curvesByPanel = curvesOf(table);
  const isStacked = curvesByPanel.length > 1;
  const { width = 760, height = isStacked ? 220 : 380 } = options;
  const curves = curvesByPanel.flat();
  const { strokes, legend, notes } = styleCurves(table, curves, theme, options.colorBy);
  const strokeById = new Map(curves.map(({ id }, position) => [id, strokes[position]]));
  const xAxis = againstAxis(table);

  const body = curvesByPanel.map((members, row) => {
    const panel: LinePanel = {
      kind: "lines",
      id: `table-${row}`,
      width,
      height,
      marginLeft: isStacked ? STACKED_MARGIN_LEFT : undefined,
      x: xAxis,
      y: valueAxis(members),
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
    title: `${formatList(table.columns, String, MOST_COLUMNS_IN_TITLE)} against ${table.against}`,
    subtitle: table.file ?? countFiles(table),
    legend,
    notes: [...table.notes, ...notes],
    theme,
    width,
    bodyHeight: body.length * height,
    body,
  });
}

/** The curves of each panel. */
function curvesOf({ columns, lines }: TableLines): Curve[][] {
  const all = indices(columns.length).flatMap((place) =>
    lines.map((line, position) => ({ id: `${position}-${place}`, line, column: columns[place], y: line.values[place] }))
  );
  const byMeaning = groupBy(all, ({ column, line }) => JSON.stringify(meaningOf(column, line.entryUnit)));
  return [...byMeaning.values()].map((members) => {
    const sharesPanel = members.some(({ column }) => column !== members[0].column);
    return members.map((member) => ({ ...member, sharesPanel }));
  });
}

function againstAxis({ against, categories, lines, needsDots }: TableLines): Axis {
  if (categories) {
    const range: AxisRange = { rule: "fixed", domain: [-0.5, categories.length - 0.5] };
    return { label: against, unit: "", format: "plain", scale: "linear", range, categories };
  }

  const sweeps = lines.map(({ x }) => x);
  if (against === "frequency" && !needsDots) return frequencyAxis(sweeps);
  const ends = extent(sweeps);
  // Dots need room at both ends, or the frame would cut them in half.
  const domain = needsDots || ends[0] === ends[1] ? padded(ends) : ends;
  return axisOf(against, meaningOf(against, lines[0].entryUnit), { rule: "fixed", domain });
}

/** As the label of an axis, one of these would only say the unit twice. */
const NAMED_AFTER_UNIT = ["db", "deg", "ohms", "percent", "loss_db_per_m"];

function valueAxis(members: readonly Curve[]): Axis {
  const { column, line, sharesPanel } = members[0];
  const meaning = meaningOf(column, line.entryUnit);
  const name = sharesPanel || NAMED_AFTER_UNIT.includes(column) ? meaning.quantity : column;
  const axis = axisOf(name, meaning, { rule: "padded" });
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
