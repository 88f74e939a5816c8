// From what a user passes to what the library works on.
import { type Dataset, datasetOf } from "../analysis/dataset.ts";
import type { Batch } from "../frame/batch.ts";
import { ownFrame } from "../frame/own_frame.ts";
import { isFrame, type Source } from "../frame/polars.ts";
import { takeApart } from "../frame/take_apart.ts";
import { rangeError } from "../messages/errors.ts";
import { printable } from "../messages/escape.ts";
import { formatList } from "../messages/format.ts";
import { isNetwork } from "../network/network.ts";
import type { Network } from "../network/types.ts";

export function isSource(value: unknown): value is Source {
  return isNetwork(value) || isFrame(value);
}

/** Takes a source apart: a Network is one dataset, and a frame has one for each file. */
export function batchOf(source: Source): Batch {
  return isNetwork(source) ? { datasets: [datasetOf(source)] } : takeApart(ownFrame(source));
}

/** The Network of a source that must be one file, in the form that the source has. */
export function soleNetwork(source: Source): Network {
  const { datasets } = batchOf(source);
  if (datasets.length === 1) return datasets[0].network();
  const files = formatList(datasets, ({ file }) => printable(file!), 3);
  throw rangeError(
    "several-files",
    `The frame holds several files (${files}), and a Network is one; filter it to one file first`,
  );
}

/** Gives the network of a second source that goes with a dataset of the first: its only one, or that of the same file. */
export type Partner = (source: Source) => Network;

/** Gives a function that makes the `Partner` of each dataset. Each second source is taken apart once. */
export function partnerFinder(): (dataset: Dataset) => Partner {
  const known = new Map<Source, Map<string | undefined, Dataset>>();

  function byFile(source: Source): Map<string | undefined, Dataset> {
    if (!known.has(source)) known.set(source, new Map(batchOf(source).datasets.map((own) => [own.file, own])));
    return known.get(source)!;
  }

  return ({ file }) => (source) => {
    const candidates = byFile(source);
    const match = candidates.size === 1 ? [...candidates.values()][0] : candidates.get(file);
    if (match) return match.network();
    const cause = file === undefined
      ? "The first source is one network, and another holds several files"
      : `Another source holds several files, but none named ${printable(file)}`;
    throw rangeError("no-partner", `${cause}; give it one file, or the same files as the first`);
  };
}
