import { requireRoom } from "../frame/memory.ts";
import { type Frame, stack } from "../frame/polars.ts";
import { withFile } from "../frame/read_many.ts";
import { toFrame } from "../frame/to_frame.ts";
import { encoderFor, writeFrame } from "../frame/write_frame.ts";
import { normalize } from "../network/normalize.ts";
import type { Invocation } from "./arguments.ts";
import { readOptionsOf } from "./input.ts";
import { loadNetworks } from "./load.ts";
import { printWarning } from "./terminal.ts";
import { asUsage } from "./usage_error.ts";

export async function run(call: Invocation): Promise<number> {
  const output = call.text("output")!, { hybridScaling, limits } = readOptionsOf(call), frames: [string, Frame][] = [];
  asUsage(() => encoderFor(output));
  let rows = 0;
  for await (const { name, network } of loadNetworks(call)) {
    if (network.noise) {
      printWarning({ code: "noise-left-out", file: name, message: "The table does not hold the file's noise data." });
    }
    requireRoom(rows += network.values.length / 2, limits);
    const form = call.has("normalized") ? normalize(network, { hybridScaling }) : network;
    frames.push([name, toFrame(form, { layout: call.has("wide") ? "wide" : "long", limits })]);
  }
  await writeFrame(output, stack(frames.map(([name, frame]) => frames.length > 1 ? withFile(frame, name) : frame)));
  return 0;
}
