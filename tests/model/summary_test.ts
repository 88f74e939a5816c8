import { formatOhms } from "../../lib/network/summarize.ts";
import { assert, assertEquals } from "../support/assert.ts";
import { lowPassRational, modelOf } from "../support/known_model.ts";

const htmlOf = (model) => model[Symbol.for("Jupyter.display")]()["text/html"];

Deno.test("a Model prints as a short summary", () => {
  assertEquals(Deno.inspect(modelOf(lowPassRational(2))).split("\n"), [
    "Model of low_pass.s2p",
    "Ports       2",
    "References  50, 75 Ω",
    "Band        100 MHz to 2 GHz",
    "Order       1",
    "Error       RMS 0.0012, largest 0.046",
    "Passive     yes, at every frequency",
  ]);
});

Deno.test("a Model that is not passive says so in a cell", () => {
  assert(htmlOf(modelOf(lowPassRational(2), { passive: false })).includes("<td>Passive</td><td>no</td>"));
});

Deno.test("a file's name stays text in a Model's summary", () => {
  assert(htmlOf(modelOf(lowPassRational(2), { name: "<b>.s2p" })).includes("&lt;b&gt;.s2p"));
});

Deno.test("a long list of references has its unit after the last number", () => {
  assertEquals(formatOhms([50, 75, 25, 100, 45, 55, 60, 65]), "50, 75, 25, 100, 45, 55 Ω and 2 more");
});

Deno.test("the summary of a Model with no file name has a plain title", () => {
  assertEquals(Deno.inspect(modelOf(lowPassRational(2), { name: "" })).split("\n")[0], "Model");
});

Deno.test("the summary counts a pair as two poles", () => {
  const rational = { ...lowPassRational(2), poles: [{ re: -1e9, im: 4e9 }] };
  assert(Deno.inspect(modelOf(rational)).includes("Order       2"));
});
