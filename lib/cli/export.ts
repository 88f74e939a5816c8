import { writeFrame } from "../api/files/write_frame.ts";
import { encoderFor } from "../frame/encode_frame.ts";
import { requireRoom } from "../frame/memory.ts";
import { fileLabels, putTogether, putTogetherWide } from "../frame/put_together.ts";
import { normalize } from "../network/normalize.ts";
import type { Network } from "../network/types.ts";
import type { Invocation } from "./arguments.ts";
import { readOptionsOf } from "./input.ts";
import { loadNetworks } from "./load.ts";
import { printWarning } from "./terminal.ts";
import { asUsage } from "./usage_error.ts";

export async function run(call: Invocation): Promise<number> {
  const output = call.text("output")!, { hybridScaling, limits } = readOptionsOf(call);
  const names: string[] = [];
  const networks: Network[] = [];
  asUsage(() => encoderFor(output));
  let rows = 0;
  for await (const { name, network } of loadNetworks(call)) {
    if (network.noise) {
      printWarning({ code: "noise-left-out", file: name, message: "The table does not hold the file's noise data." });
    }
    requireRoom(rows += network.values.length / 2, limits);
    names.push(name);
    networks.push(call.has("normalized") ? normalize(network, { hybridScaling }) : network);
  }
  const labels = names.length > 1 ? fileLabels(names) : undefined;
  await writeFrame(output, call.has("wide") ? putTogetherWide(networks, labels) : putTogether(networks, labels));
  return 0;
}
