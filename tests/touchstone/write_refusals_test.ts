import { convert, createNetwork, formatTouchstone } from "../../lib/core.ts";
import { inCommand, phraseOf } from "../../lib/messages/phrase.ts";
import { assertEquals, assertStringIncludes, assertThrows } from "../support/assert.ts";
import { fixed } from "../support/networks.ts";

const THRU = fixed("S", [0, 1, 1, 0]);
const UNEQUAL_REFERENCES = fixed("S", [0, 0, 0, 0], [50, 75]);
const NOISE_AT_2_GHZ = { frequencies: [2e9], nfMinDb: [1], gammaOpt: [0, 0], rn: [15], reference: 50 };

/** A three-port at 1, 1.1 and 1.2 GHz that is zero but for one imaginary part. The indices count from 0. */
function threePortWith({ point, row, column, imaginary }) {
  const values = new Float64Array(2 * 9 * 3);
  values[2 * (9 * point + 3 * row + column) + 1] = imaginary;
  return createNetwork({ parameter: "S", frequencies: [1e9, 1.1e9, 1.2e9], values });
}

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
  "a repeated frequency, and does not blame frequencyDigits": {
    network: fixed("S", [0], 50, [1, 2, 2]),
    options: { frequencyDigits: 3 },
    words: "frequency 2 Hz twice",
  },
  "a triangle of impedances that differ by more than rounding": {
    network: fixed("Z", [1e6, 1e-7, 0, 1e6]),
    options: { matrix: "lower" },
    words: "Z21 and Z12 differ",
    option: "matrix",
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
  "an infinite value, and names its entry and its point": {
    network: threePortWith({ point: 2, row: 1, column: 2, imaginary: -Infinity }),
    words: "S23 at 1.2 GHz: it is -Infinity",
  },
  "a value that overflows when it is normalized": {
    network: fixed("Y", [0, 0, 0, 1e306], [1, 1000]),
    options: { version: "1.1" },
    words: "Y22 at 1 GHz",
  },
  "a triangle of a matrix that is asymmetric in one place": {
    network: threePortWith({ point: 1, row: 2, column: 1, imaginary: 1e-9 }),
    options: { matrix: "upper" },
    words: "S32 and S23 differ at 1.1 GHz",
    option: "matrix",
  },
  "a triangle of admittances that are small and asymmetric": {
    network: fixed("Y", [1e-15, 1e-16, 2e-16, 4e-15]),
    options: { matrix: "upper" },
    words: "Y21 and Y12 differ",
    option: "matrix",
  },
  "a port impedance that is NaN": {
    network: createNetwork({ ...THRU, portImpedances: [50, 1, NaN, 0] }),
    words: "port impedances that are NaN",
  },
  "one noise parameter that is NaN": {
    network: createNetwork({ ...THRU, noise: { ...NOISE_AT_2_GHZ, frequencies: [1e9], gammaOpt: [0, NaN] } }),
    words: "noise parameters that are NaN",
  },
  "noise data above the sweep": {
    network: createNetwork({ ...THRU, noise: NOISE_AT_2_GHZ }),
    words: "starts above the last network frequency, 1 GHz",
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
