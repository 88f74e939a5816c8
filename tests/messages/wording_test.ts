// What messages say of arguments, places and quoted text.
import { oneOf, wholeNumber } from "../../lib/messages/arguments.ts";
import { textTable } from "../../lib/messages/display.ts";
import { escapeMarkup, quote, shorten } from "../../lib/messages/escape.ts";
import { aboutFile, emitWarning, formatPlace } from "../../lib/messages/warnings.ts";
import { assertEquals, assertThrows } from "../support/assert.ts";
import { listen } from "../support/networks.ts";

Deno.test("wholeNumber() takes both ends of its range", () => {
  assertEquals([2, 5].map((value) => wholeNumber("order", value, 2, 5)), [2, 5]);
});

Deno.test("wholeNumber() refuses any other value, and gives the range and the value", () => {
  for (const value of [1, 6, 2.5, NaN]) {
    assertThrows(() => wholeNumber("order", value, 2, 5), RangeError, `from 2 to 5, but is ${value}`);
  }
  assertThrows(() => wholeNumber("order", "3", 2), RangeError, 'of at least 2, but is "3"');
});

Deno.test("oneOf() gives the choice in its own letter case", () => {
  assertEquals(oneOf("unit", "GHZ", ["MHz", "GHz"]), "GHz");
});

Deno.test("oneOf() lists the choices when it refuses a value", () => {
  const message = 'unit must be one of "MHz", "GHz", but is an object';

  assertThrows(() => oneOf("unit", ["GHz"], ["MHz", "GHz"]), RangeError, message);
});

Deno.test("formatPlace() gives as much of the file, the line and the column as is known", () => {
  assertEquals(formatPlace({ file: "a.s2p", line: 7, column: 3 }), "a.s2p:7:3: ");
  assertEquals(formatPlace({ file: "a.s2p" }), "a.s2p: ");
  assertEquals(formatPlace({ line: 7, column: 3 }), "line 7: ");
  assertEquals(formatPlace({}), "");
});

Deno.test("aboutFile() names its file only in a warning that names none", () => {
  const { warnings } = listen((options) => {
    const marked = aboutFile(options, "outer.s2p");
    emitWarning(marked, { code: "a", message: "" });
    emitWarning(marked, { code: "b", message: "", file: "inner.s2p" });
  });

  assertEquals(warnings.map(({ file }) => file), ["outer.s2p", "inner.s2p"]);
});

Deno.test("shorten() counts its ellipsis in the length", () => {
  assertEquals(shorten("abcd", 4), "abcd");
  assertEquals(shorten("abcde", 4), "abc…");
});

Deno.test("quote() spells out a control character, and makes a tab a blank", () => {
  assertEquals(quote("a\tb\x1b"), '"a b\\u{1b}"');
});

Deno.test("escapeMarkup() replaces each of the five special characters", () => {
  assertEquals(escapeMarkup(`<a b="c" d='e'>&`), "&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;");
});

Deno.test("textTable() makes each column as wide as its own widest cell", () => {
  assertEquals(textTable([["a", "long", "x"], ["bb", "c", ""]]), "a   long  x\nbb  c");
});
