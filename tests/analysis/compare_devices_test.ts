import { compareDevices } from "../../lib/analysis/compare_devices.ts";
import { parseNetwork, renormalize } from "../../lib/core.ts";
import { assertEquals, assertMatch, assertThrows } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { listen, quiet, randomNetwork } from "../support/networks.ts";

const flat = (frequencies, odd = {}) => sampled(frequencies, (frequency) => [odd[frequency] ?? [0.1, 0.2]]);
const amplifier = (noise) => parseNetwork(`# GHz S RI R 75\n2 0.1 0.2 3 1 0.01 0.02 0.3 -0.1\n${noise}`, quiet);
const NOISE = "1 0.8 0.4 60 0.2\n";

function reasons(first, second) {
  const findings = compareDevices(first, second, 1e-6, quiet);
  return findings.filter(({ differs }) => differs).map(({ sentence }) => sentence).join("\n");
}

const UNEQUAL = {
  "NaN in both": [flat([1, 2], { 2: [NaN, 0] }), flat([1, 2], { 2: [NaN, 0] }), /NaN.*S11 at 2 Hz/],
  "NaN in the first value": [flat([1, 2], { 1: [NaN, 0] }), flat([1, 2]), /NaN.*S11 at 1 Hz/],
  "a sweep that is partly shared": [flat([1, 2, 3]), flat([1, 2]), /different ranges/],
  "a sweep that starts later": [flat([1, 2, 3]), flat([2, 3]), /different ranges/],
  "sweeps that do not overlap": [flat([1, 2]), flat([3, 4]), /different ranges/],
  "a spike between the points of the first": [flat([1, 3]), flat([1, 2, 3], { 2: [0.1, 0.7] }), /0\.5, in S11 at 2/],
  "noise data in one only": [amplifier(""), amplifier(NOISE), /Only the second/],
  "another noise figure": [amplifier(NOISE), amplifier("1 0.9 0.4 60 0.2\n"), /0\.1, in NFmin/],
  // 0.4∠60° and 0.4∠120° differ by 0.4 in the real part alone.
  "another best source": [amplifier(NOISE), amplifier("1 0.8 0.4 120 0.2\n"), /is 0\.4, in Γopt at 1 GHz/],
  "another noise resistance": [amplifier(NOISE), amplifier("1 0.8 0.4 60 0.5\n"), /is 0\.3, in normalized Rn/],
  "noise at other frequencies": [amplifier(NOISE), amplifier("1.5 0.8 0.4 60 0.2\n"), /different frequencies/],
};

for (const [name, [first, second, reason]] of Object.entries(UNEQUAL)) {
  Deno.test(`compareDevices() does not call devices equal with ${name}`, () => {
    assertMatch(reasons(first, second), reason);
  });
}

Deno.test("compareDevices() calls a noisy two-port equal to itself on other references", () => {
  assertEquals(reasons(amplifier(NOISE), renormalize(amplifier(NOISE), [40, 30])), "");
});

/** A three-port, and a copy whose S23 is off by 0.05 at 1.3 GHz. */
function nearlyEqualPair() {
  const first = randomNetwork(4, 3);
  const values = first.values.slice();
  const start = 2 * (3 * 9 + 5);
  values[start] += 0.03;
  values[start + 1] -= 0.04;
  return [first, { ...first, values }];
}

Deno.test("compareDevices() names the entry and the frequency of the largest difference", () => {
  const [first, second] = nearlyEqualPair();
  const sentence = "The largest difference in S is 0.05, in S23 at 1.3 GHz.";
  assertEquals(compareDevices(first, renormalize(second, 50), 0.049, quiet), [{ sentence, differs: true }]);
});

Deno.test("compareDevices() passes a difference within the tolerance", () => {
  const [first, second] = nearlyEqualPair();
  assertEquals(compareDevices(first, second, 0.051, quiet).map(({ differs }) => differs), [false]);
});

