import { gather } from "../matrix/indices.ts";
import { emitWarning } from "../messages/warnings.ts";
import { formatMode, modeReferences } from "../network/modes.ts";
import { seal } from "../network/network.ts";
import { applyScales, scaleMatrix } from "../network/scale.ts";
import type { Network } from "../network/types.ts";
import { type ByteSource, contentSource } from "./byte_source.ts";
import { TouchstoneSyntaxError } from "./diagnostic.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Layout } from "./header/layout.ts";
import { type Outcome, parse } from "./parser.ts";
import { type ReadOptions, type ReadSettings, resolveReadOptions } from "./read_options.ts";
import type { ParsedFile } from "./sections.ts";

/**
 * Reads the text or the bytes of a Touchstone file of any version, with its noise data and comments.
 *
 * @param content The text of the file, or its bytes in any common encoding.
 * @param options The file's name, the limits, and what a file that breaks the rules leaves open.
 * @returns The network, with its values in ohms and siemens: version 1 is un-normalized.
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

/** As {@linkcode parseNetwork}, from bytes that arrive in chunks. */
export function readSource(source: ByteSource, options: ReadOptions): Network {
  const settings = resolveReadOptions(options);
  return networkOf(parse(source, settings, "reader"), settings);
}

/** Makes the Network of a parsed file and gives its warnings, or throws its errors. */
export function networkOf({ diagnostics, file }: Outcome, settings: ReadSettings): Network {
  if (!file || diagnostics.refused) throw new TouchstoneSyntaxError(diagnostics.list());
  const network = buildNetwork(file, settings, diagnostics);
  if (diagnostics.refused) throw new TouchstoneSyntaxError(diagnostics.list());
  for (const warning of diagnostics.list()) emitWarning(settings, warning);
  return network;
}

/** The last part of a path, on any system. */
export function baseName(path: string): string {
  const lastSeparator = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
  return path.slice(lastSeparator + 1);
}

function buildNetwork(file: ParsedFile, settings: ReadSettings, diagnostics: Diagnostics): Network {
  const { points, annotations } = file;
  const { layout } = points;
  const { ports, version } = layout;
  const { parameter, format, frequencyUnit } = layout.options;
  const order = points.frequencies.order();
  const sorted = (records: Float64Array, size: number) => order ? gather(records, order, size) : records;

  const values = sorted(points.store.takeValues(), 2 * ports * ports);
  if (layout.valuesNormalized && parameter !== "S") unnormalize(values, layout, settings, diagnostics);
  const origin = { version, format, frequencyUnit };
  return seal({
    parameter,
    ports,
    frequencies: sorted(points.frequencies.list.toArray(), 1),
    values,
    normalized: false,
    modes: layout.modes?.map(formatMode),
    noise: points.noise?.noise(),
    ...annotations,
    portImpedances: annotations.portImpedances && sorted(annotations.portImpedances, 2 * ports),
    origin: settings.name ? { name: baseName(settings.name), ...origin } : origin,
  });
}

/** Turns the values of a version 1 file into ohms and siemens, in place. */
function unnormalize(
  values: Float64Array,
  layout: Layout,
  settings: ReadSettings,
  diagnostics: Diagnostics,
): void {
  // The option line gives the normalization, even where a comment gives other references.
  const references = layout.modes ? modeReferences(layout.modes, layout.references) : layout.references;
  const scales = scaleMatrix(layout.options.parameter, references, settings.hybridScaling ?? "diagonal");
  applyScales(values, scales, "multiply");
  if (values.includes(Infinity) || values.includes(-Infinity)) {
    const cause = "A value is too large for a number once it is un-normalized";
    diagnostics.report("out-of-range", layout.dataPlace, cause);
  }
}
