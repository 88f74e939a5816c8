import type { TimeDomainOptions } from "../analysis/time_domain.ts";
import { type EntryOptions, pickTraces, type Trace, tracesOf } from "../analysis/trace.ts";
import { optionalOneOf } from "../display/arguments.ts";
import { formatHertz } from "../display/format.ts";
import { complex } from "../matrix/complex.ts";
import { gather } from "../matrix/indices.ts";
import { type ComputeOptions, convert, reporting } from "../network/convert.ts";
import { parameterOfEntry } from "../network/entry_names.ts";
import { isNetwork } from "../network/network.ts";
import { type Parameter, PARAMETERS } from "../network/types.ts";
import type { Frame, Source } from "./polars.ts";
import { frameEntryNamer } from "./port_labels.ts";
import { frequencyColumn, hasValues, optionalNumberColumn, textAt } from "./read_columns.ts";
import { readWaves } from "./read_waves.ts";
import { Rows } from "./rows.ts";
import { asNetwork } from "./to_network.ts";

/** Which kind of matrix to use. */
export interface ParameterOptions {
  /** The kind to convert the source to, which then needs whole matrices. By default, that of `entry`, or the source's own. */
  readonly parameter?: Parameter;
}

/**
 * The wanted traces of one file's source. Any subset of a frame's rows will do, unless it has to be converted. `fallback`
 * chooses the kind, from the source's own, where the options do not.
 */
export function selectTraces(
  source: Source,
  options: EntryOptions & ParameterOptions & ComputeOptions,
  fallback: (own: Parameter) => Parameter | undefined = () => undefined,
): Trace[] {
  const own = isNetwork(source) ? tracesOf(source) : frameTraces(source), [first] = [options.entry ?? []].flat();
  const wanted = optionalOneOf("parameter", options.parameter, PARAMETERS) ?? parameterOfEntry(String(first)) ??
    fallback(own[0].parameter);
  const present = wanted ? own.filter(({ parameter }) => parameter === wanted) : own;
  return pickTraces(
    present.length > 0 ? present : tracesOf(convert(asNetwork(source), wanted!, reporting(options))),
    options.entry,
  );
}

function frameTraces(frame: Frame): Trace[] {
  if (frame.height === 0) throw new RangeError("The frame has no rows; check the filter that made it");
  const rows = new Rows(frame),
    frequency = frequencyColumn(frame),
    repeat = optionalNumberColumn(frame, "repeat");
  const groups = new Map<number, number[]>();
  for (let k = 0; k < rows.count; k++) {
    const key = ((2 * PARAMETERS.indexOf(rows.parameter(k)) + +rows.normalized(k)) * 2 ** 20 + rows.row[k]) * 2 ** 20 +
      rows.col[k];
    if (groups.has(key)) groups.get(key)!.push(k);
    else groups.set(key, [k]);
  }
  const order = (a: number, b: number) => frequency[a] - frequency[b] || (repeat?.[a] || 0) - (repeat?.[b] || 0);
  const named = hasValues(frame, "entry");
  const nameOf = frameEntryNamer(frame);
  const hasPowerWaves = readWaves(frame) === "power";
  return [...groups].sort(([a], [b]) => a - b).map(([, members]) => {
    const [k] = members.sort(order), place = rows.place(k);
    const entry = (named && textAt(frame, "entry", k)) || nameOf(place);
    const doubled = members.find((member, n) => n > 0 && order(member, members[n - 1]) === 0);
    if (doubled !== undefined) {
      throw new RangeError(
        `The frame has ${entry} at ${
          formatHertz(frequency[doubled])
        } twice; keep one row, or tell them apart with a file column`,
      );
    }
    return {
      ...place,
      entry,
      normalized: rows.normalized(k),
      scale: rows.scale(k),
      solverImpedances: rows.hasSolverImpedances(k),
      powerReference: hasPowerWaves
        ? (point: number) => complex(rows.rRow[members[point]], rows.xRow![members[point]])
        : undefined,
      frequencies: gather(frequency, members),
      pairs: () => gather(rows.pairs, members, 2),
    };
  });
}

/** The entries that `timeDomain` takes: those named, or else the first. */
export function timeTraces(part: Source, options: TimeDomainOptions): Trace[] {
  const traces = selectTraces(part, { ...options, parameter: "S" });
  return options.entry === undefined ? traces.slice(0, 1) : traces;
}
