import { type Dataset, inFile } from "../analysis/dataset.ts";
import type { EntryOptions, Trace } from "../analysis/trace.ts";
import { batchOf } from "../api/sources.ts";
import { isFrame, type Source } from "../frame/polars.ts";
import { plural } from "../messages/format.ts";
import { isNetwork } from "../network/network.ts";
import type { FigureOptions, LegendItem } from "./figure.ts";
import { DASHES, type Stroke, type Theme } from "./theme.ts";

/** What a figure draws: a source, or several to overlay, as a list or by their labels. */
export type PlotSource = Source | readonly Source[] | { readonly [label: string]: Source };

export interface Series extends Stroke {
  readonly trace: Trace;
  readonly file?: string;
  /** With the file, where there are several. */
  readonly label: string;
}

/** More entries than this make a thicket. A three-port's nine still fit, since mirrored ones share a colour. */
const MOST_ENTRIES = 9;
const CHOSEN_ENTRIES = 6;

export function layersOf(sources: PlotSource): Dataset[] {
  const isRecord = !isNetwork(sources) && !isFrame(sources) && Object.getPrototypeOf(sources ?? 0) === Object.prototype;
  const given: [string | undefined, Source][] = isRecord
    ? Object.entries(sources)
    : [sources as Source].flat().map((source) => [undefined, source]);
  if (given.length === 0) throw new RangeError("There is nothing to draw; give at least one source");
  const layers = given.flatMap(([label, source]) => {
    const parts = batchOf(source).datasets, own = isNetwork(source) ? source.origin?.name : undefined;
    return parts.map((part) => ({
      ...part,
      file: parts.length > 1 && label ? `${label}: ${part.file}` : label ?? part.file ?? own,
    }));
  });
  const files = layers.map(({ file }) => file);
  if (layers.length === 1) return layers;
  return layers.map((layer, k) =>
    layer.file !== undefined && files.indexOf(layer.file) === files.lastIndexOf(layer.file)
      ? layer
      : { ...layer, file: `${layer.file ?? "Source"} ${k + 1}` }
  );
}

export const describeLayers = (layers: readonly Dataset[]): string | undefined =>
  layers.length === 1 ? layers[0].file : plural(layers.length, "file");

/** Of a large matrix: what the first port reflects, and where most of its signal goes. */
function chooseEntries(traces: readonly Trace[]): Set<string> {
  const col = traces.reduce((least, trace) => Math.min(least, trace.col), Infinity),
    column = traces.filter((trace) => trace.col === col);
  if (column.length === 1) return new Set(traces.slice(0, CHOSEN_ENTRIES).map(({ entry }) => entry));
  const strength = (trace: Trace) =>
    trace.row === col ? Infinity : trace.pairs().reduce((sum, x) => sum + (x * x || 0), 0);
  const ranked = column.map((trace) => ({ trace, strength: strength(trace) })).sort((a, b) => b.strength - a.strength);
  return new Set(ranked.slice(0, CHOSEN_ENTRIES).map(({ trace }) => trace.entry));
}

/** The traces of every file, with their colours, the legend, and a note if some were left out. */
export function collectSeries<O extends FigureOptions & EntryOptions>(
  sources: PlotSource,
  options: O,
  theme: Theme,
  select: (source: Dataset, options: O) => Trace[],
): { series: Series[]; legend: LegendItem[]; notes: string[]; subtitle?: string } {
  const layers = layersOf(sources), notes: string[] = [];
  let traces = layers.map((layer) => inFile(layers.length > 1 ? layer : {}, options, (own) => select(layer, own)));
  const largest = traces.reduce((most, list) => list.length > most.length ? list : most);
  if (options.entry === undefined && largest.length > MOST_ENTRIES) {
    const chosen = chooseEntries(largest);
    traces = traces.map((list) => list.filter(({ entry }) => chosen.has(entry)));
    notes.push(
      `Showing ${chosen.size} of ${largest.length} entries, the strongest driven from the first port. Choose others with the option entry.`,
    );
  }
  const entries = [...new Map(traces.flat().map((trace) => [trace.entry, trace])).values()],
    several = layers.length > 1;
  const byFile = several && layers.length <= theme.colours.length && entries.length <= DASHES.length;
  const entryStrokes = strokesOf(entries, theme),
    position = (trace: Trace) => entries.findIndex(({ entry }) => entry === trace.entry);
  const series = traces.flatMap((list, k) =>
    list.map((trace): Series => ({
      trace,
      file: layers[k].file,
      label: several ? `${layers[k].file} ${trace.entry}` : trace.entry,
      ...(byFile ? { colour: theme.colours[k], dash: DASHES[position(trace)] } : entryStrokes[position(trace)]),
      ...(several && !byFile ? { width: 0.7, dash: undefined } : {}),
    }))
  );
  const legend = byFile
    ? [
      ...layers.map(({ file }, k) => ({ label: file!, colour: theme.colours[k] })),
      ...entries.map(({ entry }, k) => ({ label: entry, colour: theme.muted, dash: DASHES[k] })),
    ]
    : entries.map(({ entry }, k) => ({ label: entry, ...entryStrokes[k], ...(several ? { dash: undefined } : {}) }));
  return { series, legend, notes, subtitle: describeLayers(layers) };
}

/** S12 often lies on S21, and S22 on S11. So the later of each is dashed, and lets the earlier show through. */
function strokesOf(entries: readonly Trace[], { colours }: Theme): Stroke[] {
  const twinOf = ({ row, col }: Trace) =>
    entries.findIndex((other) => row === col ? other.row === other.col : other.row === col && other.col === row);
  const shares = entries.length > colours.length,
    owners = entries.map((trace, k) =>
      shares && trace.row !== trace.col && twinOf(trace) >= 0 ? Math.min(k, twinOf(trace)) : k
    );
  const distinct = [...new Set(owners)];
  return entries.map((trace, k) => {
    const index = distinct.indexOf(owners[k]), covers = twinOf(trace) >= 0 && twinOf(trace) < k;
    return {
      colour: colours[index % colours.length],
      dash: DASHES[(+covers + 2 * Math.floor(index / colours.length)) % DASHES.length],
    };
  });
}

/** The one file of a source. `what` completes "Cannot …". */
export function singleLayer(source: PlotSource, what: string): Dataset {
  const layers = layersOf(source);
  if (layers.length === 1) return layers[0];
  throw new RangeError(`Cannot ${what} for ${plural(layers.length, "file")} at once; filter the frame to one file`);
}

/** For figures in which only files need telling apart: a colour each, or thin lines if there are too many. */
export function layerStroke(layers: readonly Dataset[], index: number, { colours }: Theme): Stroke {
  return layers.length <= colours.length ? { colour: colours[index] } : { colour: colours[0], width: 0.7 };
}

export function layerLegend(layers: readonly Dataset[], theme: Theme): LegendItem[] {
  if (layers.length === 1 || layers.length > theme.colours.length) return [];
  return layers.map(({ file }, index) => ({ label: file!, ...layerStroke(layers, index, theme) }));
}
