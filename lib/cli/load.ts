import type { NamedSource } from "../files/byte_source.ts";
import { quote } from "../messages/escape.ts";
import { aboutFile } from "../messages/warnings.ts";
import { convert } from "../network/convert.ts";
import { renormalize } from "../network/renormalize.ts";
import type { Network, Parameter } from "../network/types.ts";
import { inCommand } from "../messages/phrase.ts";
import { causeOf, TouchstoneSyntaxError } from "../touchstone/diagnostics.ts";
import { readSource } from "../touchstone/read.ts";
import type { ReadOptions } from "../touchstone/read_options.ts";
import { isVersion1 } from "../touchstone/vocabulary.ts";
import type { Invocation } from "./arguments.ts";
import { expand, openInput, readOptionsOf } from "./input.ts";
import { printDiagnostics } from "./print_diagnostics.ts";
import { printWarning, stderr } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

/** Reads a file. If it is refused, the faults are shown in their lines first. */
export function readInput(input: NamedSource, options: ReadOptions): Network {
  try {
    return readSource(input, { ...options, name: input.name });
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    printDiagnostics(stderr, input, error.diagnostics);
    const first = error.diagnostics.find(({ severity }) => severity === "error")!;
    throw new Error(`${input.name} cannot be read. ${inCommand(causeOf(first))}.`);
  }
}

/** Reads each file of a call, and applies its `--reference` and `--parameter`. */
export async function* loadNetworks(
  call: Invocation,
): AsyncGenerator<{ name: string; network: Network; computed: boolean }> {
  const options = readOptionsOf(call), parameter = call.text<Parameter>("parameter");
  const ohms = call.list("reference")?.map((text) => {
    if (Number(text) > 0 && Number(text) < Infinity) return Number(text);
    throw new UsageError(`--reference takes positive numbers of ohms, but got ${quote(text)}`);
  });
  for (const file of await expand(call.files)) {
    const input = await openInput(file, call.text("name")), read = readInput(input, options);
    const about = aboutFile({ onWarning: printWarning }, input.name);
    let network = read;
    try {
      if (ohms) network = renormalize(network, ohms.length === 1 ? ohms[0] : ohms, about);
      if (parameter) network = convert(network, parameter, about);
    } catch (error) {
      throw new Error(`${input.name}: ${(error as Error).message}`);
    }
    yield { name: input.name, network, computed: network.values !== read.values || readerComputed(read) };
  }
}

/** Whether reading took arithmetic, whose rounding should not be written out as digits. */
export function readerComputed({ origin, parameter }: Network): boolean {
  return origin!.format !== "RI" || (parameter !== "S" && isVersion1(origin!.version));
}

export async function loadOne(call: Invocation) {
  const loaded = await Array.fromAsync(loadNetworks(call));
  if (loaded.length === 1) return loaded[0];
  throw new UsageError(`This command takes one FILE, but the pattern names ${loaded.length}`);
}
