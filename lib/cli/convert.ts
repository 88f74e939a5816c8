import { writeTouchstone } from "../files/write_touchstone.ts";
import type { Network } from "../network/types.ts";
import { MOST_DIGITS } from "../touchstone/vocabulary.ts";
import { SAFE_DIGITS } from "../touchstone/write/byte_writer.ts";
import { encode } from "../touchstone/write/encode.ts";
import { planWrite, type WriteOptions } from "../touchstone/write/plan.ts";
import type { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { loadOne } from "./load.ts";
import { printWarning, stdout } from "./terminal.ts";

/** `touchstone convert`. */
export async function run(call: Invocation): Promise<number> {
  const givenDigits = call.wholeNumber("digits", MOST_DIGITS);
  const { network, hasRounding } = await loadOne(call);
  const options: WriteOptions = {
    version: call.text("to"),
    format: call.text("format"),
    frequencyUnit: call.text("unit"),
    matrix: call.text("matrix"),
    hybridScaling: call.text("hybrid-scaling"),
    digits: givenDigits ?? defaultDigits(hasRounding),
    onWarning: printWarning,
  };

  const output = call.text("output") ?? "-";
  if (output === "-") printNetwork(network, options);
  else await writeTouchstone(output, network, options);
  return SUCCESS;
}

/** Values that were computed get fewer digits, so that 0.3 is not written as 0.30000000000000004. Others lose none. */
export function defaultDigits(hasRounding: boolean): number | undefined {
  return hasRounding ? SAFE_DIGITS : undefined;
}

/** Writes a Touchstone file to standard output. */
export function printNetwork(network: Network, options: WriteOptions): void {
  const plan = planWrite(network, options);
  for (const chunk of encode(plan, options)) {
    stdout.write(chunk);
    if (stdout.closed) return;
  }
}
