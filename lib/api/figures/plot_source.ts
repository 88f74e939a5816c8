import type { Dataset } from "../../analysis/dataset.ts";
import type { Source } from "../../frame/polars.ts";
import { rangeError } from "../../messages/errors.ts";
import { isNetwork } from "../../network/network.ts";
import { withDistinctNames } from "../../plot/files.ts";
import { batchOf, isSource } from "../sources.ts";

/** What a figure draws: a source, or several to overlay, as a list or by their labels. */
export type PlotSource = Source | readonly Source[] | { readonly [label: string]: Source };

/** Gives a dataset for each file of each source. Its `file` is the name that the figure shows. */
export function layersOf(sources: PlotSource): Dataset[] {
  const layers = isByLabel(sources)
    ? Object.entries(sources).flatMap(([label, source]) => namedDatasets(source, label))
    : [sources].flat().flatMap((source) => namedDatasets(source));
  if (layers.length === 0) throw rangeError("invalid-argument", "There is nothing to draw; give at least one source");
  return withDistinctNames(layers);
}

function isByLabel(sources: PlotSource): sources is Readonly<Record<string, Source>> {
  if (!sources || isSource(sources)) return false;
  return Object.getPrototypeOf(sources) === Object.prototype;
}

function namedDatasets(source: Source, label?: string): Dataset[] {
  const { datasets } = batchOf(source);
  if (label && datasets.length > 1) {
    return datasets.map((dataset) => ({ ...dataset, file: `${label}: ${dataset.file}` }));
  }
  const originName = isNetwork(source) ? source.origin?.name : undefined;
  return datasets.map((dataset) => ({ ...dataset, file: label ?? dataset.file ?? originName }));
}
