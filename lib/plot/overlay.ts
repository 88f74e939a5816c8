// The traces of several files and entries on one set of axes: which are shown, and how they are told apart.
import { type Dataset, inFile } from "../analysis/dataset.ts";
import { type EntryOptions, mapTrace, type Trace } from "../analysis/trace.ts";
import { groupBy } from "../matrix/group_by.ts";
import type { Phrase } from "../messages/phrase.ts";
import { CHOOSE_ENTRIES } from "./advice.ts";
import type { LegendItem, PlaneSeries, Series } from "./chart.ts";
import { MOST_CATEGORIES } from "./colouring.ts";
import { entryLabel, sharedEntryLabel } from "./entry_labels.ts";
import { entryStrokes } from "./entry_strokes.ts";
import { type FigureOptions, subtitleOf } from "./figure_options.ts";
import { describeFiles, type FileStyles, styleFiles, THIN_LINE } from "./files.ts";
import { limitEntries } from "./limit_entries.ts";
import { PATTERNS, type Stroke, themeOf } from "./theme.ts";

/** A trace that is to be drawn. */
export interface ShownTrace extends Pick<Series, "id" | "label" | "stroke"> {
  readonly trace: Trace;
  /** The position of its dataset. */
  readonly filePosition: number;
}

export interface Overlay {
  readonly shown: readonly ShownTrace[];
  readonly legend: readonly LegendItem[];
  /** They say if some entries were left out, and how to read the colours. */
  readonly notes: readonly string[];
  readonly advice: readonly Phrase[];
  readonly subtitle?: string;
}

/** Takes traces from each dataset with `select`, and gives each a label and a stroke. */
export function overlayTraces<Options extends FigureOptions & EntryOptions>(
  datasets: readonly Dataset[],
  options: Options,
  select: (dataset: Dataset, options: Options) => Trace[],
): Overlay {
  const selected = datasets.map((dataset) => {
    // With one file, a message need not name it.
    const named = datasets.length > 1 ? dataset : {};
    return inFile(named, options, (fileOptions) => select(dataset, fileOptions));
  });
  const { tracesByFile, notes } = options.entry === undefined
    ? limitEntries(selected)
    : { tracesByFile: selected, notes: [] };
  const { loneEntry, ...styled } = styleTraces(datasets, tracesByFile, options);
  // The user's own subtitle takes the place of ours, which names the entry.
  const entryNotes = loneEntry && options.subtitle !== undefined ? [`Every trace is ${loneEntry}.`] : [];
  return {
    ...styled,
    notes: [...entryNotes, ...notes, ...styled.notes],
    advice: notes.length > 0 ? [CHOOSE_ENTRIES] : [],
    subtitle: subtitleOf(loneEntry, describeFiles(datasets)),
  };
}

/** Whether the colour tells the file, or the user's column. Otherwise it tells the entry. */
function coloursByFile(fileCount: number, entryCount: number, { colorBy }: FigureOptions): boolean {
  if (colorBy !== undefined) return colorBy !== "entry";
  if (fileCount > MOST_CATEGORIES) return entryCount === 1;
  return fileCount > 1 && entryCount <= PATTERNS.length;
}

/** Where the colour tells the file, each entry has a pattern. A lone entry then has no key, and must be named in words. */
function styleTraces(
  datasets: readonly Dataset[],
  tracesByFile: readonly Trace[][],
  options: FigureOptions,
): Pick<Overlay, "shown" | "legend" | "notes"> & { loneEntry?: string } {
  const theme = themeOf(options);
  const byEntry = groupBy(tracesByFile.flat(), ({ entry }) => entry);
  const entries = [...byEntry.keys()];
  const isByFile = coloursByFile(datasets.length, entries.length, options);
  const files = styleFiles(datasets, isByFile ? options : { theme: options.theme });
  const ownStrokes = entryStrokes([...byEntry.values()].map(([first]) => first), theme);

  const keyStrokes = ownStrokes.map((stroke, position): Stroke => {
    if (isByFile) return { colour: theme.muted, dash: PATTERNS[position % PATTERNS.length] };
    return datasets.length > 1 ? { colour: stroke.colour, width: THIN_LINE } : stroke;
  });
  const shownByFile = tracesByFile.map((traces, filePosition) =>
    traces.map((trace, position) => {
      const keyStroke = keyStrokes[entries.indexOf(trace.entry)];
      const stroke = isByFile ? { ...files.strokes[filePosition], dash: keyStroke.dash } : keyStroke;
      return { ...shownTrace(trace, position, files, filePosition), stroke };
    })
  );

  const shown = shownByFile.flat();
  const entryItems = entries.map((entry, position) => ({
    label: sharedEntryLabel(byEntry.get(entry)!),
    stroke: keyStrokes[position],
    seriesIds: idsOf(shown.filter(({ trace }) => trace.entry === entry)),
  }));
  if (!isByFile) return { shown, legend: entryItems, notes: [] };

  const fileItems = files.legend((position) => idsOf(shownByFile[position]));
  if (entries.length === 1 && fileItems.length > 0) {
    return { shown, legend: fileItems, notes: files.notes, loneEntry: entryItems[0].label };
  }

  const patternNotes = entries.length > PATTERNS.length ? ["Some entries share a pattern."] : [];
  return { shown, legend: [...fileItems, ...entryItems], notes: [...files.notes, ...patternNotes] };
}

/** The trace at `position` among those of one file, in the stroke of that file. */
export function shownTrace(trace: Trace, position: number, files: FileStyles, filePosition: number): ShownTrace {
  const label = entryLabel(trace);
  return {
    id: `${filePosition}-${position}`,
    label: files.names.length > 1 ? `${files.names[filePosition]} ${label}` : label,
    stroke: files.strokes[filePosition],
    trace,
    filePosition,
  };
}

export function idsOf(shown: readonly ShownTrace[]): string[] {
  return shown.map(({ id }) => id);
}

/** The series of a trace, with `y` against frequency unless another `x` is given. */
export function lineSeries({ id, label, stroke, trace }: ShownTrace, y: Float64Array, x = trace.frequencies): Series {
  return { id, label, stroke, x, y };
}

/** The series of a trace in the complex plane. */
export function planeSeries({ id, label, stroke, trace }: ShownTrace): PlaneSeries {
  const x = mapTrace(trace, (re) => re);
  const y = mapTrace(trace, (_re, im) => im);
  return { id, label, stroke, x, y, frequencies: trace.frequencies };
}
