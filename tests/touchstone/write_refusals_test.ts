import { convert, createNetwork, formatTouchstone } from "../../lib/core.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { fixed } from "../support/networks.ts";

const THRU = fixed("S", [0, 1, 1, 0]);
const UNEQUAL_REFERENCES = fixed("S", [0, 0, 0, 0], [50, 75]);
const NOISE_AT_2_GHZ = { frequencies: [2e9], nfMinDb: [1], gammaOpt: [0, 0], rn: [15], reference: 50 };

/** `option` is the one that the error names as its remedy. */
const REFUSALS = {
  "unequal references in version 1.0": {
    network: UNEQUAL_REFERENCES,
    options: { version: "1.0" },
    words: "write 1.1, or renormalize first",
    option: "version",
  },
  "NaN": { network: fixed("S", [0, NaN, 0, 0]), words: "S12 at 1 GHz: it is NaN" },
  "a repeated frequency": { network: fixed("S", [0], 50, [1, 1]), words: "frequency 1 Hz twice" },
  "frequencies that round to one value": {
    network: fixed("S", [0], 50, [1001, 1002]),
    options: { frequencyDigits: 3 },
    words: "would become equal",
    option: "frequencyDigits",
  },
  "ABCD": { network: convert(THRU, "ABCD"), words: "only S, Y, Z, H and G" },
  "a triangle in version 1": {
    network: THRU,
    options: { version: "1.0", matrix: "lower" },
    words: "write version 2.0",
    option: "matrix",
  },
  "a triangle of an asymmetric matrix": {
    network: fixed("S", [0, 0.1, 0.2, 0]),
    options: { matrix: "lower" },
    words: "S21 and S12 differ",
    option: "matrix",
  },
  "noise data above the sweep": {
    network: createNetwork({ ...THRU, noise: NOISE_AT_2_GHZ }),
    words: "starts above the last network frequency",
  },
};

for (const [name, { network, options, words, option }] of Object.entries(REFUSALS)) {
  Deno.test(`formatTouchstone() refuses ${name}`, () => {
    const error = assertThrows(() => formatTouchstone(network, options), RangeError, words);

    assertEquals(error.code, "not-writable-as-touchstone");
    assertEquals(error.option, option);
  });
}

Deno.test("formatTouchstone() refuses an unknown version", () => {
  assertThrows(() => formatTouchstone(THRU, { version: 2 }), RangeError, "version must be one of");
});

Deno.test("formatTouchstone() words its remedy with flags for the command", () => {
  const error = assertThrows(() => formatTouchstone(UNEQUAL_REFERENCES, { version: "1.0" }));

  assertStringIncludes(inCommand(phraseOf(error)), "write 1.1 (--to 1.1), or renormalize (--reference 50)");
});
