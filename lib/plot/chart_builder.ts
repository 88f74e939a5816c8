// What every builder of a chart shares: a warning about the data is also written in the figure.
import type { Dataset } from "../analysis/dataset.ts";
import { groupBy } from "../matrix/group_by.ts";
import { formatList, plural } from "../messages/format.ts";
import { factIn, inProgram, type Phrase, phraseOf, remedyIn } from "../messages/phrase.ts";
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
    const { result, warnings } = collectWarnings(options, (listening) => build(datasets, listening));
    return withWarningNotes(result, warnings, datasets);
  };
}

/** Does some work, and gives its warnings beside its result. The warnings are still emitted. */
export function collectWarnings<Options extends WarningOptions, Result>(
  options: Options,
  work: (options: Options) => Result,
): { result: Result; warnings: TouchstoneWarning[] } {
  const warnings: TouchstoneWarning[] = [];
  function onWarning(warning: TouchstoneWarning): void {
    warnings.push(warning);
    emitWarning(options, warning);
  }
  return { result: work({ ...options, onWarning }), warnings };
}

/** Gives the chart of `datasets` with the fact of each warning as a note, and its remedy as advice. */
export function withWarningNotes(
  chart: Chart,
  warnings: readonly TouchstoneWarning[],
  datasets: readonly Dataset[],
): Chart {
  const aboutTheData = warnings.filter(({ code }) => !NOT_ABOUT_THE_DATA.includes(code));
  if (aboutTheData.length === 0) return chart;
  const names = namesByFile(datasets);
  const byCode = groupBy(aboutTheData, ({ code }) => code);
  const notes = [...byCode.values()].flatMap((alike) => warningNotes(alike, names));
  return {
    ...chart,
    notes: [...notes, ...chart.notes],
    advice: [...distinctRemedies(aboutTheData), ...chart.advice ?? []],
  };
}

function factOf(warning: TouchstoneWarning): string {
  return factIn(phraseOf(warning));
}

function distinctRemedies(warnings: readonly TouchstoneWarning[]): Phrase[] {
  const remedies = warnings.flatMap((warning) => remedyIn(phraseOf(warning)) ?? []);
  return [...groupBy(remedies, inProgram).values()].map(([first]) => first);
}

/** The short name of each file. With one file, a note need not name it. */
function namesByFile(datasets: readonly Dataset[]): Map<string | undefined, string> {
  if (datasets.length === 1) return new Map();
  const names = shortFileNames(datasets);
  return new Map(datasets.map(({ file }, position) => [file, names[position]]));
}

/** The notes for warnings of one code. Files that gave the same fact share a note. */
function warningNotes(warnings: readonly TouchstoneWarning[], names: Map<string | undefined, string>): string[] {
  function place(members: readonly TouchstoneWarning[]): string {
    const files = new Set(members.flatMap(({ file }) => names.get(file) ?? []));
    return files.size === 0 ? "" : ` for ${formatList([...files], String, MOST_FILES_LISTED)}`;
  }

  const byFact = [...groupBy(warnings, factOf).values()];
  const written = byFact.slice(0, MOST_NOTES_PER_CODE);
  const notes = written.map((members) => `Warning${place(members)}: ${factOf(members[0])}`);
  const rest = byFact.slice(MOST_NOTES_PER_CODE).flat();
  if (rest.length > 0) notes.push(`And ${plural(rest.length, "more warning")} of this kind${place(rest)}.`);
  return notes;
}
