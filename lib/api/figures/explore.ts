import { checkOptions } from "../../messages/arguments.ts";
import type { WarningOptions } from "../../messages/warnings.ts";
import { createExplorer, type Explorer } from "../../notebook/explorer.ts";
import { exploredFiles } from "./explored_files.ts";
import type { PlotSource } from "./plot_source.ts";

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
  return createExplorer(exploredFiles(source), options);
}
