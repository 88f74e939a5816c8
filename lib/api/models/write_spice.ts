import { toPath } from "../../files/to_path.ts";
import { writeOutput } from "../../files/write_output.ts";
import type { Model } from "../../model/model.ts";
import type { SpiceOptions } from "../../model/spice/format_spice.ts";
import { formatSpice } from "./format_spice.ts";

/**
 * Saves a model as the subcircuit that {@linkcode formatSpice} gives. The file is replaced only once all of it is
 * written.
 *
 * @param path The file to write, such as `filter.cir`.
 * @param model What `fitModel` gave.
 * @param options The name of the subcircuit, which by default is made from that of the fitted file.
 * @returns A promise that resolves once the file is on the disk.
 * @throws {TypeError} If `model` is not a Model.
 * @throws {RangeError} If SPICE could misread the name, or a Touchstone file would be replaced.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fitModel, readNetwork, writeSpice } from "@kzk/touchstone";
 *
 * const path = await Deno.makeTempFile({ suffix: ".cir" });
 * await writeSpice(path, fitModel(await readNetwork("fixtures/bandpass.s2p")));
 * assert.match(await Deno.readTextFile(path), /^\.subckt bandpass p1 p2 ref$/m);
 * await Deno.remove(path);
 * ```
 */
export async function writeSpice(path: string | URL, model: Model, options: SpiceOptions = {}): Promise<void> {
  const file = toPath(path);
  await writeOutput(file, formatSpice(model, options), { format: "SPICE" }, options);
}
