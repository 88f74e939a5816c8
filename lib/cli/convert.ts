import type { Network } from "../network/types.ts";
import { writeTouchstone } from "../files/write_touchstone.ts";
import { SAFE_DIGITS } from "../touchstone/write/byte_writer.ts";
import { encode } from "../touchstone/write/encode.ts";
import { planWrite, type WriteOptions } from "../touchstone/write/plan.ts";
import type { Invocation } from "./arguments.ts";
import { loadOne } from "./load.ts";
import { printWarning, stdout } from "./terminal.ts";

export function printNetwork(network: Network, options: WriteOptions): void {
  for (const chunk of encode(planWrite(network, options), options)) {
    stdout.write(chunk);
    if (stdout.closed) return;
  }
}

export async function run(call: Invocation): Promise<number> {
  const digits = call.wholeNumber("digits", 17),
    { network, computed } = await loadOne(call),
    output = call.text("output") ?? "-";
  const options: WriteOptions = {
    version: call.text("to"),
    format: call.text("format"),
    frequencyUnit: call.text("unit"),
    matrix: call.text("matrix"),
    hybridScaling: call.text("hybrid-scaling"),
    digits: digits ?? (computed ? SAFE_DIGITS : undefined),
    onWarning: printWarning,
  };
  if (output === "-") printNetwork(network, options);
  else await writeTouchstone(output, network, options);
  return 0;
}
