// The entries that `plotFit` shows, each as data, as model and as error.
import { type EntryOptions, mapTrace, pickTraces, type Trace, tracesOf } from "../../analysis/trace.ts";
import { magnitude } from "../../matrix/complex.ts";
import { toDecibels } from "../../matrix/polar.ts";
import type { Comparison } from "../../model/compare.ts";
import { evaluateRational, type RationalModel } from "../../model/rational.ts";
import type { Network } from "../../network/types.ts";
import type { LegendItem, Series } from "../chart.ts";
import { entryLabel } from "../entry_labels.ts";
import { entryStrokes } from "../entry_strokes.ts";
import { extent } from "../extent.ts";
import { limitEntries } from "../limit_entries.ts";
import type { Stroke, Theme } from "../theme.ts";
import { evenSweep, withResonances } from "./fit_sweeps.ts";

/** The lines of one entry, in dB. */
export interface EntryLines {
  readonly data: Series;
  readonly model: Series;
  readonly error: Series;
  readonly key: LegendItem;
}

const DATA_WIDTH = 5;
/** The last two digits of a colour in hexadecimal: 30 % opaque. */
const PALE = "4d";

/** Data is a wide, pale line, on which the model's line shows. */
export function dataStroke(colour: string): Stroke {
  return { colour: `${colour}${PALE}`, width: DATA_WIDTH };
}

/** The entries that are named. If none is, as many as can be read, with the worst fitted among them. */
export function chooseEntries(comparison: Comparison, { entry }: EntryOptions): { traces: Trace[]; notes: string[] } {
  const all = tracesOf(comparison.data);
  if (entry !== undefined) return { traces: pickTraces(all, entry), notes: [] };

  const { tracesByFile: [traces], notes } = limitEntries([all]);
  const worstTraces = comparison.worstEntries.map((index) => all[index]);
  const [worst] = worstTraces;
  if (!worst || worstTraces.some((trace) => traces.includes(trace))) return { traces, notes };
  return { traces: [...traces, worst], notes: [...notes, `${worst.entry} is added, since it has the largest error.`] };
}

export function entryLines(
  rational: RationalModel,
  { data, errors }: Comparison,
  traces: readonly Trace[],
  theme: Theme,
): EntryLines[] {
  const modelTraces = tracesOf(modelBetweenPoints(rational, data));
  const strokes = entryStrokes(traces, theme);

  return traces.map((trace, position) => {
    const index = trace.row * data.ports + trace.col;
    const label = entryLabel(trace);
    const stroke = strokes[position];
    const identify = (role: string) => ({ id: `${role}-${position}`, label: `${label} ${role}` });
    const errorLevels = data.frequencies.map((_, point) => toDecibels(errors[point * data.ports ** 2 + index]));
    const lines = {
      data: { ...identify("data"), stroke: dataStroke(stroke.colour), ...levelsOf(trace) },
      model: { ...identify("model"), stroke, ...levelsOf(modelTraces[index]) },
      error: { ...identify("error"), stroke, x: data.frequencies, y: errorLevels },
    };
    return { ...lines, key: { label, stroke, seriesIds: Object.values(lines).map(({ id }) => id) } };
  });
}

/** A model may ring between the points of the data, so it is drawn there too. */
function modelBetweenPoints(rational: RationalModel, data: Network): Network {
  const domain = extent([data.frequencies]);
  const frequencies = withResonances(rational, [...data.frequencies, ...evenSweep(domain)], domain);
  return { ...data, frequencies, values: evaluateRational(rational, frequencies) };
}

function levelsOf(trace: Trace): Pick<Series, "x" | "y"> {
  return { x: trace.frequencies, y: mapTrace(trace, (re, im) => toDecibels(magnitude(re, im))) };
}
