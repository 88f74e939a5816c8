// The traces of several files and entries on one set of axes: which are shown, and how they are told apart.
import { type Dataset, inFile } from "../analysis/dataset.ts";
import { type EntryOptions, mapTrace, type Trace } from "../analysis/trace.ts";
import type { LegendItem, PlaneSeries, Series } from "./chart.ts";
import { entryStrokes } from "./entry_strokes.ts";
import type { FigureOptions } from "./figure_options.ts";
import { describeFiles, THIN_LINE } from "./files.ts";
import { DASHES, type Stroke, type Theme, themeOf } from "./theme.ts";

/** A trace that is to be drawn. */
export interface ShownTrace extends Pick<Series, "id" | "label" | "stroke"> {
  readonly trace: Trace;
  /** The position of its dataset. */
  readonly filePosition: number;
}

export interface Overlay {
  readonly shown: readonly ShownTrace[];
  readonly legend: readonly LegendItem[];
  /** Says so if some entries were left out. */
  readonly notes: readonly string[];
  readonly subtitle?: string;
}

/** More entries than this cannot be read. The nine of a three-port still fit, since twins share a colour. */
const MOST_ENTRIES = 9;
const CHOSEN_ENTRIES = 6;

/** Takes traces from each dataset with `select`, and gives each a label and a stroke. */
export function overlayTraces<Options extends FigureOptions & EntryOptions>(
  datasets: readonly Dataset[],
  options: Options,
  select: (dataset: Dataset, options: Options) => Trace[],
): Overlay {
  const theme = themeOf(options);
  const selected = datasets.map((dataset) => {
    // With one file, a message need not name it.
    const named = datasets.length > 1 ? dataset : {};
    return inFile(named, options, (fileOptions) => select(dataset, fileOptions));
  });
  const { tracesByFile, notes } = options.entry === undefined
    ? limitEntries(selected)
    : { tracesByFile: selected, notes: [] };
  return { ...styleTraces(datasets, tracesByFile, theme), notes, subtitle: describeFiles(datasets) };
}

function limitEntries(tracesByFile: Trace[][]): { tracesByFile: Trace[][]; notes: string[] } {
  const largest = tracesByFile.reduce((most, traces) => traces.length > most.length ? traces : most);
  if (largest.length <= MOST_ENTRIES) return { tracesByFile, notes: [] };

  const chosen = new Set(rankEntries(largest).slice(0, CHOSEN_ENTRIES).map(({ entry }) => entry));
  const note = `Showing ${chosen.size} of ${largest.length} entries, the strongest driven from the first port. ` +
    "Choose others with the option entry.";
  return {
    tracesByFile: tracesByFile.map((traces) => traces.filter(({ entry }) => chosen.has(entry))),
    notes: [note],
  };
}

/** The reflection of the first port, and then the paths from that port, the strongest first. */
function rankEntries(traces: readonly Trace[]): readonly Trace[] {
  const firstPort = traces.reduce((least, { col }) => Math.min(least, col), Infinity);
  const driven = traces.filter(({ col }) => col === firstPort);
  if (driven.length === 1) return traces;

  return driven
    .map((trace) => ({ trace, power: trace.row === firstPort ? Infinity : totalPower(trace) }))
    .sort((first, second) => second.power - first.power)
    .map(({ trace }) => trace);
}

function totalPower(trace: Trace): number {
  return trace.pairs().reduce((sum, part) => Number.isNaN(part) ? sum : sum + part * part, 0);
}

/** A few files get a colour each, with a pattern for each entry. Otherwise the colour tells the entry. */
function styleTraces(
  datasets: readonly Dataset[],
  tracesByFile: readonly Trace[][],
  theme: Theme,
): Pick<Overlay, "shown" | "legend"> {
  const entries = new Map(tracesByFile.flat().map((trace) => [trace.entry, trace]));
  const names = [...entries.keys()];
  const strokes = entryStrokes([...entries.values()], theme);
  const hasSeveralFiles = datasets.length > 1;
  const coloursByFile = hasSeveralFiles && datasets.length <= theme.colours.length && names.length <= DASHES.length;

  function strokeOf(filePosition: number, entryPosition: number): Stroke {
    if (coloursByFile) return { colour: theme.colours[filePosition], dash: DASHES[entryPosition] };
    if (hasSeveralFiles) return { colour: strokes[entryPosition].colour, width: THIN_LINE };
    return strokes[entryPosition];
  }

  const shown = tracesByFile.flatMap((traces, filePosition) =>
    traces.map((trace, position) => ({
      id: `${filePosition}-${position}`,
      label: hasSeveralFiles ? `${datasets[filePosition].file} ${trace.entry}` : trace.entry,
      stroke: strokeOf(filePosition, names.indexOf(trace.entry)),
      trace,
      filePosition,
    }))
  );

  const entryItems = names.map((name, position) => ({
    label: name,
    stroke: coloursByFile ? { colour: theme.muted, dash: DASHES[position] } : strokeOf(0, position),
    seriesIds: idsOf(shown.filter(({ trace }) => trace.entry === name)),
  }));
  if (!coloursByFile) return { shown, legend: entryItems };

  const fileItems = datasets.map(({ file }, position) => ({
    label: file!,
    stroke: { colour: theme.colours[position] },
    seriesIds: idsOf(shown.filter(({ filePosition }) => filePosition === position)),
  }));
  return { shown, legend: [...fileItems, ...entryItems] };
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
