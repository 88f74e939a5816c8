import { type ByteSource, fileSource } from "../files/byte_source.ts";
import { toPath } from "../files/file_error.ts";
import { gather } from "../matrix/indices.ts";
import { emitWarning } from "../messages/warnings.ts";
import { formatMode, modeReferences } from "../network/modes.ts";
import { seal } from "../network/network.ts";
import { applyScales, scaleMatrix } from "../network/scale.ts";
import type { Network } from "../network/types.ts";
import { TouchstoneSyntaxError } from "./diagnostics.ts";
import { contentSource, parse } from "./parser.ts";
import { type ReadOptions, type ReadSettings, resolveReadOptions } from "./read_options.ts";
import type { ParsedFile } from "./sections.ts";

/**
 * Reads a Touchstone file of any version, with its noise data and comments. Values come in ohms and siemens:
 * version 1 is un-normalized on the way in. The file is streamed, so it may be larger than a string can be.
 *
 * @throws {TouchstoneSyntaxError} If the file has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readNetwork } from "@kzk/touchstone/core";
 *
 * const pad = await readNetwork("fixtures/pad_50_75.s2p");
 * assert.deepEqual(pad.references, [50, 75]);
 * ```
 */
export async function readNetwork(path: string | URL, options: ReadOptions = {}): Promise<Network> {
  const file = toPath(path);
  return await Promise.resolve(readSource(fileSource(file), { ...options, name: options.name ?? file }));
}

/**
 * As `readNetwork`, from the text or the bytes of a file.
 *
 * @throws {TouchstoneSyntaxError} If the content has no one sensible meaning.
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseNetwork } from "@kzk/touchstone/core";
 *
 * const load = parseNetwork("# GHz Z RI R 50\n1.1 1.5 0");
 * assert.deepEqual([load.frequencies[0], load.values[0]], [1100000000, 75]);
 * ```
 */
export function parseNetwork(content: string | Uint8Array, options: ReadOptions = {}): Network {
  return readSource(contentSource(content), options);
}

export function readSource(source: ByteSource, options: ReadOptions): Network {
  const settings = resolveReadOptions(options), { diagnostics, file } = parse(source, settings, "reader");
  const network = file && !diagnostics.refused ? buildNetwork(file, settings) : undefined;
  const { layout } = file?.points ?? {};
  if (
    layout?.valuesNormalized && network && network.parameter !== "S" &&
    network.values.some((x) => Math.abs(x) === Infinity)
  ) {
    diagnostics.report("out-of-range", layout.dataPlace, "A value is too large for a number once it is un-normalized");
  }
  if (!network || diagnostics.refused) throw new TouchstoneSyntaxError(diagnostics.list());
  for (const warning of diagnostics.list()) emitWarning(settings, warning);
  return network;
}

/** The last part of a path, on any system. */
export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

function buildNetwork({ points, annotations }: ParsedFile, settings: ReadSettings): Network {
  const { ports, version, modes, references, valuesNormalized, options } = points.layout;
  const { parameter, format, frequencyUnit } = options, order = points.frequencies.order();
  const sorted = (records: Float64Array, size: number) => order ? gather(records, order, size) : records;
  const values = sorted(points.store.values(), 2 * ports * ports);
  if (valuesNormalized && parameter !== "S") {
    // The option line gives the normalization (rule Z2), even where a comment gives other references.
    const own = modes ? modeReferences(modes, references) : references;
    applyScales(values, scaleMatrix(parameter, own, settings.hybridScaling ?? "diagonal"), "multiply");
  }
  return seal({
    parameter,
    ports,
    frequencies: sorted(points.frequencies.list.toArray(), 1),
    values,
    normalized: false,
    modes: modes?.map(formatMode),
    noise: points.noise?.noise(),
    ...annotations,
    portImpedances: annotations.portImpedances && sorted(annotations.portImpedances, 2 * ports),
    origin: { ...(settings.name ? { name: baseName(settings.name) } : {}), version, format, frequencyUnit },
  });
}
