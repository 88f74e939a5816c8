import { convert, createNetwork, normalize, readNetwork } from "../../lib/core.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../support/assert.ts";
import { assertClose, fixed, listen, randomNetwork, real } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

const pad = await readNetwork(fixture("pad_50_75.s2p"));

Deno.test("readNetwork() gives a minimum-loss pad that is matched, and loses 5.72 dB", () => {
  assertEquals([pad.values[0], pad.values[6]], [0, 0]);
  assertAlmostEquals(20 * Math.log10(pad.values[4]), -5.72, 0.005);
});

Deno.test("convert() gives the resistors of the minimum-loss pad", () => {
  assertClose(convert(pad, "Z").values.slice(0, 8), real(86.603, 86.603, 86.603, 129.904), 5e-6);
});

Deno.test("normalize() gives the closed form of the minimum-loss pad", () => {
  const { values } = normalize(convert(pad, "Z"));

  assertClose(values.slice(0, 8), real(Math.sqrt(3), Math.SQRT2, Math.SQRT2, Math.sqrt(3)), 1e-11);
});

Deno.test("convert() gives NaN only where the matrix does not exist, with one warning", () => {
  const network = createNetwork({
    parameter: "S",
    frequencies: [1e9, 2e9, 3e9],
    values: real(0, 1, 1, 0, 0, 0.5, 0.5, 0, 0, 1, 1, 0),
  });
  const { result, warnings } = listen((options) => convert(network, "Z", options));
  assert(result.values.slice(0, 8).every(Number.isNaN));
  assertClose(result.values.slice(8, 16), real(250 / 3, 200 / 3, 200 / 3, 250 / 3));
  assertEquals(warnings.length, 1);
  assertStringIncludes(warnings[0].message, "1 GHz, 3 GHz");
});

Deno.test("convert() does not pass through a kind that does not exist", () => {
  assertClose(convert(fixed("S", [0, 1, 1, 0]), "H").values, real(0, 1, -1, 0));
  assertClose(convert(fixed("Y", [0.1, -0.1, -0.1, 0.1]), "ABCD").values, real(1, 10, 0, 1));
});

Deno.test("convert() judges singularity without regard to units", () => {
  for (const ohms of [1e-9, 1e12]) {
    const { result, codes } = listen((options) => convert(fixed("Z", [ohms, 0, 0, ohms]), "Y", options));
    assertClose(result.values, real(1 / ohms, 0, 0, 1 / ohms));
    assertEquals(codes, []);
  }
});

Deno.test("convert() warns of a matrix that is nearly singular", () => {
  const seriesResistor = fixed("S", [0.333333333333, 0.666666666666, 0.666666666666, 0.333333333333]);
  assertEquals(listen((options) => convert(seriesResistor, "Z", options)).codes, ["nearly-singular"]);
});

Deno.test("convert() is accurate and quiet on references that are 24 orders of magnitude apart", () => {
  for (const references of [[1e-12, 1e12], [1e12, 1e-12]]) {
    const network = randomNetwork(1, 2, { references }, 2);

    const { result, codes } = listen((options) => {
      const kinds = ["Z", "Y", "S", "Y", "Z", "H", "S", "G", "ABCD", "T", "Z", "S"];
      return kinds.reduce((source, parameter) => convert(source, parameter, options), network);
    });

    assertClose(result.values, network.values, 1e-10);
    assertEquals(codes, []);
  }
});
