// The one data model inside the library: every source is a list of datasets, one for each file.
import { inFileError, typeError } from "../messages/errors.ts";
import { aboutFile, type WarningOptions } from "../messages/warnings.ts";
import type { Network, Parameter } from "../network/types.ts";
import { type Trace, tracesOf } from "./trace.ts";

/** What is the same for all the data of one file, such as its `file`, a lot or a temperature. */
export type Labels = Readonly<Record<string, unknown>>;

/** The data of one file, with its labels. */
export interface Dataset {
  /** What messages and legends call it. */
  readonly file?: string;
  /** The kind of matrix. If rows of several kinds are mixed, that of the first. */
  readonly parameter: Parameter;
  /** Whether it came from a frame, which cannot hold noise data. */
  readonly isFromFrame: boolean;
  labels(): Labels;
  /** The whole matrices, in the form that the source has. It throws if rows of a frame are missing or doubled. */
  network(): Network;
  /** The entries that it has. Any subset of a frame's rows has some. */
  traces(): Trace[];
}

/** The dataset of a Network. */
export function datasetOf(network: Network, file?: string): Dataset {
  return {
    file,
    parameter: network.parameter,
    isFromFrame: false,
    labels: () => file === undefined ? {} : { file },
    network: () => network,
    traces: () => tracesOf(network),
  };
}

/** Runs `work` so that its warnings and errors name the dataset's file. */
export function inFile<Options extends WarningOptions, Result>(
  { file }: Pick<Dataset, "file">,
  options: Options,
  work: (options: Options) => Result,
): Result {
  try {
    return work(aboutFile(options, file));
  } catch (error) {
    throw inFileError(file, error);
  }
}

/** The network of a dataset, for work on its noise data. */
export function noisyNetwork(dataset: Dataset): Network {
  if (!dataset.isFromFrame) return dataset.network();
  throw typeError("no-noise-data", "A frame holds no noise data; read the file with readNetwork, and pass that");
}
