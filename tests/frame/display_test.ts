import { createNetwork, preview, toFrame } from "../../mod.ts";
import { assert, assertNotMatch, assertStringIncludes } from "../support/assert.ts";
import { attenuator, steps } from "../support/networks.ts";
import { only } from "./frames.ts";

const display = (value) => value[Symbol.for("Jupyter.display")]();
const network = createNetwork({ ...attenuator(3, steps(0, 1, 20)), portNames: ["<img src=x> $a$", "\x1b[2J\n"] });
const frame = toFrame(network);

Deno.test("a frame in a cell says when it is cut short", () => {
  assertStringIncludes(display(frame)["text/html"], "First 50 of 80 rows");
});

Deno.test("preview() says how many rows it shows", () => {
  assertStringIncludes(display(preview(only(frame, "S21"), { rows: 3 }))["text/plain"], "First 3 of 20 rows");
});

Deno.test("a port name is neither markup nor a formula in a cell", () => {
  for (const shown of [frame, network]) assertNotMatch(display(shown)["text/html"], /<img|\$a\$/);
});

Deno.test("a port name sends no escape to a terminal", () => {
  for (const text of [display(frame)["text/plain"], frame.toString(), Deno.inspect(network)]) {
    assert(!text.includes("\x1b"));
  }
});
