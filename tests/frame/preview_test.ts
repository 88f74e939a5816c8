import * as rf from "../../mod.ts";
import { assertEquals, assertMatch, assertNotMatch, assertThrows } from "../support/assert.ts";
import { steps } from "../support/networks.ts";

const { pl } = rf;

const display = (frame) => rf.preview(frame, { digits: 3 })[Symbol.for("Jupyter.display")]();
const lastLine = (frame) => display(frame)["text/plain"].split("\n").at(-1);
const packed = (columns) => pl.DataFrame(columns).select(pl.struct(Object.keys(columns).map((name) => pl.col(name))));
const listed = (frame) =>
  frame.withColumns(pl.lit(1).alias("key")).groupBy("key").agg(pl.col(frame.columns[0])).drop("key");

Deno.test("preview() shows the fields of a struct, rounded but for the frequency", () => {
  const frame = packed({ frequency: [2400000100.5], re: [0.123456], entry: ["S21"] });
  assertEquals(lastLine(frame), "{frequency: 2400000100.5, re: 0.123, entry: S21}");
});

Deno.test("preview() rounds the items of a list", () => {
  assertEquals(lastLine(listed(pl.DataFrame({ re: [0.123456, null, 2.5] }))), "[0.123, null, 2.5]");
});

Deno.test("preview() says how much of a long list it leaves out", () => {
  assertEquals(lastLine(listed(pl.DataFrame({ k: steps(1, 1, 201) }))), "[1, 2, 3, 4, 5, 6, … 195 more]");
});

Deno.test("preview() shows a list of structs", () => {
  assertEquals(lastLine(listed(packed({ re: [0.5, 1.5] }))), "[{re: 0.5}, {re: 1.5}]");
});

Deno.test("preview() shows a struct within a struct", () => {
  const frame = packed({ re: [0.5] }).select(pl.struct([pl.col("re").alias("peak")]));
  assertEquals(lastLine(frame), "{peak: {re: 0.5}}");
});

Deno.test("text inside a struct stays text in HTML", () => {
  assertNotMatch(display(packed({ "<b>": ["<i>"] }))["text/html"], /<b>|<i>|object Object/);
});

const plainText = (frame, options) => rf.preview(frame, options)[Symbol.for("Jupyter.display")]()["text/plain"];

Deno.test("preview() follows digits, and gives six by default", () => {
  const frame = pl.DataFrame({ k: [1.23456789] });
  assertMatch(plainText(frame, { digits: 8 }), /1\.2345679$/);
  assertMatch(plainText(frame, {}), /1\.23457$/);
});

Deno.test("preview() shows every row if rows is Infinity", () => {
  assertMatch(plainText(pl.DataFrame({ k: steps(101, 1, 12) }), { rows: Infinity }), /101\s.*\s106\s.*\s112$/s);
});

Deno.test("preview() shows ten rows by default", () => {
  const text = plainText(pl.DataFrame({ k: steps(101, 1, 30) }), {});
  assertEquals(text.match(/\b1\d\d\b/g).length, 10);
});

Deno.test("preview() takes 1 to 17 digits", () => {
  const frame = pl.DataFrame({ k: [0.1 + 0.2] });

  assertMatch(plainText(frame, { digits: 1 }), /0\.3$/);
  assertMatch(plainText(frame, { digits: 17 }), /0\.30000000000000004$/);
  for (const digits of [0, 18]) assertThrows(() => rf.preview(frame, { digits }), RangeError, "digits");
});

Deno.test("preview() only counts the rows if rows is 0", () => {
  const text = plainText(pl.DataFrame({ loss: [101, 102] }), { rows: 0 });
  assertMatch(text, /0 of 2 rows/);
  assertNotMatch(text, /10[12]/);
});
