// What every builder of a chart shares: a warning about the data is also written in the figure.
import type { Dataset } from "../analysis/dataset.ts";
import { groupBy } from "../matrix/group_by.ts";
import { formatList, plural } from "../messages/format.ts";
import { emitWarning, type TouchstoneWarning, type WarningOptions } from "../messages/warnings.ts";
import type { Chart } from "./chart.ts";
import { shortFileNames } from "./file_names.ts";

/** Makes a chart of some datasets. */
export type ChartBuilder<Options> = (datasets: readonly Dataset[], options?: Options) => Chart;

/** These warnings say nothing about what is drawn. */
const NOT_ABOUT_THE_DATA = ["unknown-option", "noise-dropped"];
/** More notes than this, for one kind of warning, would bury the figure. */
const MOST_NOTES_PER_CODE = 2;
const MOST_FILES_LISTED = 3;

/** Gives a builder whose charts have a note for each warning of `build`. The warnings are still emitted. */
export function notingWarnings<Options extends WarningOptions>(build: ChartBuilder<Options>): ChartBuilder<Options> {
  return (datasets, options = {} as Options) => {
    const warnings: TouchstoneWarning[] = [];
    function onWarning(warning: TouchstoneWarning): void {
      if (!NOT_ABOUT_THE_DATA.includes(warning.code)) warnings.push(warning);
      emitWarning(options, warning);
    }

    const chart = build(datasets, { ...options, onWarning });
    if (warnings.length === 0) return chart;
    const names = namesByFile(datasets);
    const byCode = groupBy(warnings, ({ code }) => code);
    const notes = [...byCode.values()].flatMap((alike) => warningNotes(alike, names));
    return { ...chart, notes: [...notes, ...chart.notes] };
  };
}

/** The short name of each file. With one file, a note need not name it. */
function namesByFile(datasets: readonly Dataset[]): Map<string | undefined, string> {
  if (datasets.length === 1) return new Map();
  const names = shortFileNames(datasets);
  return new Map(datasets.map(({ file }, position) => [file, names[position]]));
}

/** The notes for warnings of one code. Files that gave the same message share a note. */
function warningNotes(warnings: readonly TouchstoneWarning[], names: Map<string | undefined, string>): string[] {
  function place(members: readonly TouchstoneWarning[]): string {
    const files = new Set(members.flatMap(({ file }) => names.get(file) ?? []));
    return files.size === 0 ? "" : ` for ${formatList([...files], String, MOST_FILES_LISTED)}`;
  }

  const byMessage = [...groupBy(warnings, ({ message }) => message).values()];
  const written = byMessage.slice(0, MOST_NOTES_PER_CODE);
  const notes = written.map((members) => `Warning${place(members)}: ${members[0].message}`);
  const rest = byMessage.slice(MOST_NOTES_PER_CODE).flat();
  if (rest.length > 0) notes.push(`And ${plural(rest.length, "more warning")} of this kind${place(rest)}.`);
  return notes;
}
