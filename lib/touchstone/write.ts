import { rangeError } from "../messages/errors.ts";
import type { Network } from "../network/types.ts";
import { encode } from "./write/encode.ts";
import { planWrite, type WriteOptions } from "./write/plan.ts";

/** A little under the longest string that V8 can make. */
const LONGEST_TEXT = 5e8;

/** Gives a Network as the text of a valid Touchstone file. The main module's `formatTouchstone` has the full text. */
export function formatTouchstone(network: Network, options: WriteOptions = {}): string {
  const plan = planWrite(network, options);
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of encode(plan, options)) {
    if (text.length + chunk.length > LONGEST_TEXT) {
      throw rangeError(
        "out-of-memory",
        "Cannot format this network: its text is longer than a string can be; use writeTouchstone",
      );
    }
    text += decoder.decode(chunk);
  }
  return text;
}
