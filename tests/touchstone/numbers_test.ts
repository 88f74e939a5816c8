import * as fc from "fast-check";
import { parseNetwork } from "../../lib/core.ts";
import { ByteWriter } from "../../lib/touchstone/write/byte_writer.ts";
import { assertEquals } from "../support/assert.ts";
import { seeded } from "../support/random.ts";

/** The first line of data takes the slow path, so the tokens come after it. */
function assertParsed(all) {
  const tokens = all.filter((token) => Number.isFinite(Number(token)));
  const { values } = parseNetwork(`# Hz RI\n0 0 0\n${tokens.map((token, k) => `${k + 1} ${token} 0`).join("\n")}`);
  tokens.forEach((token, k) =>
    Object.is(values[2 * k + 2], Number(token)) || assertEquals([token, values[2 * k + 2]], [token, Number(token)])
  );
}

Deno.test("any decimal of up to 40 digits is bit for bit what Number() gives", async () => {
  const digits = (most) => fc.stringMatching(new RegExp(`^[0-9]{0,${most}}$`), { size: "max" });
  const exponent = fc.oneof(
    fc.constant(""),
    fc.integer({ min: -30, max: 30 }).map((e) => `e${e}`),
    fc.integer({ min: -360, max: 310 }).map((e) => `E${e < 0 ? "" : "+"}${e}`),
  );
  const token = fc.tuple(
    fc.constantFrom("", "-", "+"),
    fc.oneof(digits(2), digits(35)),
    fc.oneof(digits(17), digits(40)),
    exponent,
  )
    .map(([sign, whole, fraction, power]) => `${sign}${whole || (fraction ? "" : "0")}.${fraction}${power}`);
  assertParsed(await fc.sample(token, { seed: 4, numRuns: 40_000 }));
});

Deno.test("doubles of every size, subnormals too, read back from 17 and from 30 digits", async () => {
  const doubles = await fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { seed: 5, numRuns: 20_000 }),
    random = seeded(5);
  for (let k = 0; k < 40_000; k++) doubles.push((random() - 0.5) * 10 ** Math.floor(30 * random() - 20));
  for (let k = 0; k < 2000; k++) doubles.push(random() * 2 ** -1022);
  assertParsed(doubles.flatMap((x) => [String(x), x.toExponential(16), x.toExponential(29)]));
  assertParsed([
    "-0",
    "0e999",
    "1e-999",
    "4.9e-324",
    "2.4703282292062327e-324",
    "2.4703282292062328e-324",
    "1.7976931348623157e308",
    "9007199254740993",
    "1e23",
    "000.000",
  ]);
});

Deno.test("exact halfway cases, and their nearest neighbours, round as Number() does", () => {
  const random = seeded(6), tokens = [];
  for (let k = 0; k < 6000; k++) {
    // (2m + 1) · 2^power lies midway between two doubles.
    const odd = 2n * BigInt(Math.floor(2 ** 52 * (1 + random()))) + 1n,
      power = Math.floor((k % 2 ? 400 : 24) * (random() - 0.5));
    const [digits, exponent] = power < 0 ? [odd * 5n ** BigInt(-power), power] : [odd << BigInt(power), 0];
    tokens.push(
      `${digits}e${exponent}`,
      `${digits}1e${exponent - 1}`,
      `${digits * 10n - 1n}e${exponent - 1}`,
      `0.${digits}e${exponent + String(digits).length}`,
    );
  }
  assertParsed(tokens);
});

Deno.test("the writer spells a number exactly, or as toPrecision rounds it", () => {
  const random = seeded(7), out = new ByteWriter(), decoder = new TextDecoder();
  const values = [
    0,
    -0,
    1,
    0.1,
    0.99,
    999.9999999999999,
    1e-5,
    1e-6,
    1e-8,
    1e14,
    1e15,
    1e21,
    0.5,
    2.5,
    5e-324,
    1e300,
    0.09999999999999999,
  ];
  for (let k = 0; k < 20_000; k++) {
    values.push(Number(((random() - 0.5) * 10 ** Math.floor(34 * random() - 16)).toPrecision(1 + k % 17)));
  }
  values.forEach((value, k) => {
    for (const digits of [0, 15, 1 + k % 17]) {
      out.number(value, digits);
      assertEquals(Number(decoder.decode(out.take())), digits ? Number(value.toPrecision(digits)) : value);
    }
  });
});
