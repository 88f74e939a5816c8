// The one bridge between frames and the arithmetic, which exists only on Networks.
import type { Columns } from "../analysis/columns.ts";
import { printable } from "../display/escape.ts";
import { aboutFile, type WarningOptions } from "../display/warnings.ts";
import { isNetwork } from "../network/network.ts";
import type { Network } from "../network/types.ts";
import { ownFrame } from "./own_frame.ts";
import { type Frame, isFrame, pl, series, type Source, stack } from "./polars.ts";
import { shown } from "./preview.ts";
import { textAt } from "./read_columns.ts";
import { OWN_COLUMNS } from "./rows.ts";
import { toFrame } from "./to_frame.ts";
import { asNetwork } from "./to_network.ts";

/** What a transform gives: a Network for a Network, and a frame for a frame. */
export type SameKind<T extends Source> = T extends Network ? Network : Frame;

/** The part of a source that belongs to one file. */
export interface Part {
  readonly file?: string;
  readonly source: Source;
}

export function splitByFile(source: Source): Part[] {
  if (isNetwork(source)) return [{ source }];
  const frame = ownFrame(source);
  if (!frame.columns.includes("file") || frame.height === 0) return [{ source: frame }];
  return frame.partitionBy("file", true, true).map((part) => ({ file: textAt(part, "file", 0), source: part }));
}

/** Runs `work` on one part, so that its warnings and errors name the file. */
export function inFile<O extends WarningOptions, T>({ file }: Part, options: O, work: (options: O) => T): T {
  try {
    return work(aboutFile(options, file));
  } catch (error) {
    if (file === undefined || !(error instanceof RangeError)) throw error;
    throw new RangeError(`${printable(file)}: ${error.message}`, { cause: error });
  }
}

/** Gives the network of a second source that goes with one part of the first: its only one, or that of the same file. */
export type Partner = (source: Source) => Network;

/**
 * Makes a frame for each file of `source`, and stacks them. Each keeps its `file`, and those columns of the user's that
 * are constant within every file.
 */
export function mapFiles<O extends WarningOptions>(
  source: Source,
  options: O,
  work: (part: Source, options: O, partner: Partner) => Frame,
): Frame {
  const parts = splitByFile(source), frames = parts.map((part) => part.source).filter(isFrame);
  const kept = (frames[0]?.columns ?? []).filter((name) =>
    name === "file" || (!OWN_COLUMNS.includes(name) && frames.every((frame) => frame.getColumn(name).nUnique() === 1))
  );
  const partnerOf = partnerFinder();
  return shown(stack(parts.map((part, k) => {
    const result = inFile(part, options, (own) => work(part.source, own, partnerOf(part)));
    const names = kept.filter((name) => !result.columns.includes(name));
    return names.length > 0
      ? result.join(pl.DataFrame(names.map((name) => frames[k].getColumn(name).slice(0, 1))), { how: "cross" })
      : result;
  })));
}

function partnerFinder(): (part: Part) => Partner {
  const split = new Map<Source, (Part & { network?: Network })[]>();
  return ({ file }) => (source) => {
    if (!split.has(source)) split.set(source, splitByFile(source));
    const parts = split.get(source)!, match = parts.length === 1 ? parts[0] : parts.find((part) => part.file === file);
    if (match) return match.network ??= asNetwork(match.source);
    throw new RangeError(
      "Another source holds several files, and none of this name; give it one file, or the same files as the first",
    );
  };
}

/** Runs a function of Networks on a source, and gives back the kind of source that it was. */
export function transform<T extends Source, O extends WarningOptions>(
  source: T,
  options: O,
  work: (network: Network, options: O, partner: Partner) => Network,
): SameKind<T> {
  if (isNetwork(source)) return work(source, options, partnerFinder()({ source })) as SameKind<T>;
  return mapFiles(source, options, (part, own, partner) => toFrame(work(asNetwork(part), own, partner))) as SameKind<T>;
}

export const columnsToFrame = (columns: Columns): Frame =>
  pl.DataFrame(Object.entries(columns).map(([name, values]) => series(name, values)));

/** Runs an analysis of Networks on a source, and gives its columns as a frame. */
export function tabulate<O extends WarningOptions>(
  source: Source,
  options: O,
  work: (network: Network, options: O) => Columns,
): Frame {
  return mapFiles(source, options, (part, own) => columnsToFrame(work(asNetwork(part), own)));
}
