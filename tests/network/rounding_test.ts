import { convert, createNetwork, formatTouchstone, parseNetwork, plotNormalization, toFrame } from "../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { entryOf, inSeries, logarithmic, sampled } from "../support/circuits.ts";
import { listen, randomNetwork } from "../support/networks.ts";
import { minus, over, plus } from "../support/phasors.ts";

const SWEEP = logarithmic(1e6, 3e9, 41);
const inductor = (frequency) => [0.3, 2 * Math.PI * frequency * 20e-9];
const throughFile = (network, options) => parseNetwork(formatTouchstone(network, options));
const converted = (source, parameter) => listen((options) => convert(source, parameter, options));

/** Whether a warning came, or NaN stands, at each point. */
function flaggedPoints(network, parameter) {
  const size = 2 * network.ports ** 2;
  return [...network.frequencies].map((frequency, point) => {
    const values = network.values.subarray(point * size, (point + 1) * size);
    return converted(createNetwork({ ...network, frequencies: [frequency], values }), parameter).codes.length > 0;
  });
}

for (const format of ["RI", "MA", "DB"]) {
  for (const digits of [4, 6, 8]) {
    Deno.test(`convert() warns that Z of a series part is rounding error, from ${digits} digits of ${format}`, () => {
      const part = throughFile(inSeries(SWEEP, inductor), { format, digits });
      assertStringIncludes(converted(part, "Z").warnings[0].message, "B of ABCD");
      assert(flaggedPoints(part, "Z").every(Boolean), "a point has no warning");
    });
  }
}

Deno.test("convert() finds the digits of a file in its frame too", () => {
  const part = throughFile(inSeries(SWEEP, inductor), { format: "MA", digits: 6 });
  assertStringIncludes(converted(toFrame(part), "Z").warnings[0].message, "rounding error");
});

Deno.test("ABCD and Y of the same file are right, with no warning", () => {
  const part = throughFile(inSeries(SWEEP, inductor), { format: "MA", digits: 6 });
  const { result, codes } = converted(part, "ABCD");
  assertAlmostEquals(entryOf(result, 1, 2)[0], 0.3, 1e-4);
  assertEquals([codes, converted(part, "Y").codes], [[], []]);
});

Deno.test("convert() warns that Y of a shunt part is rounding error, from normalized Z on 75 Ω", () => {
  // One part measured as four entries, which differ in their last digit.
  const shunt = parseNetwork("# MHz Z RI R 75\n1 1.23457 0.765432 1.23456 0.765432 1.23456 0.765433 1.23457 0.765431");
  const { warnings, codes } = converted(shunt, "Y");
  assertEquals(codes, ["nearly-singular"]);
  assertStringIncludes(warnings[0].message, "C of ABCD");
});

Deno.test("convert() does not warn of a large impedance that the digits do hold", () => {
  const capacitor = sampled(SWEEP, (frequency) => {
    const impedance = [0, -1 / (2 * Math.PI * frequency * 1e-12)];
    return [over(minus(impedance, [50, 0]), plus(impedance, [50, 0]))];
  });
  for (const format of ["RI", "MA"]) {
    assertEquals(converted(throughFile(capacitor, { format, digits: 6 }), "Z").codes, []);
  }
});

Deno.test("convert() does not warn of ordinary data with four digits, nor of short exact numbers", () => {
  assertEquals(converted(throughFile(randomNetwork(1, 4, {}, 200), { digits: 4 }), "Z").codes, []);
  assertEquals(converted(parseNetwork("# RI\n1 0.999 0"), "Z").codes, []);
});

Deno.test("plotNormalization() shows Y of a series part from a file of six digits", () => {
  const part = throughFile(inSeries(SWEEP, inductor), { format: "MA", digits: 6 });
  const { result, codes } = listen((options) => plotNormalization(part, options));
  assertStringIncludes(result.svg, "Y21");
  assertEquals(codes, []);
});
