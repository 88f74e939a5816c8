import { createHash } from "node:crypto";
import type { ModelSource } from "../../model/model.ts";
import type { Network } from "../../network/types.ts";

/** What a Model keeps of the S-parameters that it was fitted to. */
export function describeSource(scattering: Network, name = scattering.origin?.name): ModelSource {
  const { frequencies, references, values, portNames, modes } = scattering;
  const hash = createHash("sha256");
  for (const numbers of [frequencies, Float64Array.from(references), values]) {
    hash.update(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
  }
  const band = [frequencies[0], frequencies[frequencies.length - 1]] as const;
  return { name, dataHash: hash.digest("hex"), band, portNames, modes };
}
