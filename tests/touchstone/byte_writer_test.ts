import { ByteWriter, EXACT_DIGITS } from "../../lib/touchstone/write/byte_writer.ts";
import { assertEquals } from "../support/assert.ts";
import { seeded } from "../support/random.ts";

const NEAR_ROUNDING_EDGES = [0, -0, 1, 0.1, 0.99, 0.5, 2.5, 999.9999999999999, 0.09999999999999999];
const NEAR_CHANGES_OF_NOTATION = [5e-324, 1e-8, 1e-6, 1e-5, 1e14, 1e15, 1e21, 1e300];

const random = seeded(7);
/** Of many sizes, and with 1 to 17 digits. */
const RANDOM_VALUES = Array.from({ length: 20_000 }, (_, index) => {
  const value = (random() - 0.5) * 10 ** Math.floor(34 * random() - 16);
  return Number(value.toPrecision(1 + index % 17));
});
const VALUES = [...NEAR_ROUNDING_EDGES, ...NEAR_CHANGES_OF_NOTATION, ...RANDOM_VALUES];

const writer = new ByteWriter();
const decoder = new TextDecoder();

function writeAndRead(value, digits) {
  writer.number(value, digits);
  return Number(decoder.decode(writer.take()));
}

Deno.test("ByteWriter.number() spells a number so that it reads back the same", () => {
  for (const value of VALUES) assertEquals(writeAndRead(value, EXACT_DIGITS), value);
});

Deno.test("ByteWriter.number() rounds as toPrecision() does", () => {
  for (const [index, value] of VALUES.entries()) {
    for (const digits of [15, 1 + index % 17]) {
      assertEquals(writeAndRead(value, digits), Number(value.toPrecision(digits)));
    }
  }
});
