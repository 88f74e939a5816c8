import {
  formatBytes,
  formatComplex,
  formatHertz,
  formatList,
  formatNumber,
  formatRange,
  formatSi,
  plural,
  subscript,
} from "../../lib/messages/format.ts";
import { assertEquals } from "../support/assert.ts";

Deno.test("formatNumber() rounds to six digits, or to as many as it is asked for", () => {
  assertEquals(formatNumber(-12.3456789), "-12.3457");
  assertEquals(formatNumber(1256, 2), "1300");
});

Deno.test("formatNumber() uses an exponent only below 0.0001 and from ten million, for either sign", () => {
  const values = [0.0001, 0.000099, 9999990, 1e7, -0.0001, -0.000099, -2.5e7];

  const texts = values.map((value) => formatNumber(value));

  assertEquals(texts, ["0.0001", "9.9e-5", "9999990", "1e7", "-0.0001", "-9.9e-5", "-2.5e7"]);
});

Deno.test("formatNumber() spells zero, NaN and infinity plainly", () => {
  assertEquals([0, -0, NaN, -Infinity].map((value) => formatNumber(value)), ["0", "0", "NaN", "-Infinity"]);
});

Deno.test("formatSi() has the prefixes of the SI from atto to peta", () => {
  const small = [2e-18, 2e-15, 2e-12, 2e-9, 2e-6, 2e-3].map((value) => formatSi(value, "F"));
  const large = [2, 2e3, 2e6, 2e9, 2e12, 2e15].map((value) => formatSi(value, "Ω"));

  assertEquals(small, ["2 aF", "2 fF", "2 pF", "2 nF", "2 µF", "2 mF"]);
  assertEquals(large, ["2 Ω", "2 kΩ", "2 MΩ", "2 GΩ", "2 TΩ", "2 PΩ"]);
});

Deno.test("formatSi() keeps the number from 1 to under 1000, with its sign", () => {
  const texts = [0.47, -0.047, 470, -47123.456].map((value) => formatSi(value, "s"));

  assertEquals(texts, ["470 ms", "-47 ms", "470 s", "-47.1235 ks"]);
});

Deno.test("formatSi() chooses the prefix after rounding", () => {
  assertEquals(formatSi(999.6e6, "Hz", 3), "1 GHz");
  assertEquals(formatSi(999.4e6, "Hz", 3), "999 MHz");
});

Deno.test("formatSi() uses an exponent beyond its prefixes", () => {
  assertEquals(formatSi(1.234e-19, "F", 2), "1.2e-19 F");
  assertEquals(formatSi(2e18, "Hz"), "2e18 Hz");
});

Deno.test("formatSi() gives no prefix to a number with no unit", () => {
  assertEquals([2500, 0].map((value) => formatSi(value, "")), ["2500", "0"]);
});

Deno.test("formatSi() gives no prefix to zero, NaN and infinity", () => {
  assertEquals([0, NaN, Infinity].map((value) => formatSi(value, "Hz")), ["0 Hz", "NaN Hz", "Infinity Hz"]);
});

Deno.test("formatHertz() shows one hertz in a gigahertz, and no less", () => {
  assertEquals(formatHertz(2400000001.2), "2.400000001 GHz");
});

Deno.test("formatRange() gives the first and the last frequency, or the only one", () => {
  assertEquals(formatRange([1e6, 5e8, 2e9]), "1 MHz to 2 GHz");
  assertEquals(formatRange([5e8]), "500 MHz");
});

Deno.test("formatBytes() gives three digits, in decimal units", () => {
  assertEquals(formatBytes(68_270_000), "68.3 MB");
});

Deno.test("plural() uses the singular for one alone", () => {
  assertEquals([0, 1, 2].map((count) => plural(count, "port")), ["0 ports", "1 port", "2 ports"]);
  assertEquals(plural(3, "entry", "entries"), "3 entries");
});

Deno.test("plural() separates thousands", () => {
  const texts = [999, 2001, 123456789].map((count) => plural(count, "row"));

  assertEquals(texts, ["999 rows", "2,001 rows", "123,456,789 rows"]);
});

Deno.test("formatList() shows six items, and counts the rest", () => {
  assertEquals(formatList([..."abcdef"]), "a, b, c, d, e, f");
  assertEquals(formatList([..."abcdefg"]), "a, b, c, d, e, f and 1 more");
});

Deno.test("formatList() gives its format the item alone, and not its position", () => {
  assertEquals(formatList([1.25, 2.75, 3, 4, 5], formatNumber, 2), "1.25, 2.75 and 3 more");
});

Deno.test("formatComplex() gives each part its own sign, and rounds both", () => {
  assertEquals(formatComplex({ re: 50.04, im: -12.54 }, 3), "50 − j12.5");
  assertEquals(formatComplex({ re: -1.234, im: 7 }, 2), "−1.2 + j7");
});

Deno.test("formatComplex() drops a part that is only the rounding error of the other", () => {
  assertEquals(formatComplex({ re: 5000, im: -1e-7 }, 3), "5000");
  assertEquals(formatComplex({ re: -1e-7, im: 5000 }, 3), "0 + j5000");
  assertEquals(formatComplex({ re: 0, im: 0 }, 3), "0");
});

Deno.test("formatComplex() keeps a small part that is more than rounding error", () => {
  assertEquals(formatComplex({ re: 50, im: 1e-6 }, 3), "50 + j1e-6");
  assertEquals(formatComplex({ re: 2e-12, im: -3e-12 }, 3), "2e-12 − j3e-12");
});

Deno.test("subscript() counts from 1, and has every digit", () => {
  assertEquals(subscript(1, 0), "₂₁");
  assertEquals(subscript(2, 3, 4, 5, 6, 7, 8, 9), "₃₄₅₆₇₈₉₁₀");
});
