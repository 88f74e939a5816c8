import { writeFrame } from "../api/files/write_frame.ts";
import { fileLabels } from "../frame/batch.ts";
import { encoderFor } from "../frame/encode_frame.ts";
import { requireRoom } from "../frame/memory.ts";
import { rowCountOf } from "../frame/point_columns.ts";
import { putTogether, putTogetherWide } from "../frame/put_together.ts";
import { normalize } from "../network/normalize.ts";
import type { Network } from "../network/types.ts";
import type { Invocation } from "./arguments.ts";
import { SUCCESS } from "./exit_status.ts";
import { readOptionsOf } from "./input.ts";
import { loadNetworks } from "./load.ts";
import { printWarning } from "./terminal.ts";
import { asUsage } from "./usage_error.ts";

const NOISE_LEFT_OUT = { code: "noise-left-out", message: "The table does not hold the file's noise data." };

/** `touchstone export`. */
export async function run(call: Invocation): Promise<number> {
  const output = call.text("output")!;
  const { hybridScaling, limits } = readOptionsOf(call);
  // Refuse a name that cannot be written before any file is read.
  asUsage(() => encoderFor(output));

  const names: string[] = [];
  const networks: Network[] = [];
  let rowCount = 0;
  for await (const { name, network } of loadNetworks(call)) {
    if (network.noise) printWarning({ ...NOISE_LEFT_OUT, file: name });
    rowCount += rowCountOf(network);
    requireRoom(rowCount, limits);
    names.push(name);
    networks.push(call.has("normalized") ? normalize(network, { hybridScaling }) : network);
  }

  const labels = names.length > 1 ? fileLabels(names) : undefined;
  const frame = call.has("wide") ? putTogetherWide(networks, labels) : putTogether(networks, labels);
  await writeFrame(output, frame);
  return SUCCESS;
}
