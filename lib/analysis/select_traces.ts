import { optionalOneOf } from "../messages/arguments.ts";
import { type ComputeOptions, convert, reporting } from "../network/convert.ts";
import { parameterOfEntry } from "../network/entry_names.ts";
import { PARAMETERS } from "../network/parameters.ts";
import type { Parameter } from "../network/types.ts";
import type { Dataset } from "./dataset.ts";
import { type EntryOptions, pickTraces, type Trace, tracesOf } from "./trace.ts";

/** Which kind of matrix to use. */
export interface ParameterOptions {
  /** The kind to convert the source to, which then needs whole matrices. By default, that of `entry`, or the source's own. */
  readonly parameter?: Parameter;
}

/**
 * Gives the traces that the options ask for. Any subset of a frame's rows will do, unless it has to be converted.
 *
 * @param defaultKind Chooses the kind of matrix, given the dataset's own, if the options do not.
 */
export function selectTraces(
  dataset: Dataset,
  options: EntryOptions & ParameterOptions & ComputeOptions,
  defaultKind: (own: Parameter) => Parameter | undefined = () => undefined,
): Trace[] {
  const available = dataset.traces();
  const [firstEntry] = [options.entry ?? []].flat();
  const kind = optionalOneOf("parameter", options.parameter, PARAMETERS) ??
    parameterOfEntry(String(firstEntry)) ??
    defaultKind(available[0].parameter);
  if (kind === undefined) return pickTraces(available, options.entry);

  const present = available.filter(({ parameter }) => parameter === kind);
  const traces = present.length > 0 ? present : tracesOf(convert(dataset.network(), kind, reporting(options)));
  return pickTraces(traces, options.entry);
}

/** The S entries that a time response takes: those named, or else the first. */
export function timeTraces(dataset: Dataset, options: EntryOptions & ComputeOptions): Trace[] {
  const all = selectTraces(dataset, { ...options, entry: undefined, parameter: "S" });
  const chosen = options.entry === undefined ? all.slice(0, 1) : pickTraces(all, options.entry);
  return chosen.map((trace) => ({ ...trace, column: all.filter(({ col }) => col === trace.col) }));
}
