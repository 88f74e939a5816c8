import { warn } from "../messages/warnings.ts";
import type { Network } from "../network/types.ts";
import { portsInName } from "../touchstone/vocabulary.ts";
import { encode } from "../touchstone/write/encode.ts";
import { planWrite, type WriteOptions } from "../touchstone/write/plan.ts";
import { toPath } from "./to_path.ts";
import { writeOutput } from "./write_output.ts";

/**
 * Writes a Network to a Touchstone file, which is replaced only once all of it is written. The main module's
 * `writeTouchstone` has the full text.
 */
export async function writeTouchstone(path: string | URL, network: Network, options: WriteOptions = {}): Promise<void> {
  const namedPorts = portsInName(toPath(path));
  const plan = planWrite(network, options);
  await writeOutput(path, encode(plan, options), { format: "Touchstone" }, options);

  const { ports } = network;
  if (namedPorts === undefined || namedPorts === ports) return;
  warn(
    options,
    "extension",
    `The name suggests ${namedPorts} ports, and many tools go by it, but the file has ${ports}. ` +
      `End the name with .s${ports}p.`,
  );
}
