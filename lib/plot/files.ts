// How the files of one figure are named and told apart.
import type { Dataset } from "../analysis/dataset.ts";
import { groupBy } from "../matrix/group_by.ts";
import { rangeError } from "../messages/errors.ts";
import { plural } from "../messages/format.ts";
import type { LegendItem } from "./chart.ts";
import type { Stroke, Theme } from "./theme.ts";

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

/** The name of the one file, or how many there are. */
export function describeFiles(files: readonly Pick<Dataset, "file">[]): string | undefined {
  return files.length === 1 ? files[0].file : plural(files.length, "file");
}

/** The one dataset, for work that cannot take several. `action` completes "Cannot …". */
export function soleDataset(datasets: readonly Dataset[], action: string): Dataset {
  if (datasets.length === 1) return datasets[0];
  const files = plural(datasets.length, "file");
  throw rangeError("several-files", `Cannot ${action} for ${files} at once; filter the frame to one file`);
}

/** A colour for each file, or thin lines of one colour if there are more files than colours. */
export function fileStroke(position: number, fileCount: number, { colours }: Theme): Stroke {
  return fileCount <= colours.length ? { colour: colours[position] } : { colour: colours[0], width: THIN_LINE };
}

/** The legend that goes with {@linkcode fileStroke}. `seriesIdsOf` gives the series of the file at a position. */
export function fileLegend(
  files: readonly Pick<Dataset, "file">[],
  theme: Theme,
  seriesIdsOf: (position: number) => string[],
): LegendItem[] {
  if (files.length === 1 || files.length > theme.colours.length) return [];
  return files.map(({ file }, position) => ({
    label: file!,
    stroke: fileStroke(position, files.length, theme),
    seriesIds: seriesIdsOf(position),
  }));
}
