// How the files of one figure are named and told apart.
import type { Dataset } from "../analysis/dataset.ts";
import { groupBy } from "../matrix/group_by.ts";
import { showValue } from "../messages/arguments.ts";
import { rangeError } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { formatList, plural } from "../messages/format.ts";
import type { LegendItem } from "./chart.ts";
import { type CellValue, cellValue, colourLegend, colourValues, MOST_CATEGORIES } from "./colouring.ts";
import { columnSubject } from "./column_subject.ts";
import type { FigureOptions } from "./figure_options.ts";
import { shortFileNames } from "./file_names.ts";
import { type Stroke, themeOf } from "./theme.ts";

/** The width of each line, where there are too many to tell apart. */
export const THIN_LINE = 0.7;

/** Where there are several datasets, adds its position to each name that is missing or not unique. */
export function withDistinctNames(datasets: readonly Dataset[]): Dataset[] {
  if (datasets.length === 1) return [...datasets];
  const byName = groupBy(datasets, ({ file }) => file);
  return datasets.map((dataset, position) => {
    const isDistinct = dataset.file !== undefined && byName.get(dataset.file)!.length === 1;
    return isDistinct ? dataset : { ...dataset, file: `${dataset.file ?? "Source"} ${position + 1}` };
  });
}

/** The name of the one dataset, or how many there are. They are called networks, since a computed one is of no file. */
export function describeFiles(files: readonly Pick<Dataset, "file">[]): string | undefined {
  return files.length === 1 ? files[0].file : plural(files.length, "network");
}

/** The one dataset, for work that cannot take several. `action` completes "Cannot …". */
export function soleDataset(datasets: readonly Dataset[], action: string): Dataset {
  if (datasets.length === 1) return datasets[0];
  const files = plural(datasets.length, "file");
  throw rangeError("several-files", `Cannot ${action} for ${files} at once; filter the frame to one file`);
}

/** How the files of a figure are told apart. Each is known by its position. */
export interface FileStyles {
  readonly names: readonly string[];
  readonly strokes: readonly Stroke[];
  readonly notes: readonly string[];
  /** `seriesIdsOf` gives the series of the file at a position. */
  legend(seriesIdsOf: (position: number) => string[]): LegendItem[];
}

/** A file, with its labels if it has any. */
export type LabelledFile = Pick<Dataset, "file"> & Partial<Pick<Dataset, "labels">>;

/** Colours each file by its value in the column `colorBy`, or else by its name. */
export function styleFiles(files: readonly LabelledFile[], options: FigureOptions): FileStyles {
  const { colorBy = "file" } = options;
  const names = shortFileNames(files);
  const values = colorBy === "file" ? names : labelValues(files, colorBy);
  const colouring = colourValues(values, columnSubject(colorBy), themeOf(options));
  const width = files.length > MOST_CATEGORIES ? THIN_LINE : undefined;
  const needsLegend = files.length > 1 || colorBy !== "file";
  return {
    names,
    strokes: colouring.colours.map((colour) => ({ colour, width })),
    notes: colouring.notes,
    legend: (seriesIdsOf) => needsLegend ? colourLegend(colouring, seriesIdsOf) : [],
  };
}

function labelValues(files: readonly LabelledFile[], column: string): CellValue[] {
  const labels = files.map((file) => file.labels?.() ?? {});
  if (labels.some((own) => Object.hasOwn(own, column))) return labels.map((own) => cellValue(own[column]));

  const choices = new Set(["file", ...labels.flatMap((own) => Object.keys(own))]);
  const message = `Cannot colour by ${showValue(column)}: it must be a column that you added to the frame, ` +
    `with one value for each file. The choices are ${formatList([...choices], quote)}`;
  throw rangeError("missing-column", message, { option: "colorBy" });
}
