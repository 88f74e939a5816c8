// The text that the writer gives, where a round trip through our own reader could not show a fault.
import { createNetwork, formatTouchstone, parseNetwork, toMixedMode } from "../../lib/core.ts";
import { shiftedDecimal } from "../../lib/touchstone/write/shifted_decimal.ts";
import { assertEquals, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { fixed, listen, quiet, steps, withoutComments } from "../support/networks.ts";

const THRU = fixed("S", [0, 1, 1, 0]);
/** It has more digits than a computed value is given. */
const SEVENTEEN_DIGITS = 0.1 + 0.2;

const AMPLIFIER = createNetwork({
  ...fixed("S", [0, 0, 2, 0], 50, [1234, 5678]),
  noise: {
    frequencies: [1234, 2345],
    nfMinDb: [1.5, 2.5],
    gammaOpt: [0, SEVENTEEN_DIGITS, -0.5, 0],
    rn: [10, 20],
    reference: 50,
  },
});

const textOf = (network, options = {}) => formatTouchstone(network, { ...quiet, ...options });
const dataLines = (network, options = {}) => textOf(network, options).match(/^[ \d].*/gm);
const warningCodes = (network, options = {}) => {
  return listen((listening) => formatTouchstone(network, { ...listening, ...options })).codes;
};

Deno.test("formatTouchstone() writes each line of noise data from its own point", () => {
  assertEquals(dataLines(AMPLIFIER, { version: "1.0" }).slice(2), ["1234 1.5 0.3 90 0.2", "2345 2.5 0.5 180 0.4"]);
  assertEquals(dataLines(AMPLIFIER, { version: "2.0" }).slice(2), ["1234 1.5 0.3 90 10", "2345 2.5 0.5 180 20"]);
});

Deno.test("formatTouchstone() declares the count of noise frequencies in version 2", () => {
  assertStringIncludes(textOf(AMPLIFIER, { version: "2.0" }), "[Number of Noise Frequencies] 2\n");
});

Deno.test("formatTouchstone() rounds the frequencies of the matrices and of the noise to frequencyDigits", () => {
  const frequencies = dataLines(AMPLIFIER, { frequencyDigits: 2 }).map((line) => line.split(" ")[0]);

  assertEquals(frequencies, ["1200", "5700", "1200", "2300"]);
});

Deno.test("formatTouchstone() writes the port impedances of each point below it", () => {
  const portImpedances = [1, 2, 3, 4, 5, 6, 7, 8];
  const network = createNetwork({ ...fixed("S", [0, 1, 1, 0], 50, [1, 2]), portImpedances });

  const lines = textOf(network).match(/^! (Port Impedance|Data).*/gm);

  assertEquals(lines, ["! Data is not renormalized", "! Port Impedance 1 2 3 4", "! Port Impedance 5 6 7 8"]);
});

Deno.test("formatTouchstone() wraps each row of an upper triangle after four of its own pairs", () => {
  const lines = dataLines(fixed("S", Array(36).fill(0)), { matrix: "upper" });

  const pairCounts = lines.map((line) => Math.floor(line.trim().split(" ").length / 2));
  assertEquals(pairCounts, [4, 2, 4, 1, 4, 3, 2, 1]);
});

Deno.test("formatTouchstone() writes a zero in dB as a finite number", () => {
  assertEquals(dataLines(fixed("S", [0], 50, [1]), { format: "DB" }), ["1 -9000 0"]);
});

Deno.test("formatTouchstone() takes the format and the unit from its options, or else from the source", () => {
  const source = parseNetwork("# MHz S MA R 50\n2 10 90");

  assertEquals(textOf(source), "# MHz S MA R 50\n2 10 90\n");
  assertEquals(textOf(source, { format: "DB", frequencyUnit: "kHz" }), "# kHz S DB R 50\n2000 20 90\n");
});

Deno.test("formatTouchstone() gives 15 digits to a value that it normalizes, and all to one that it does not", () => {
  const impedance = fixed("Z", [SEVENTEEN_DIGITS], 1, [1]);

  assertEquals(dataLines(impedance, { version: "1.0" }), ["1 0.3 0"]);
  assertEquals(dataLines(impedance, { version: "2.0" }), ["1 0.30000000000000004 0"]);
});

Deno.test("formatTouchstone() keeps version 2.1 for unequal references", () => {
  const source = parseNetwork(textOf(fixed("S", [0, 1, 1, 0], [25, 75]), { version: "2.1" }));

  assertStringIncludes(textOf(source), "[Version] 2.1\n");
});

Deno.test("formatTouchstone() heads the columns of a two-port in the order of its version", () => {
  const headingOf = (options) => textOf(THRU, options).match(/^! freq (.*)/m)[1];

  assertEquals(headingOf({ version: "1.0" }), "reS11 imS11 reS21 imS21 reS12 imS12 reS22 imS22");
  assertEquals(headingOf({ version: "2.0", format: "DB" }), "dbS11 angS11 dbS12 angS12 dbS21 angS21 dbS22 angS22");
  assertEquals(headingOf({ format: "MA" }), "magS11 angS11 magS21 angS21 magS12 angS12 magS22 angS22");
});

Deno.test("formatTouchstone() gives a triangle no heading of four entries", () => {
  assertNotMatch(textOf(THRU, { matrix: "lower" }), /freq /);
});

Deno.test("formatTouchstone() lists every reference of many ports in order", () => {
  const references = steps(10, 1, 18);

  const text = withoutComments(textOf(fixed("S", Array(18 * 18).fill(0), references)));

  assertEquals(text.match(/\[Reference\]([^[]*)/)[1].trim().split(/\s+/).map(Number), references);
});

Deno.test('formatTouchstone() puts "Note:" before a heading, and before names unless it writes its own', () => {
  const comments = ["freq S11 S12", "Port 1 = a", "Port 2 = b"];
  const firstLines = (fields) => textOf(createNetwork({ ...THRU, comments, ...fields })).split("\n", 3);

  assertEquals(firstLines({}), ["! Note: freq S11 S12", "! Note: Port 1 = a", "! Note: Port 2 = b"]);
  assertEquals(firstLines({ portNames: ["c", "d"] }), ["! Note: freq S11 S12", "! Port 1 = a", "! Port 2 = b"]);
});

Deno.test("formatTouchstone() keeps a comment that denies power waves", () => {
  const network = createNetwork({ ...THRU, portImpedances: [50, 1, 50, 2], comments: ["not power waves"] });

  assertStringIncludes(textOf(network), "! not power waves\n");
});

Deno.test("formatTouchstone() does not warn of modes that version 2 keeps", () => {
  assertEquals(warningCodes(toMixedMode(THRU, [[1, 2]]), { version: "2.0" }), []);
});

Deno.test("formatTouchstone() does not warn of the scale of H on equal references", () => {
  assertEquals(warningCodes(fixed("H", [1, 2, 3, 4], 75), { version: "1.0" }), []);
});

Deno.test("formatTouchstone() does not warn of port impedances that equal the references", () => {
  const network = createNetwork({ ...fixed("S", [0, 1, 1, 0], [25, 75]), portImpedances: [25, 0, 75, 0] });

  assertEquals(warningCodes(network), []);
});

Deno.test("formatTouchstone() takes a triangle whose mirrored entries differ only by rounding", () => {
  const triangleOf = (parameter, entries) => dataLines(fixed(parameter, entries, 50, [1]), { matrix: "lower" });

  assertEquals(triangleOf("S", [0, 1e-15, 0, 0]), ["1 0 0 0 0 0 0"]);
  assertEquals(triangleOf("Z", [1e6, 1e-9, 0, 1e6]), ["1 1000000 0 0 0 1000000 0"]);
  assertEquals(triangleOf("Z", [0, 1e6 + 1e-7, 1e6, 0]), ["1 0 0 1000000 0 0 0"]);
});

Deno.test("formatTouchstone() reports its progress in points", () => {
  const reports = [];

  textOf(AMPLIFIER, { version: "2.0", onProgress: (progress) => reports.push(progress) });

  assertEquals(reports, [{ task: "Writing version 2.0", done: 2, total: 2 }]);
});

Deno.test("shiftedDecimal() moves the point, and fills up with zeros", () => {
  const texts = [0, 12, 1.25e9, 3e11].map((hertz) => shiftedDecimal(hertz, 9));

  assertEquals(texts, ["0", "0.000000012", "1.25", "300"]);
});

Deno.test("shiftedDecimal() uses an exponent for a very small or very large number", () => {
  assertEquals([0.25, 1.5e30].map((hertz) => shiftedDecimal(hertz, 9)), ["2.5e-10", "1.5e21"]);
});
