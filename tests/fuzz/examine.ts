// What must hold for any bytes at all.
import { checkTouchstone, formatTouchstone, parseNetwork, TouchstoneSyntaxError } from "../../lib/core.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { quiet } from "../support/networks.ts";

/** The reader may refuse a file for these, though the file breaks no rule. */
const READER_ONLY_CODES = ["port-impedance-count", "limit-exceeded", "out-of-range"];

/**
 * Returns "read" or "refused". Throws unless the reader gives sound data or a TouchstoneSyntaxError,
 * and the checker and the writer agree with it.
 */
export function examine({ bytes, options }) {
  const { valid, diagnostics } = checkTouchstone(bytes);
  assert(diagnostics.every(({ line, column }) => line >= 1 && column >= 1), "a diagnostic has no place");

  const warnings = [];
  let network;
  try {
    network = parseNetwork(bytes, { ...options, onWarning: (warning) => warnings.push(warning) });
  } catch (error) {
    if (!(error instanceof TouchstoneSyntaxError)) throw error;
    const hasOptions = Object.keys(options).length > 0;
    const hasReaderReason = error.diagnostics.some(({ code }) => READER_ONLY_CODES.includes(code));
    assert(!valid || hasOptions || hasReaderReason, "a valid file was refused");
    return "refused";
  }
  checkShape(network);
  checkFiniteOrWarned(network, warnings);
  checkWritten(network);
  return "read";
}

function checkShape({ ports, frequencies, values, references }) {
  assertEquals(values.length, 2 * ports * ports * frequencies.length);
  assertEquals(references.length, ports);
  assert(frequencies.length > 0, "there are no points");
  assert(frequencies.every((hertz) => Number.isFinite(hertz) && hertz >= 0), "a frequency is impossible");
  assertEquals(frequencies, frequencies.toSorted(), "the frequencies are out of order");
}

function checkFiniteOrWarned({ values, references, portImpedances, noise }, warnings) {
  const lists = [values, references, portImpedances, noise?.nfMinDb, noise?.gammaOpt, noise?.rn];
  const allFinite = lists.every((list) => list === undefined || list.every(Number.isFinite));
  const wasWarned = warnings.some(({ message }) => message.includes("NaN"));
  assert(allFinite || wasWarned, "NaN or ∞ with no warning");
}

/** The writer may refuse a network. What it does write must be valid. */
function checkWritten(network) {
  let text;
  try {
    text = formatTouchstone(network, quiet);
  } catch (error) {
    const isOurRefusal = error instanceof RangeError && "code" in error;
    if (isOurRefusal) return;
    throw error;
  }
  const errors = checkTouchstone(text).diagnostics.filter(({ severity }) => severity === "error");
  assertEquals(errors, []);
  assertEquals(parseNetwork(text, quiet).waves, network.waves, "the definition of the waves was not kept");
}
