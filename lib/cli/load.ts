import type { NamedSource } from "../files/byte_source.ts";
import { inFileError, withErrorData } from "../messages/errors.ts";
import { quote } from "../messages/escape.ts";
import { inProgram, phrase } from "../messages/phrase.ts";
import { aboutFile } from "../messages/warnings.ts";
import { convert } from "../network/convert.ts";
import { renormalize } from "../network/renormalize.ts";
import type { Network, Parameter } from "../network/types.ts";
import { causeOf, TouchstoneSyntaxError } from "../touchstone/diagnostic.ts";
import { readSource } from "../touchstone/read.ts";
import type { ReadOptions } from "../touchstone/read_options.ts";
import { isVersion1 } from "../touchstone/vocabulary.ts";
import type { Invocation } from "./arguments.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printWarning, stderr } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** One file of a call, after its `--reference` and `--parameter`. */
export interface LoadedFile {
  readonly name: string;
  /** Its bytes. */
  readonly input: NamedSource;
  readonly network: Network;
  /** Whether the values were computed, and so may have rounding errors in their last digits. */
  readonly hasRounding: boolean;
}

/** What `--reference` and `--parameter` ask for. */
export interface Changes {
  readonly references?: number | number[];
  readonly parameter?: Parameter;
}

/** Reads each file of a call, and applies its `--reference` and `--parameter`. */
export async function* loadNetworks(call: Invocation): AsyncGenerator<LoadedFile> {
  const options = readOptionsOf(call);
  const changes: Changes = { references: referencesOf(call), parameter: call.text("parameter") };

  for (const file of await expand(call.files)) {
    const input = await openInput(file, call.text("name"));
    const original = readInput(input, options);
    const network = applyChanges(original, changes, input.name);
    const hasRounding = network.values !== original.values || hasRoundingFromReader(original);
    yield { name: input.name, input, network, hasRounding };
  }
}

/** As {@linkcode loadNetworks}, for a command that takes one file. */
export async function loadOne(call: Invocation): Promise<LoadedFile> {
  const files = await Array.fromAsync(loadNetworks(call));
  if (files.length === 1) return files[0];
  throw new UsageError(`This command takes one FILE, but the pattern names ${files.length}`);
}

/** Reads a file. If the reader refuses it, the faults are printed with their lines before the error is thrown. */
export function readInput(input: NamedSource, options: ReadOptions): Network {
  try {
    return readSource(input, { ...options, name: input.name });
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    printDiagnostics(stderr, input, error.diagnostics);
    const firstError = error.diagnostics.find(({ severity }) => severity === "error")!;
    const words = phrase`${input.name} cannot be read. ${causeOf(firstError)}.`;
    throw withErrorData(new Error(inProgram(words)), firstError.code, words, { file: input.name });
  }
}

/** Whether the reader computed the values: from magnitudes and angles, or from version 1's normalized values. */
export function hasRoundingFromReader(network: Network): boolean {
  const { format, version } = network.origin!;
  const wasStoredNormalized = network.parameter !== "S" && isVersion1(version);
  return format !== "RI" || wasStoredNormalized;
}

/** One resistance for all ports, or one for each. */
export function referencesOf(call: Invocation): number | number[] | undefined {
  const references = call.list("reference")?.map(parseOhms);
  return references?.length === 1 ? references[0] : references;
}

function parseOhms(text: string): number {
  const ohms = Number(text);
  if (Number.isFinite(ohms) && ohms > 0) return ohms;
  throw new UsageError(`--reference takes positive numbers of ohms, but got ${quote(text)}`);
}

export function applyChanges(original: Network, { references, parameter }: Changes, file: string): Network {
  const options = aboutFile({ onWarning: printWarning }, file);
  try {
    let network = original;
    if (references) network = renormalize(network, references, options);
    if (parameter) network = convert(network, parameter, options);
    return network;
  } catch (error) {
    throw inFileError(file, error);
  }
}
