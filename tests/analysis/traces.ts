// For tests that call the inner functions, with no frame. A response is a function from Hz to [re, im].
import { tracesOf } from "../../lib/analysis/trace.ts";
import { sampled } from "../support/circuits.ts";
import { listen } from "../support/networks.ts";

/** The S11 of a one-port with this response. */
export function traceOf(frequencies, response) {
  return tracesOf(sampled(frequencies, (frequency) => [response(frequency)]))[0];
}

/** The codes of the warnings that `work` sends to the options that it is given. */
export function codesOf(work) {
  return listen(work).codes;
}

/** The texts of those warnings, one to a line. */
export function messagesOf(work) {
  return listen(work).warnings.map(({ message }) => message).join("\n");
}