Deno.test("compareDevices() passes other points over the same range, and describes both sweeps", () => {
  const findings = compareDevices(flat([1, 3]), flat([1, 2, 3]), 1e-6, quiet);
  const sentence = "Each sweep was interpolated to the points of the other: " +
    "1 Hz to 3 Hz in 2 points, and 1 Hz to 3 Hz in 3 points.";
  assertEquals(findings.at(-1), { sentence, differs: false });
});

Deno.test("compareDevices() passes on the warnings of interpolation", () => {
  const { codes } = listen((options) => compareDevices(flat([1, 3]), flat([1, 2, 2, 3]), 1e-6, options));
  assertEquals(codes, ["frequency-repeated"]);
});

Deno.test("compareDevices() says which of the two has how many ports", () => {
  assertThrows(() => reasons(amplifier(""), flat([1])), RangeError, "the first has 2 ports, and the second has 1");
});

Deno.test("compareDevices() says that only the first has noise data", () => {
  assertEquals(reasons(amplifier(NOISE), amplifier("")), "Only the first file has noise data.");
});

const LATER_NOISE = {
  "0.2, in NFmin (dB)": "1.5 1.4 0.3 80 0.6\n",
  "0.15, in Γopt": "1.5 1.2 0.45 80 0.6\n",
  "0.1, in normalized Rn": "1.5 1.2 0.3 80 0.7\n",
};

for (const [difference, row] of Object.entries(LATER_NOISE)) {
  Deno.test(`compareDevices() finds a difference of ${difference} at a later noise frequency`, () => {
    const found = reasons(amplifier(`${NOISE}1.5 1.2 0.3 80 0.6\n`), amplifier(NOISE + row));
    assertEquals(found, `The largest difference in the noise data is ${difference} at 1.5 GHz.`);
  });
}

Deno.test("compareDevices() passes a difference that is exactly the tolerance, also if that is 0", () => {
  const verdictsFor = (distance) => {
    const findings = compareDevices(flat([1], { 1: [0.5, 0] }), flat([1], { 1: [0.5, distance] }), distance, quiet);
    return findings.map(({ differs }) => differs);
  };
  assertEquals([0, 0.25].map(verdictsFor), [[false], [false]]);
});

Deno.test("compareDevices() gives the largest difference to three digits", () => {
  assertMatch(reasons(flat([1]), flat([1], { 1: [0.1, 0.32345] })), / is 0\.123, /);
});

Deno.test("compareDevices() describes the noise frequencies of the first, and then of the second", () => {
  const found = reasons(amplifier(NOISE), amplifier(`${NOISE}1.5 1.2 0.3 80 0.6\n`));
  assertMatch(found, /: 1 GHz in 1 point, and 1 GHz to 1\.5 GHz in 2 points\.$/);
});

Deno.test("compareDevices() calls a device equal to itself with its modes in another order", () => {
  const entries = [[0.1, 0.2], [0.3, -0.1], [-0.2, 0.05], [0.4, 0.3]];
  const first = sampled([1e9], () => entries, { modes: ["D1,2", "C1,2"], references: [100, 25] });
  const second = sampled([1e9], () => entries.toReversed(), { modes: ["C1,2", "D1,2"], references: [25, 100] });
  assertEquals(reasons(first, second), "");
});

Deno.test("compareDevices() holds the noise data to the same tolerance as S", () => {
  const findings = compareDevices(amplifier(NOISE), amplifier("1 0.81 0.4 60 0.2\n"), 0.02, quiet);
  assertEquals(findings.map(({ differs }) => differs), [false, false]);
});

Deno.test("compareDevices() gives the largest difference also beside a NaN", () => {
  const found = reasons(flat([1, 2], { 1: [NaN, 0] }), flat([1, 2], { 2: [0.1, 0.7] }));
  assertMatch(found, /is 0\.5, in S11 at 2 Hz/);
});
