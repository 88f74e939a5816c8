import type { Dataset } from "../../analysis/dataset.ts";
import { type ExploredFile, storeTrace } from "../../browser/explorer/explored_file.ts";
import { literal } from "../../browser/explorer/literal.ts";
import type { Source } from "../../frame/polars.ts";
import type { ErrorData } from "../../messages/errors.ts";
import { batchOf, isSource } from "../sources.ts";
import { layersOf, type PlotSource } from "./plot_source.ts";

/** The errors of a frame that is sound, but holds no whole matrices of one kind. */
const NOT_WHOLE = ["missing-row", "doubled-row", "mixed-rows"];

/** The files of a source as the explorer takes them, each with the code that gives it. */
export function exploredFiles(source: PlotSource): ExploredFile[] {
  const layers = layersOf(source);
  const codes = partsOf(source).flatMap(([code, part]) => codesOfFiles(code, part));
  return layers.map((layer, position): ExploredFile => ({
    name: layer.file ?? "source",
    warnings: [],
    ...codes[position],
    ...dataOf(layer),
  }));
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
