import {
  checkTouchstone,
  convert,
  createNetwork,
  formatTouchstone,
  normalize,
  parseNetwork,
  toMixedMode,
} from "../../lib/core.ts";
import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { assertClose, fixed, listen, randomNetwork, withoutComments } from "../support/networks.ts";

const IMPEDANCE = fixed("Z", [75, 100, 50, 200], [25, 100]);
const SYMMETRIC = fixed("S", [1, 2, 4, 2, 3, 5, 4, 5, 6]);
const VERSION_1_THRU = parseNetwork("# RI\n1 0 0 1 0 1 0 0 0");
const NAMED_PAIR = createNetwork({ ...fixed("Z", [60, 10, 20, 40]), portNames: ["p", "n"] });
const AMPLIFIER = createNetwork({
  ...fixed("S", [0, 0, 2, 0], [25, 100]),
  noise: { frequencies: [1e9], nfMinDb: [1], gammaOpt: [0, 0], rn: [15], reference: 75 },
});
/** Its names and comments would be read as data or as fields, if they were written as they are. */
const AWKWARD_TEXT = createNetwork({
  ...fixed("S", [0, 1, 1, 0]),
  portNames: ["a\n1 2 3", "\x1b[31m µ \\u{41} 😀"],
  comments: ["25 °C", "x\n# GHz Z", "Port Impedance 75 0 75 0", "Port[1] = other"],
});

const writtenVersion = (network, options = {}) => checkTouchstone(formatTouchstone(network, options)).version;
const writeAndRead = (network, options = {}) => parseNetwork(formatTouchstone(network, options));

Deno.test("formatTouchstone() normalizes version 1, and lists N21 before N12", () => {
  for (const source of [IMPEDANCE, normalize(IMPEDANCE)]) {
    const text = formatTouchstone(source, { version: "1.1", frequencyUnit: "GHz" });

    assertEquals(withoutComments(text), "# GHz Z RI R 25 100\n1 3 0 1 0 2 0 2 0\n");
  }
});

Deno.test("formatTouchstone() writes version 2 in ohms, and by rows", () => {
  const expected = [
    "[Version] 2.0",
    "# Hz Z RI R 25",
    "[Number of Ports] 2",
    "[Two-Port Data Order] 12_21",
    "[Number of Frequencies] 1",
    "[Reference] 25 100",
    "[Network Data]",
    "1000000000 75 0 100 0 50 0 200 0",
    "[End]\n",
  ].join("\n");

  for (const source of [IMPEDANCE, normalize(IMPEDANCE)]) {
    assertEquals(withoutComments(formatTouchstone(source)), expected);
  }
});

for (const version of ["1.1", "2.0", "2.1"]) {
  const frequencies = [0, 0.1, 1e3 / 3, 1.1e9, 123456789012.34567];
  const networks = [1, 2, 3, 4, 5, 9, 17].map((ports) => randomNetwork(ports, ports, { frequencies }));
  const options = { version, frequencyUnit: "GHz" };

  Deno.test(`formatTouchstone() writes valid version ${version} for any number of ports`, () => {
    for (const network of networks) assertEquals(checkTouchstone(formatTouchstone(network, options)).diagnostics, []);
  });

  Deno.test(`formatTouchstone() writes S in version ${version} so that it reads back bit for bit`, () => {
    for (const network of networks) {
      const readBack = writeAndRead(network, options);

      assertEquals(readBack.values, network.values);
      assertEquals(readBack.frequencies, network.frequencies);
      assertEquals(readBack.references, network.references);
    }
  });
}

Deno.test("formatTouchstone() keeps the short spelling of values that were converted twice", () => {
  const text = "# MHz Z MA R 75\n100 0.99 -4\n200 0.8 -22\n";

  assertEquals(formatTouchstone(parseNetwork(text)), text);
});

Deno.test("formatTouchstone() writes a zero in dB so that it reads back as zero", () => {
  assertEquals([...writeAndRead(fixed("S", [0]), { format: "DB" }).values], [0, 0]);
});

Deno.test("formatTouchstone() keeps the version of the source by default", () => {
  assertEquals(writtenVersion(VERSION_1_THRU), "1.0");
  assertEquals(writtenVersion(convert(VERSION_1_THRU, "H")), "1.0");
});

Deno.test("formatTouchstone() changes to version 2.0 for modes or a triangle", () => {
  assertEquals(writtenVersion(toMixedMode(VERSION_1_THRU, [[1, 2]])), "2.0");
  assertEquals(writtenVersion(VERSION_1_THRU, { matrix: "lower" }), "2.0");
});

Deno.test("formatTouchstone() writes a network with no origin as 1.0 if it is S, and as 2.0 if not", () => {
  assertEquals(writtenVersion(fixed("S", [0])), "1.0");
  assertEquals(writtenVersion(fixed("Z", [1])), "2.0");
});

Deno.test("formatTouchstone() refers the noise data of version 1 to port 1's reference", () => {
  // 75 Ω on 25 Ω is a reflection of 0.5, and 15 Ω over 25 Ω is 0.6.
  assertMatch(formatTouchstone(AMPLIFIER, { version: "1.1" }), /^1000000000 1 0.5 0 0.6$/m);
});

Deno.test("formatTouchstone() leaves the noise data of version 2 on its own reference", () => {
  assertMatch(formatTouchstone(AMPLIFIER), /R 75\n[^]*\[Noise Data\]\n1000000000 1 0 0 15\n/);
});

Deno.test("formatTouchstone() writes a lower triangle, a row to a line", () => {
  assertStringIncludes(formatTouchstone(SYMMETRIC, { matrix: "lower" }), "1000000000 1 0\n  2 0 3 0\n  4 0 5 0 6 0\n");
});

Deno.test("formatTouchstone() writes an upper triangle that reads back as the full matrix", () => {
  assertEquals(writeAndRead(SYMMETRIC, { matrix: "upper" }).values, SYMMETRIC.values);
});

Deno.test("formatTouchstone() makes mixed-mode data single-ended in version 1, with a warning", () => {
  const mixed = toMixedMode(NAMED_PAIR, [[2, 1]]);

  const { result, codes } = listen((options) => writeAndRead(mixed, { ...options, version: "1.0" }));

  assertClose(result.values, NAMED_PAIR.values);
  assertEquals(result.portNames, ["p", "n"]);
  assertEquals(codes, ["mixed-mode-converted"]);
});

Deno.test("formatTouchstone() keeps the names of modes in version 2", () => {
  assertEquals(writeAndRead(toMixedMode(NAMED_PAIR, [[2, 1]])).portNames, ["n / p", "n / p"]);
});

Deno.test("formatTouchstone() writes only printable ASCII", () => {
  assertNotMatch(formatTouchstone(AWKWARD_TEXT), /[^\n -~]/);
});

Deno.test("formatTouchstone() lets no comment or name change the data", () => {
  const { references, values } = writeAndRead(AWKWARD_TEXT);

  assertEquals(references, [50, 50]);
  assertEquals(values, AWKWARD_TEXT.values);
});

Deno.test("formatTouchstone() keeps every character of a port name", () => {
  assertEquals(writeAndRead(AWKWARD_TEXT).portNames, AWKWARD_TEXT.portNames);
});

Deno.test('formatTouchstone() keeps comments, with "Note:" before those that look like fields', () => {
  const expected = ["25 °C", "x", "# GHz Z", "Note: Port Impedance 75 0 75 0", "Note: Port[1] = other"];

  assertEquals(writeAndRead(AWKWARD_TEXT).comments, expected);
});
