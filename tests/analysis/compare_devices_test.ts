import { compareDevices } from "../../lib/analysis/compare_devices.ts";
import { parseNetwork, renormalize } from "../../lib/core.ts";
import { assertEquals, assertMatch } from "../support/assert.ts";
import { sampled } from "../support/circuits.ts";
import { quiet } from "../support/networks.ts";

const flat = (frequencies, odd = {}) => sampled(frequencies, (frequency) => [odd[frequency] ?? [0.1, 0.2]]);
const amplifier = (noise) => parseNetwork(`# GHz S RI R 50\n2 0.1 0.2 3 1 0.01 0.02 0.3 -0.1\n${noise}`, quiet);
const NOISE = "1 0.8 0.4 60 0.2\n";

function reasons(first, second) {
  const findings = compareDevices(first, second, 1e-6, quiet);
  return findings.filter(({ differs }) => differs).map(({ sentence }) => sentence).join("\n");
}

const UNEQUAL = {
  "NaN in both": [flat([1, 2], { 2: [NaN, 0] }), flat([1, 2], { 2: [NaN, 0] }), /NaN.*S11 at 2 Hz/],
  "a sweep that is partly shared": [flat([1, 2, 3]), flat([1, 2]), /different ranges/],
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
  assertEquals(reasons(amplifier(NOISE), renormalize(amplifier(NOISE), [75, 30])), "");
});
