import type { Dataset } from "../../analysis/dataset.ts";
import { type ExploredFile, storeTrace } from "../../browser/explorer/explored_file.ts";
import { literal } from "../../browser/explorer/literal.ts";
import type { Source } from "../../frame/polars.ts";
import { checkOptions } from "../../messages/arguments.ts";
import type { ErrorData } from "../../messages/errors.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import { createExplorer, type Explorer } from "../../notebook/explorer.ts";
import { batchOf, isSource } from "../sources.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/** The errors of a frame that is sound, but holds no whole matrices of one kind. */
const NOT_WHOLE = ["missing-row", "doubled-row", "mixed-rows"];

/**
 * Opens networks in the explorer: a summary, a matrix of entries to click, every kind and view, mixed mode, a slider
 * for each reference, downloads, and the line of code that draws the present view. That line calls the argument
 * `source`.
 *
 * @param source A Network or a frame, or several of them as a list or by their labels.
 * @param options Where warnings go. Those about a view show beside its figure.
 * @returns An explorer, which shows in a cell and saves as one HTML page.
 * @throws {TypeError} If the source is neither a Network nor a frame.
 * @example
 * ```ts
 * import { explore, readNetwork } from "@kzk/touchstone";
 *
 * explore(await readNetwork("fixtures/coupled_pair.s4p"));
 * ```
 */
export function explore(source: PlotSource, options: WarningOptions = {}): Explorer {
  checkOptions(options, []);
  const layers = layersOf(source);
  const codes = partsOf(source).flatMap(([code, part]) => codesOfFiles(code, part));
  const files = layers.map((layer, position): ExploredFile => ({
    name: layer.file ?? "source",
    warnings: [],
    ...codes[position],
    ...dataOf(layer),
  }));
  return createExplorer(files, options);
}

/** Each Network or frame in the argument, after the expression that gives it. */
function partsOf(source: PlotSource): [code: string, part: Source][] {
  if (isSource(source)) return [["source", source]];
  if (Array.isArray(source)) return source.map((part, position) => [`source[${position}]`, part]);
  return Object.entries(source).map(([label, part]) => [`source[${literal(label)}]`, part]);
}

function codesOfFiles(code: string, part: Source): Pick<ExploredFile, "code" | "batch">[] {
  const { datasets } = batchOf(part);
  if (datasets.length === 1) return [{ code }];
  const batch = { code, size: datasets.length };
  return datasets.map(({ file }) => ({ code: `${code}.filter(pl.col("file").eq(pl.lit(${literal(file)})))`, batch }));
}

function dataOf(dataset: Dataset): Pick<ExploredFile, "network" | "traces"> {
  try {
    return { network: dataset.network() };
  } catch (error) {
    if (!NOT_WHOLE.includes((error as ErrorData).code)) throw error;
    return { traces: dataset.traces().map(storeTrace) };
  }
}
