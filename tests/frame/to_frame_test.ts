import { convert, normalize, parseTouchstone, readTouchstone, toFrame, TouchstoneSyntaxError } from "../../mod.ts";
import { assert, assertEquals, assertRejects, assertThrows } from "../support/assert.ts";
import { attenuator, column, fixed, randomNetwork } from "../support/networks.ts";
import { fixture } from "../support/project.ts";

Deno.test("a row has its value, its unit, its form and both references", () => {
  const row = parseTouchstone("# MHz Z RI R 25 100\n1 3 0 0 -2 1 0 2 0").toRecords()[2];
  assertEquals(row, {
    frequency: 1e6,
    entry: "Z21",
    parameter: "Z",
    row: 2,
    col: 1,
    re: 0,
    im: -100,
    mag: 100,
    db: 40,
    deg: -90,
    unit: "Ω",
    normalized: false,
    scale: 50,
    r_row: 100,
    r_col: 25,
    ports: 2,
  });
});

Deno.test("toFrame() parts the indices of an entry where one is over 9", () => {
  const names = column(toFrame(randomNetwork(1, 11, {}, 1)), "entry");
  assertEquals([names[11], names[9], names[100]], ["S21", "S1_10", "S10_2"]);
});

Deno.test("a frame of ABCD names each entry by its letter, with its own unit", () => {
  const chain = convert(toFrame(attenuator(3)), "ABCD");
  assertEquals(column(chain, "entry"), ["A", "B", "C", "D"]);
  assertEquals(column(chain, "unit"), ["", "Ω", "S", ""]);
});

Deno.test("toFrame() orders rows by point, row and column, in a frame large enough for Polars to share out", () => {
  const network = randomNetwork(2, 5, {}, 9000);
  const frame = toFrame(network);
  assert(column(frame, "frequency").every((value, index) => value === network.frequencies[Math.floor(index / 25)]));
  assert(column(frame, "row").every((value, index) => value === Math.floor(index / 5) % 5 + 1));
  assert(column(frame, "col").every((value, index) => value === index % 5 + 1));
});

Deno.test("readTouchstone() refuses a frame that is too large, and points to readNetwork", async () => {
  const read = () => readTouchstone(fixture("bandpass.s2p"), { limits: { frameBytes: 1e4 } });
  await assertRejects(read, TouchstoneSyntaxError, "use readNetwork");
});

Deno.test("toFrame() refuses a frame that is too large, and names the limit", () => {
  const error = assertThrows(() => toFrame(attenuator(3), { limits: { frameBytes: 100 } }), RangeError, "frameBytes");
  assertEquals(error.code, "out-of-memory");
});

/** Three points of a one-port, whose frame takes 600 bytes. */
const THREE_ROWS = "# GHz S RI R 50\n1 0.1 0.2\n2 0.3 0.4\n3 0.5 0.6\n";

Deno.test("toFrame() and parseTouchstone() make a frame that just fits its limit", () => {
  const limits = { frameBytes: 600 };
  assertEquals(toFrame(randomNetwork(1, 1, {}, 3), { limits }).height, 3);
  assertEquals(parseTouchstone(THREE_ROWS, { limits }).height, 3);
});

Deno.test("parseTouchstone() names matrixBytes if that is the lower limit", () => {
  const { diagnostics } = assertThrows(() => parseTouchstone(THREE_ROWS, { limits: { matrixBytes: 20 } }));
  assertEquals(diagnostics.at(-1).limit, "matrixBytes");
});

Deno.test("parseTouchstone() passes on the reader's error about an option", () => {
  assertThrows(() => parseTouchstone(THREE_ROWS, { ports: 0 }), RangeError, "ports");
});

Deno.test("toFrame() and parseTouchstone() refuse a frame that is one byte over its limit", () => {
  const limits = { frameBytes: 599 };
  assertThrows(() => toFrame(randomNetwork(1, 1, {}, 3), { limits }), RangeError, "A frame of 3 rows");
  assertThrows(() => parseTouchstone(THREE_ROWS, { limits }), TouchstoneSyntaxError, "frameBytes");
});

Deno.test("toFrame() refuses a limit that is no number", () => {
  assertThrows(() => toFrame(attenuator(3), { limits: { frameBytes: "1 GB" } }), Error, "frameBytes");
});

Deno.test("toFrame() refuses what is no Network", () => {
  assertEquals(assertThrows(() => toFrame("filter.s2p"), TypeError).code, "not-a-source");
});

Deno.test("the wide layout says which points repeat a frequency, and whether the values are normalized", () => {
  const z = fixed("Z", [30], 20, [1e9, 1e9]);
  const rowsOf = (network) => toFrame(network, { layout: "wide" }).select("repeat", "Z11_re", "normalized").rows();

  assertEquals(rowsOf(z), [[0, 30, false], [1, 30, false]]);
  assertEquals(rowsOf(normalize(z)), [[0, 1.5, true], [1, 1.5, true]]);
});
