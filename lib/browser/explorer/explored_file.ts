// A file as the explorer holds it. It is plain data, so that it can be packed into a page.
import { type Dataset, datasetOf } from "../../analysis/dataset.ts";
import type { Trace } from "../../analysis/trace.ts";
import { pairAt } from "../../matrix/complex.ts";
import { rangeError } from "../../messages/errors.ts";
import type { TouchstoneWarning } from "../../messages/warnings.ts";
import type { Network } from "../../network/types.ts";
import type { CheckResult } from "../../touchstone/check.ts";

/** A trace with arrays in place of its functions. */
export interface StoredTrace extends Omit<Trace, "pairs" | "powerReference"> {
  readonly values: Float64Array;
  readonly powerReferences?: Float64Array;
}

export interface ExploredFile {
  readonly name: string;
  /** An expression that gives this file in a notebook. */
  readonly code: string;
  /** The frame that holds this file among others, and how many files it has. */
  readonly batch?: { readonly code: string; readonly size: number };
  readonly network?: Network;
  /** In place of `network`, for a frame that holds no whole matrices. */
  readonly traces?: readonly StoredTrace[];
  /** Why there is no data, if there is none. */
  readonly refusal?: string;
  /** The checker's findings, where the bytes of the file were at hand. */
  readonly check?: CheckResult;
  /** The reader's warnings. */
  readonly warnings: readonly TouchstoneWarning[];
  /** Set if the page holds only some of the points. */
  readonly thinned?: { readonly kept: number; readonly total: number };
}

/** All that an explorer starts with. */
export interface ExplorerData {
  readonly files: readonly ExploredFile[];
  /** How many more files there were than the page can hold. */
  readonly filesLeftOut: number;
}

export function hasData(file: ExploredFile): boolean {
  return file.refusal === undefined;
}

export function datasetOfFile({ name, network, traces = [] }: ExploredFile): Dataset {
  if (network) return datasetOf(network, name);
  return {
    file: name,
    parameter: traces[0].parameter,
    isFromFrame: true,
    labels: () => ({ file: name }),
    traces: () => traces.map(restoreTrace),
    network() {
      const message = "This needs whole matrices, and the frame holds only some rows; explore it before it is filtered";
      throw rangeError("missing-row", message);
    },
  };
}

export function storeTrace({ pairs, powerReference, ...fields }: Trace): StoredTrace {
  const impedances = powerReference && Array.from(fields.frequencies, (_, point) => powerReference(point));
  const powerReferences = impedances && Float64Array.from(impedances.flatMap(({ re, im }) => [re, im]));
  return { ...fields, values: pairs(), powerReferences };
}

function restoreTrace({ values, powerReferences, ...fields }: StoredTrace): Trace {
  const powerReference = powerReferences && ((point: number) => pairAt(powerReferences, point));
  return { ...fields, pairs: () => values, powerReference };
}

/** Whether two files have the same entries, so that they can be drawn together. */
export function haveSameEntries(first: ExploredFile, second: ExploredFile): boolean {
  return layoutOf(first) === layoutOf(second);
}

function layoutOf({ network, traces }: ExploredFile): string {
  return JSON.stringify([network?.ports, network?.modes, traces?.map(({ entry }) => entry)]);
}

/** Gives `name`, with a number after it if one of `files` has that name already. */
export function unusedName(name: string, files: readonly ExploredFile[]): string {
  const taken = new Set(files.map((file) => file.name));
  let candidate = name;
  for (let copy = 2; taken.has(candidate); copy++) candidate = `${name} (${copy})`;
  return candidate;
}
