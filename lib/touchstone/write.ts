import { toPath } from "../files/file_error.ts";
import { writeOutput } from "../files/write_output.ts";
import { warn } from "../messages/warnings.ts";
import type { Network } from "../network/types.ts";
import { portsInName } from "./vocabulary.ts";
import { encode } from "./write/encode.ts";
import { planWrite, type WriteOptions } from "./write/plan.ts";

/** A little under the longest string that V8 can make. */
const LONGEST_TEXT = 5e8;

/**
 * Gives the text of a valid Touchstone file, or refuses and says what to do. Y, Z, H, G and the noise resistance are
 * normalized for version 1, and not for version 2.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { formatTouchstone, parseNetwork } from "@kzk/touchstone/core";
 *
 * const load = parseNetwork("# MHz Z RI R 50\n100 1.5 0");
 * assert.match(formatTouchstone(load, { version: "2.0" }), /^100 75 0$/m);
 * ```
 */
export function formatTouchstone(network: Network, options: WriteOptions = {}): string {
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of encode(planWrite(network, options), options)) {
    if (text.length + chunk.length > LONGEST_TEXT) {
      throw new RangeError("Cannot format this network: its text is longer than a string can be; use writeTouchstone");
    }
    text += decoder.decode(chunk);
  }
  return text;
}

/**
 * Streams what `formatTouchstone` would give to a file. The file is replaced only once all of it is written.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parseNetwork, writeTouchstone } from "@kzk/touchstone/core";
 *
 * const path = await Deno.makeTempFile({ suffix: ".s1p" });
 * await writeTouchstone(path, parseNetwork("# MHz S RI R 50\n100 0.5 0"), { format: "MA" });
 * assert.equal(await Deno.readTextFile(path), "# MHz S MA R 50\n100 0.5 0\n");
 * await Deno.remove(path);
 * ```
 */
export async function writeTouchstone(path: string | URL, network: Network, options: WriteOptions = {}): Promise<void> {
  const named = portsInName(toPath(path)), plan = planWrite(network, options);
  await writeOutput(path, encode(plan, options), { format: "Touchstone" }, options);
  if (named === undefined || named === network.ports) return;
  warn(
    options,
    "extension",
    `The name suggests ${named} ports, and many tools go by it, but the file has ${network.ports}. End the name with .s${network.ports}p.`,
  );
}
